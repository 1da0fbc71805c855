import type { Entry } from '../build/model.ts';
import { show } from '../errors.ts';
import { Markup, type MarkupElement } from '../html/markup.ts';
import { filesOf } from '../page/page-files.ts';
import type { PageRun } from '../page/page-run.ts';
import { preloadTag, scriptTag, styleTag } from '../tags/generate-tags.ts';
import { type Attributes, createHtmlTagObject, renderTag, type Tag } from '../tags/tag.ts';
import type { Templates } from '../templates/templates.ts';
import { isStylesheet, splitUrl } from '../urls.ts';
import { copyStylesheet } from './copy-stylesheet.ts';
import { foldersOf } from './discover.ts';
import { type Folders, type Located, locate } from './locate.ts';
import { referenceError } from './reference-error.ts';
import { findReferences, type Reference } from './references.ts';
import { inlineModule, isModuleTag, movedModule, runsUnbundled } from './scripts.ts';
import { replaceUrls } from './url-lists.ts';

/** Points a rendered template's references at the files that the build made of them. */
export async function rewriteSources(html: string, run: PageRun, templates: Templates): Promise<string> {
  const markup = new Markup(html);
  const rewriter = new Rewriter(html, markup, run, templates);
  for (const reference of findReferences(html, markup)) await rewriter.rewrite(reference);
  return markup.toString();
}

type Single = Extract<Reference, { url: string }>;

/** What the other files of an entry take from the tag that names it. */
const SHARED_ATTRIBUTES = [
  'type',
  'defer',
  'async',
  'nomodule',
  'rel',
  'media',
  'title',
  'disabled',
  'crossorigin',
  'nonce',
];

class Rewriter {
  readonly #html: string;
  readonly #markup: Markup;
  readonly #run: PageRun;
  readonly #templates: Templates;
  readonly #folders: Folders;
  /** Files that have a tag. A script's stylesheets give way to a `<link>` for the same file, wherever that is. */
  readonly #placed = new Set<string>();
  readonly #linked: Set<string>;

