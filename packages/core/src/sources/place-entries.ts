/** Turns the tags that name an entry's source into tags for the files that the bundler made of it. */

import { preloadTag, scriptTag, styleTag } from '../html/generate-tags.ts';
import { isInert, type Markup, type MarkupElement } from '../html/markup.ts';
import { createHtmlTagObject, renderTag } from '../html/tags.ts';
import type { Entry } from '../model/entry.ts';
import type { PageRun } from '../model/page-run.ts';
import type { Attributes, Tag } from '../model/tag.ts';
import type { PageFiles } from './page-files.ts';
import { isModuleTag, isUnconditional } from './references.ts';

interface Use {
  kind: 'script' | 'stylesheet';
  element: MarkupElement;
  entry: Entry;
  written: Written | undefined;
}

/** Where the tag has its URL, and what must still follow that. */
interface Written {
  attribute: string;
  suffix: string;
}

/** What the other files of an entry take from the tag that names it. */
const INHERITED = 'type defer async nomodule rel media title disabled crossorigin nonce as onload'.split(' ');

export class EntryPlacer {
  readonly #markup: Markup;
  readonly #run: PageRun;
  readonly #files: PageFiles;
  /** The scripts whose own tag runs them on no condition. */
  readonly #running = new Set<string>();
  readonly #uses: Use[] = [];
  /** Files with a tag that always loads them. */
  readonly #placed = new Set<string>();
  /** A script's stylesheets give way to a `<link>` for the same file, wherever that is. */
  readonly #linked = new Set<string>();
  /** The tags that need each script, such as a runtime that several entries share. */
  readonly #needers = new Map<string, MarkupElement[]>();
  #usesCurrentScript: boolean | undefined;

  constructor(markup: Markup, files: PageFiles) {
    this.#markup = markup;
    this.#run = files.run;
    this.#files = files;
  }

