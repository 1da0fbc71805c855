/** Resolves a page's references, and says which of them the bundler is to build. */
import path from 'node:path';
import { isInside } from '../model/paths.ts';
import type { SourceKind } from '../model/source.ts';
import { isStylesheet } from '../model/urls.ts';
import { runsUnbundled } from './classic-scripts.ts';
import { importer, inlineModule, inlineStyle, localImports } from './inline-code.ts';
import type { Located, Locator } from './locate.ts';
import type { UrlUse } from './places.ts';
import { isModuleTag, isUnconditional, type Reference, type ScannedPage, type UrlReference } from './references.ts';
import { readManifest } from './web-manifest.ts';

export interface WantedEntry {
  file: string;
  code?: string;
  template?: string;
  linked: boolean;
  optional: boolean;
  /** The page loads it at once, on no condition. */
  always: boolean;
}

export interface Wants {
  entry(wanted: WantedEntry): void;
  asset(id: string): void;
  /** What the page needs may change with this file. */
  watch(file: string): void;
  /** Templates and pages are no assets, whatever links to them. */
  isTemplate(file: string): boolean;
}

export function kindOf(use: UrlUse): SourceKind {
  return use === 'stylesheet' ? use : use.startsWith('script') ? 'script' : 'asset';
}

export class Gatherer {
  readonly #locator: Locator;
  readonly #wants: Wants;

  constructor(locator: Locator, wants: Wants) {
    this.#locator = locator;
    this.#wants = wants;
  }

  async gather(page: ScannedPage, isFramed = false): Promise<void> {
    for (const reference of page.references) {
      const always = !isFramed && isUnconditional(reference.element);
      if (reference.use === 'document') await this.gather(reference.page, true);
      else if (reference.use === 'style') await this.#style(reference, always);
      else if (reference.use === 'classic') await this.#imports(reference.element.text, page);
      else if (reference.use === 'module') {
        const module = await inlineModule(reference, page, this.#locator);
        if (module) this.#wants.entry({ ...module, linked: false, always });
      } else if ('spans' in reference) await this.#urls(reference, always);
    }
  }

  async #urls({ use, element, spans }: UrlReference, always: boolean): Promise<void> {
    const { disk } = this.#locator.origin;
    for (const { url } of spans) {
      const source = use === 'maybe' ? this.#locator.find(url, 'asset') : await this.#resolve(url, kindOf(use));
      if (source?.status !== 'source' || use === 'script-hint') continue;
      if (use === 'stylesheet') this.#stylesheet(source, always);
      else if (use === 'manifest') await this.#manifest(source);
      else if (use === 'script') {
        // An edit can turn a classic script into one that imports.
        if (!isModuleTag(element) && disk.isFile(source.file)) this.#wants.watch(source.file);
        if (isModuleTag(element) || !runsUnbundled(source, disk))
          this.#wants.entry({ file: source.id, linked: false, optional: false, always });
      } else if (use !== 'maybe' || !this.#wants.isTemplate(source.file)) this.#wants.asset(source.id);
    }
  }

  #stylesheet({ id, file }: Located, always: boolean): void {
    const optional = /\.css$/i.test(file) && this.#locator.origin.disk.isFile(file);
    this.#wants.entry({ file: id, linked: true, optional, always });
  }

  async #style(reference: Extract<Reference, { use: 'style' }>, always: boolean): Promise<void> {
    const style = inlineStyle(reference, this.#locator);
    let isComplete = reference.isWhole;
    // Some of Rollup's plugins leave a url() as it is, and a style may not be built at all.
    for (const { url, isImport } of reference.spans) {
      const source = await this.#resolve(url, isImport ? 'stylesheet' : 'asset');
      if (!source) isComplete = false;
      else if (!isImport && !isStylesheet(source.file)) this.#wants.asset(source.id);
    }
    // A bundler would fail on a URL that is a server's, and knows no line of the template for one that is wrong.
    if (!style || !this.#locator.origin.resolve || (style.isPlain && !isComplete)) return;
    for (const url of style.imports) {
      const source = await this.#resolve(url, 'stylesheet');
      if (source) this.#stylesheet(source, always);
    }
    if (style.rest) this.#wants.entry({ ...style.rest, linked: true, always });
  }

  async #imports(code: string, page: ScannedPage): Promise<void> {
    if (!this.#locator.origin.resolve) return;
    for (const { url } of (await localImports(code, page)).local) {
      if (await this.#resolve(url, 'script'))
        this.#wants.entry({ ...importer(url, this.#locator), linked: false, always: false });
    }
  }

  async #manifest(source: Located): Promise<void> {
    this.#wants.watch(source.file);
    const manifest = readManifest(source.file, this.#locator);
    for (const { url } of manifest?.images ?? []) {
      const image = await manifest?.locator.resolve(url, 'asset');
      if (image?.status === 'source') this.#wants.asset(image.id);
    }
  }

  /** Undefined unless the URL leads to a source. */
  async #resolve(url: string, kind: SourceKind): Promise<Located | undefined> {
    const found = await this.#locator.resolve(url, kind);
    if (found.status === 'source') return found;
    const { root, disk } = this.#locator.origin;
    // It may appear. Asking for its kind would read all of a folder.
    const mayAppear = found.status !== 'public' && found.status !== 'server' && path.extname(found.file) !== '';
    if (mayAppear && isInside(root, found.file) && disk.kind(found.file) === 'missing') this.#wants.watch(found.file);
    return undefined;
  }
}
