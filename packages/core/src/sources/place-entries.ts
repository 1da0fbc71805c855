/** Turns the tags that name an entry's source into tags for the files that the bundler made of it. */

import { preloadTag, scriptTag, styleTag } from '../html/generate-tags.ts';
import { isInert, type Markup, type MarkupElement } from '../html/markup.ts';
import { createHtmlTagObject, renderTag } from '../html/tags.ts';
import type { Entry } from '../model/entry.ts';
import type { PageRun } from '../model/page-run.ts';
import type { Attributes, Tag } from '../model/tag.ts';
import { isModuleTag } from './scripts.ts';

interface Use {
  kind: 'script' | 'stylesheet';
  element: MarkupElement;
  entry: Entry;
}

/** What the other files of an entry take from the tag that names it. */
const INHERITED = 'type defer async nomodule rel media title disabled crossorigin nonce'.split(' ');

export class EntryPlacer {
  readonly #markup: Markup;
  readonly #run: PageRun;
  readonly #uses: Use[] = [];
  /** Files with a tag that always loads them. */
  readonly #placed = new Set<string>();
  /** A script's stylesheets give way to a `<link>` for the same file, wherever that is. */
  readonly #linked = new Set<string>();
  /** The tags that need each script, such as a runtime that several entries share. */
  readonly #needers = new Map<string, MarkupElement[]>();
  #usesCurrentScript: boolean | undefined;

  constructor(markup: Markup, run: PageRun) {
    this.#markup = markup;
    this.#run = run;
  }

  add(kind: Use['kind'], element: MarkupElement, entry: Entry): void {
    this.#uses.push({ kind, element, entry });
    if (kind === 'stylesheet' && isUnconditional(element)) for (const file of entry.css) this.#linked.add(file);
    for (const file of kind === 'script' ? entry.js : []) {
      if (!this.#needers.has(file)) this.#needers.set(file, []);
      this.#needers.get(file)?.push(element);
    }
  }

  /** Call once all tags are added: what one gets depends on the others. */
  finish(): void {
    for (const { kind, element, entry } of this.#uses) {
      if (kind === 'script') this.#placeScript(element, entry);
      else this.#placeStylesheet(element, entry);
    }
  }

  #placeScript(element: MarkupElement, entry: Entry): void {
    const { scripts, preloads } = this.#run.filesOf(entry);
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
    this.#pointAt(element, 'src', scripts.at(-1));

    const styles = entry.css.filter((file) => !this.#linked.has(file));
    const tags = [...this.#unplaced(preloads).map(preloadTag), ...this.#unplaced(styles).map(styleTag)];
    if (tags.length > 0) this.#markup.insert('head-end', this.#render(tags));
  }

  /** A script's type changes only where it could not run otherwise. */
  #typeChanges(element: MarkupElement): Attributes {
    const { scriptLoading } = this.#run.site.bundle;
    const { attributes } = element;
    // As a module, a script for old browsers would run in the new ones.
    if (scriptLoading.endsWith('module'))
      return attributes.type === scriptLoading || 'nomodule' in attributes ? {} : { type: scriptLoading };
    return isModuleTag(element) && this.#needsCurrentScript() ? { type: false, defer: true } : {};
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

  #placeStylesheet(element: MarkupElement, { js, css }: Entry): void {
    const { hot, scriptLoading } = this.#run.site.bundle;
    // With no CSS file, as under style-loader, the script is what applies the styles.
    if (hot || css.length === 0) {
      element.insertBefore(this.#render(this.#unplaced(js).map((url) => scriptTag(url, scriptLoading))));
    } else for (const stub of js.slice(-1)) this.#run.perform('deleteAsset', stub, true);

    // Where a plugin merges all CSS into one file, several links lead to it. A shadow root needs its own.
    const needed = isInert(element) ? css : css.filter((file) => !this.#placed.has(file));
    if (isUnconditional(element)) for (const file of needed) this.#placed.add(file);
    const like = (file: string): Tag =>
      createHtmlTagObject('link', { ...inheritedFrom(element), href: this.#run.urlOf(file) });
    element.insertBefore(this.#render(needed.slice(0, -1).map(like)));
    this.#pointAt(element, 'href', needed.at(-1));
  }

  #pointAt(element: MarkupElement, attribute: string, file: string | undefined): void {
    if (file === undefined) element.replaceWith('');
    else {
      if (attribute === 'src') this.#placed.add(file);
      element.setAttribute(attribute, this.#run.urlOf(file));
      // It was the hash of the source file.
      if (element.attributes.integrity) element.setAttribute('integrity', false);
    }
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

function isUnconditional(link: MarkupElement): boolean {
  const { media = '', rel = '' } = link.attributes;
  return (
    /^(?:|all)$/i.test(media.trim()) && !/alternate/i.test(rel) && !('disabled' in link.attributes) && !isInert(link)
  );
}

function inheritedFrom({ attributes }: MarkupElement): Attributes {
  return Object.fromEntries(
    INHERITED.filter((name) => name in attributes).map((name) => [name, attributes[name] || true]),
  );
}