  add(kind: Use['kind'], element: MarkupElement, entry: Entry, written?: Written): void {
    this.#uses.push({ kind, element, entry, written });
    if (kind === 'stylesheet' && isUnconditional(element)) for (const file of entry.css) this.#linked.add(file);
    for (const file of kind === 'script' ? entry.js : []) {
      if (!this.#needers.has(file)) this.#needers.set(file, []);
      this.#needers.get(file)?.push(element);
    }
  }

  /** Call once all tags are added: what one gets depends on the others. */
  finish(): void {
    for (const use of this.#uses) {
      if (use.kind === 'script') this.#placeScript(use);
      else this.#placeStylesheet(use);
    }
  }

  /** Whether a stylesheet has other entries' CSS too. */
  isShared(file: string): boolean {
    const { site } = this.#run;
    const shared = site.once('shared css', () => {
      const seen = new Set<string>();
      const files = [...site.bundle.entries.values()].flatMap(({ css }) => css);
      return new Set([...(site.bundle.sharedCss ?? []), ...files.filter((name) => seen.has(name) || !seen.add(name))]);
    });
    return shared.has(file);
  }

  /** A stylesheet's entry has a script that does nothing. */
  dropStub({ js }: Entry): void {
    for (const stub of js.slice(-1)) this.#run.perform('deleteAsset', stub, true);
  }

  /** Links the CSS of a script at the end of the head. */
  addStyles({ css }: Entry, preloads: string[] = []): void {
    const styles = css.filter((file) => !this.#linked.has(file));
    const tags = [...this.#unplaced(preloads).map(preloadTag), ...this.#unplaced(styles).map(styleTag)];
    if (tags.length > 0) this.#markup.insert('head-end', this.#render(tags));
  }

  #placeScript(use: Use): void {
    const { element, entry } = use;
    const { scripts, preloads } = this.#run.filesOf(entry);
    const own = scripts.at(-1) as string;
    // Several tags may name parts of one bundle, which is to run once.
    if (this.#running.has(own)) return void element.replaceWith('');
    if (isUnconditional(element)) this.#running.add(own);
    const changes = this.#typeChanges(element);
    for (const [name, value] of Object.entries(changes)) element.setAttribute(name, value);

    for (const file of scripts.slice(0, -1)) {
      if (this.#placed.has(file)) continue;
      this.#placed.add(file);
      const needers = this.#needers.get(file) ?? [];
      const attributes = { ...inheritedFrom(element), ...changes, ...(needers.length > 1 && this.#forAll(needers)) };
      const tag = this.#render([createHtmlTagObject('script', { ...attributes, src: this.#run.urlOf(file) })]);
      if (needers.length > 1 && isInert(element)) this.#markup.insert('head-end', tag);
      else element.insertBefore(tag);
    }
    this.#placed.add(own);
    this.#pointAt(use, scripts.at(-1));
    this.addStyles(entry, preloads);
  }

  /** A script's type changes only where it could not run otherwise. */
  #typeChanges(element: MarkupElement): Attributes {
    const { scriptLoading } = this.#run.site.bundle;
    const { attributes } = element;
    // As a module, a script for old browsers would run in the new ones.
    if (scriptLoading.endsWith('module'))
      return attributes.type === scriptLoading || 'nomodule' in attributes ? {} : { type: scriptLoading };
    // A browser runs no module on a page that is opened from disk.
    const wantsClassic = /^(?:defer|blocking)$/.test(this.#run.page.plugin.userOptions.scriptLoading ?? '');
    return isModuleTag(element) && (wantsClassic || this.#needsCurrentScript()) ? { type: false, defer: true } : {};
  }

  /** What makes a shared script run in every browser that runs one of these tags, and before any of them. */
  #forAll(needers: MarkupElement[]): Attributes {
    const all = (test: (element: MarkupElement) => boolean): boolean => needers.every(test);
    const has = (name: string): boolean => all(({ attributes }) => name in attributes);
    const conditions = { nomodule: has('nomodule'), async: has('async') };
    if (this.#run.site.bundle.scriptLoading.endsWith('module') || all(isModuleTag)) return conditions;
    return {
      ...conditions,
      type: false,
      defer: all((element) => isModuleTag(element) || 'defer' in element.attributes),
    };
  }

  /** With no public path, a classic bundle finds its lazy files through document.currentScript, which a module lacks. */
  #needsCurrentScript(): boolean {
    const { site } = this.#run;
    if (site.bundle.publicPath('auto', false) !== 'auto') return false;
    this.#usesCurrentScript ??= this.#run.allEntries().some(({ name, js }) => {
      // Not the code itself, or every edit would render the page again.
      this.#run.depend(`lazy ${name}`);
      const uses = (file: string): boolean => Buffer.from(site.readAsset(file) ?? '').includes('currentScript');
      return site.once(`currentScript ${name}`, () => js.some(uses));
    });
    return this.#usesCurrentScript;
  }

  #placeStylesheet(use: Use): void {
    const { element, entry } = use;
    const { js, css } = entry;
    const { hot, scriptLoading } = this.#run.site.bundle;
    const { rel = 'stylesheet', onload } = element.attributes;
    const isOnlyHint = !/stylesheet/i.test(rel) && onload === undefined;
    // With no CSS file, as under style-loader, the script is what applies the styles.
    if ((hot || css.length === 0) && !isOnlyHint) {
      // In a single bundle that is a script's own file, whose tag keeps its place.
      const scripts = js.filter(
        (file) => !this.#uses.some((other) => other.kind === 'script' && other.entry.js.at(-1) === file),
      );
      element.insertBefore(this.#render(this.#unplaced(scripts).map((url) => scriptTag(url, scriptLoading))));
    } else this.dropStub(entry);

    if (
      !isUnconditional(element) &&
      !isOnlyHint &&
      this.#run.site.bundle.sharedCss?.some((file) => css.includes(file))
    ) {
      const text = element.attributes.href ?? (element.text.trim().split('\n')[0] as string);
      this.#files.warn(
        text,
        element,
        'the build writes all CSS to one file, so these rules apply on no condition. Put the condition in the CSS, or have each entry get its own file.',
      );
    }
    // Where a plugin merges all CSS into one file, several links lead to it. A shadow root needs its own.
    const needed = isInert(element) ? css : css.filter((file) => !this.#placed.has(file));
    if (isUnconditional(element)) for (const file of needed) this.#placed.add(file);
    const { type: _, ...inherited } = inheritedFrom(element);
    const like = (file: string): Tag => createHtmlTagObject('link', { rel, ...inherited, href: this.#run.urlOf(file) });
    const isLink = element.tagName === 'link';
    element.insertBefore(this.#render((isLink ? needed.slice(0, -1) : needed).map(like)));
    if (isLink) this.#pointAt(use, needed.at(-1));
  }

  #pointAt({ element, written }: Use, file: string | undefined): void {
    if (file === undefined) return void element.replaceWith('');
    const url = this.#run.urlOf(file);
    const suffix = written?.suffix ?? '';
    element.setAttribute(written?.attribute ?? 'src', url + (url.includes('?') ? suffix.replace(/^\?/, '&') : suffix));
    // It was the hash of the source file.
    if (element.attributes.integrity) element.setAttribute('integrity', false);
  }

  #unplaced(files: string[]): string[] {
    const fresh = files.filter((file) => !this.#placed.has(file));
    for (const file of fresh) this.#placed.add(file);
    return fresh.map((file) => this.#run.urlOf(file));
  }

  #render(tags: Tag[]): string {
    return tags.map((tag) => renderTag(tag, this.#run.options.xhtml)).join('');
  }
}

function inheritedFrom({ attributes }: MarkupElement): Attributes {
  return Object.fromEntries(
    INHERITED.filter((name) => name in attributes).map((name) => [name, attributes[name] || true]),
  );
}
