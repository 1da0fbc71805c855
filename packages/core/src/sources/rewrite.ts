import { existsSync } from 'node:fs';
import path from 'node:path';
import { Markup, type MarkupElement } from '../html/markup.ts';
import { replaceUrls } from '../html/url-lists.ts';
import type { Entry } from '../model/entry.ts';
import { show } from '../model/errors.ts';
import { isModule } from '../model/file-kinds.ts';
import type { PageRun } from '../model/page-run.ts';
import type { TemplateLookup } from '../model/template.ts';
import { isStylesheet, splitUrl } from '../model/urls.ts';
import { copyStylesheet } from './copy-stylesheet.ts';
import { foldersOf } from './discover.ts';
import { type Folders, type Located, locate } from './locate.ts';
import { EntryPlacer } from './place-entries.ts';
import { referenceError } from './reference-error.ts';
import { findReferences, type Reference } from './references.ts';
import { inlineModule, isModuleTag, movedModule, runsUnbundled } from './scripts.ts';

/** Points a rendered template's references at the files that the build made of them. */
export async function rewriteSources(
  html: string,
  run: PageRun,
  templates: TemplateLookup,
  onlyMarked: boolean,
): Promise<string> {
  const markup = new Markup(html);
  const placer = new EntryPlacer(markup, run);
  const rewriter = new Rewriter(html, placer, run, templates);
  for (const reference of findReferences(html, markup, onlyMarked)) await rewriter.rewrite(reference);
  placer.finish();
  return markup.toString();
}

type Single = Extract<Reference, { url: string }>;

class Rewriter {
  readonly #html: string;
  readonly #run: PageRun;
  readonly #templates: TemplateLookup;
  readonly #folders: Folders;
  readonly #placer: EntryPlacer;

  constructor(html: string, placer: EntryPlacer, run: PageRun, templates: TemplateLookup) {
    this.#html = html;
    this.#run = run;
    this.#templates = templates;
    this.#folders = foldersOf(run.page, templates, run.site.setup);
    this.#placer = placer;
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
    const { serving } = this.#run.site.setup;

    if (place.status === 'public') setUrl(this.#publicUrl(url));
    else if (serving) {
      setUrl(this.#run.fileUrl(place.file) + place.suffix);
      if (kind === 'script' && !isModuleTag(element) && !runsUnbundled(place.file))
        element.setAttribute('type', 'module');
    } else if (entry && kind === 'script') this.#placer.add('script', element, entry);
    else if (entry && kind === 'stylesheet') this.#placer.add('stylesheet', element, entry);
    else if (entry)
      setUrl(this.#run.urlOf((entry.css.at(-1) && isStylesheet(place.file) ? entry.css : entry.js).at(-1) as string));
    else if (kind === 'stylesheet' && !/\.css$/i.test(place.file)) {
      throw this.#error(url, element, `nothing in the build compiles ${show(url)}. Set up a loader or plugin for it.`);
    } else if (kind === 'script' && (isModuleTag(element) || !runsUnbundled(place.file)))
      throw this.#unforeseen(url, element);
    // A module inside a bundle has no file of its own for a hint to point to.
    else if (kind === 'preload' && isModule(place.file) && !runsUnbundled(place.file)) element.replaceWith('');
    // A hint for another page stays as it is.
    else if (kind !== 'preload' || !/\.html?$/i.test(place.file)) setUrl(this.#copy(place, isStylesheet(place.file)));
  }

  async #inlineModule(element: MarkupElement): Promise<void> {
    const run = this.#run;
    if (run.site.setup.serving) {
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
      this.#placer.add('script', element, entry);
    } else if (
      !element.text.includes(run.publicPath || '\0') &&
      !run.entries.some(({ js }) => js.some((file) => element.text.includes(file)))
    ) {
      throw this.#unforeseen(element.text.trim().split('\n')[0] as string, element);
    }
  }

  #entryOf(file: string): Entry | undefined {
    const name = this.#run.page.sources?.entries.get(file);
    return name === undefined ? undefined : this.#run.site.bundle.entries.get(name);
  }

  #copy({ file, suffix }: Located, isCss: boolean): string {
    const run = this.#run;
    const url =
      isCss && !run.site.setup.serving ? run.plainUrl(copyStylesheet(file, run, this.#folders)) : run.fileUrl(file);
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
    if (run.handedOut(url) || (underPublicPath && run.page.sources?.found?.outputUrls.has(underPublicPath)))
      return undefined;
    const place = locate(url, this.#folders, run.site.disk);
    if (place.status === 'source' || place.status === 'public') return place;
    if (place.status === 'foreign' && url.startsWith('/')) this.#leaveToServer(url, place, element);
    if (place.status === 'foreign' || optional || run.assetAt(url) !== undefined) return undefined;
    // Nobody means a file beside a published template, which prints the URLs that its options give.
    if (this.#folders.base.split(path.sep).includes('node_modules')) return undefined;
    run.watch(place.file);
    throw this.#error(
      url,
      element,
      `${show(url)} was not found at ${place.file}. Mend the path, or add vite-ignore to the tag to leave it as it is.`,
    );
  }

  /** A path from the root that is no file may be one that the server has. */
  #leaveToServer(url: string, { file }: Located, element: MarkupElement): void {
    const run = this.#run;
    if (run.site.setup.serving || run.assetAt(url) !== undefined) return;
    if (!existsSync(file)) run.watch(file);
    // A dev server may resolve a virtual module or add an extension, and so hide this until the site is deployed.
    const looksLikeSource = !/\.m?js$/.test(url) || (url.lastIndexOf('/') > 0 && existsSync(path.dirname(file)));
    if (isModuleTag(element) && /^[\w@:./-]+$/.test(url) && looksLikeSource)
      run.warn(
        `${show(url)} is no file, so it is not bundled. Name the file in full, import it from a module, or add vite-ignore to the tag.`,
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