  constructor(html: string, markup: Markup, run: PageRun, templates: Templates) {
    this.#html = html;
    this.#markup = markup;
    this.#run = run;
    this.#templates = templates;
    this.#folders = foldersOf(run.page, templates, run.output.setup);
    this.#linked = new Set(
      run.page.sources?.found.files.flatMap(({ file, linked }) => (linked && this.#entryOf(file)?.css) || []),
    );
  }

  async rewrite(reference: Reference): Promise<void> {
    if (reference.kind === 'inline-module') return this.#inlineModule(reference.element);
    if (reference.kind !== 'assets') return this.#single(reference);
    const { element, attribute, spans } = reference;
    const text = attribute ? (element.attributes[attribute] as string) : element.text;
    const changed = replaceUrls(text, spans, ({ url, isImport }) => {
      const place = this.#locate(url, element);
      if (place?.status !== 'source') return place && this.#publicUrl(url);
      return this.#copy(place, isImport === true).replace(/['()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
    });
    if (changed === text) return;
    if (attribute) element.setAttribute(attribute, changed);
    else element.setText(changed);
  }

  #single({ kind, element, attribute, url }: Single): void {
    const place = this.#locate(url, element, kind === 'preload');
    if (!place) return;
    const setUrl = (to: string): void => element.setAttribute(attribute, to);
    const entry = this.#entryOf(place.file);
    const { serving } = this.#run.output.setup;

    if (place.status === 'public') setUrl(this.#publicUrl(url));
    else if (serving) {
      setUrl(this.#run.fileUrl(place.file) + place.suffix);
      if (kind === 'script' && !isModuleTag(element) && !runsUnbundled(place.file))
        element.setAttribute('type', 'module');
    } else if (entry && kind === 'script') this.#placeScript(element, entry);
    else if (entry && kind === 'stylesheet') this.#placeStylesheet(element, entry);
    else if (entry)
      setUrl(this.#run.urlOf((entry.css.at(-1) && isStylesheet(place.file) ? entry.css : entry.js).at(-1) as string));
    else if (kind === 'stylesheet' && !/\.css$/i.test(place.file)) {
      throw this.#error(url, element, `nothing in the build compiles ${show(url)}. Set up a loader or plugin for it.`);
    } else if (kind === 'script' && (isModuleTag(element) || !runsUnbundled(place.file)))
      throw this.#unforeseen(url, element);
    // A preload hint for another page or for a module inside a bundle has no file of its own to point to.
    else if (kind !== 'preload' || !/\.(?:html?|[cm]?[jt]sx?)$/i.test(place.file) || runsUnbundled(place.file)) {
      setUrl(this.#copy(place, isStylesheet(place.file)));
    }
  }

  async #inlineModule(element: MarkupElement): Promise<void> {
    const run = this.#run;
    if (run.output.setup.serving) {
      const code = await movedModule(
        element.text,
        this.#folders,
        (file) => `/${run.perform('emitFile', file, undefined)}`,
      );
      if (code !== undefined) element.setText(code);
      return;
    }
    const module = await inlineModule(element.text, this.#folders);
    if (!module) return;
    const entry = this.#entryOf(module.file);
    if (entry) {
      element.setText('');
      this.#placeScript(element, entry);
    } else if (
      !element.text.includes(run.publicPath || '\0') &&
      !run.entries.some(({ js }) => js.some((file) => element.text.includes(file)))
    ) {
      throw this.#unforeseen(element.text.trim().split('\n')[0] as string, element);
    }
  }

  #placeScript(element: MarkupElement, entry: Entry): void {
    const { scriptLoading } = this.#run.output.bundle;
    const { scripts, preloads } = filesOf(entry, this.#run);
    const attributes: Attributes = sharedAttributes(element);
    if (scriptLoading.endsWith('module') && element.attributes.type !== scriptLoading) {
      attributes.type = scriptLoading;
      element.setAttribute('type', scriptLoading);
    } else if (isModuleTag(element) && this.#needsCurrentScript()) {
      Object.assign(attributes, { type: false, defer: true });
      element.setAttribute('type', false);
      element.setAttribute('defer', true);
    }
    this.#place(element, 'src', scripts, attributes);
    const styles = entry.css.filter((file) => !this.#linked.has(file));
    const tags = [...this.#unplaced(preloads).map(preloadTag), ...this.#unplaced(styles).map(styleTag)];
    if (tags.length > 0) this.#markup.insert('head-end', this.#render(tags));
  }

  /** With no public path, a classic bundle finds its lazy files through document.currentScript, which a module lacks. */
  #needsCurrentScript(): boolean {
    const { output } = this.#run;
    if (output.bundle.scriptLoading.endsWith('module') || output.bundle.publicPath('auto', false) !== 'auto')
      return false;
    return this.#run.allEntries().some(({ name, js }) => {
      // Not the code itself, or every edit would render the page again.
      this.#run.depend(`lazy ${name}`);
      const uses = (file: string): boolean => Buffer.from(output.readAsset(file) ?? '').includes('currentScript');
      return output.once(`currentScript ${name}`, () => js.some(uses));
    });
  }

  #placeStylesheet(element: MarkupElement, entry: Entry): void {
    const { hot, scriptLoading } = this.#run.output.bundle;
    // With no CSS file, as under style-loader, the script is what applies the styles.
    if (hot || entry.css.length === 0) {
      element.insertBefore(this.#render(this.#unplaced(entry.js).map((url) => scriptTag(url, scriptLoading))));
    } else for (const stub of entry.js.slice(-1)) this.#run.perform('deleteAsset', stub, true);
    this.#place(element, 'href', entry.css, sharedAttributes(element));
  }

  /** The tag gets the last of `files`, and a tag like it goes in front for each other one. */
  #place(element: MarkupElement, attribute: string, files: string[], attributes: Attributes): void {
    const own = files.at(-1);
    const others = this.#unplaced(files.slice(0, -1));
    element.insertBefore(
      this.#render(others.map((url) => createHtmlTagObject(element.tagName, { ...attributes, [attribute]: url }))),
    );
    // Where a plugin merges all CSS into one file, several links lead to it.
    if (own === undefined || (attribute === 'href' && this.#placed.has(own))) element.replaceWith('');
    else {
      this.#placed.add(own);
      element.setAttribute(attribute, this.#run.urlOf(own));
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

  #entryOf(file: string): Entry | undefined {
    const name = this.#run.page.sources?.entries.get(file);
    return name === undefined ? undefined : this.#run.output.bundle.entries.get(name);
  }

  #copy({ file, suffix }: Located, isCss: boolean): string {
    const run = this.#run;
    const url =
      isCss && !run.output.setup.serving ? run.plainUrl(copyStylesheet(file, run, this.#folders)) : run.fileUrl(file);
    return url + (url.includes('?') ? suffix.replace(/^\?/, '&') : suffix);
  }

  /** Files of the public folder keep their names, and are served under the public path. */
  #publicUrl(url: string): string {
    return this.#run.plainUrl(splitUrl(url)[0].slice(1), url.slice(1));
  }

  /** Undefined for a URL to leave alone. */
  #locate(url: string, element: MarkupElement, optional = false): Located | undefined {
    const run = this.#run;
    // The template printed one of the build's own URLs.
    const underPublicPath = url.startsWith(run.publicPath) && url.slice(run.publicPath.length);
    if (run.handedOut(url) || (underPublicPath && run.page.sources?.found.outputUrls.has(underPublicPath)))
      return undefined;
    const place = locate(url, this.#folders, run.output.files);
    if (place.status === 'source' || place.status === 'public') return place;
    if (place.status === 'foreign' || optional || run.assetAt(url) !== undefined) return undefined;
    run.watch(place.file);
    throw this.#error(
      url,
      element,
      `${show(url)} was not found at ${place.file}. Mend the path, or add vite-ignore to the tag to leave it as it is.`,
    );
  }

  #unforeseen(text: string, element: MarkupElement): Error {
    return this.#error(
      text,
      element,
      'this script cannot be bundled, because the template writes it only once the build is done. Keep it clear of files, tags and compilation, or use the entry option.',
    );
  }

  #error(text: string, element: MarkupElement, message: string): Error {
    return referenceError(message, { text, html: this.#html, position: element.position }, this.#run, this.#templates);
  }
}

function sharedAttributes({ attributes }: MarkupElement): Attributes {
  return Object.fromEntries(
    SHARED_ATTRIBUTES.filter((name) => name in attributes).map((name) => [name, attributes[name] || true]),
  );
}
