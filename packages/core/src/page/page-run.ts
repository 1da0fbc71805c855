import path from 'node:path';
import type { Content, Entry } from '../build/model.ts';
import type { Fact, Output } from '../build/output.ts';
import type { ResolvedOptions } from '../options/types.ts';
import type { TemplateScope } from '../templates/types.ts';
import { encodeFileName, isLocalUrl, pathToRoot, splitUrl, withTrailingSlash } from '../urls.ts';
import { importedFiles } from './imported-files.ts';
import type { Page, PageTarget } from './page.ts';

/** Something that a page did to the build. It is data, so that remembering it keeps no compilation alive. */
export type Effect =
  | ['emitAsset', name: string, content: Content]
  | ['emitFile', file: string, content: Content | undefined]
  | ['copyFile', file: string]
  | ['deleteAsset', name: string, ifUnused: boolean]
  | ['warn', message: string];

export interface Trace {
  facts: Map<Fact, string>;
  effects: Effect[];
}

export function perform(output: Output, effect: Effect): string {
  if (effect[0] === 'emitFile') return output.emitFile(effect[1], effect[2]);
  if (effect[0] === 'copyFile') return output.copyFile(effect[1]);
  if (effect[0] === 'emitAsset') output.emitAsset(effect[1], effect[2]);
  else if (effect[0] === 'deleteAsset') output.deleteAsset(effect[1], effect[2]);
  else output.bundle.warn(effect[1]);
  return effect[1];
}

/** One rendering of one page: its URLs, and its way to the build. While watching, it notes all that passes. */
export class PageRun implements TemplateScope {
  readonly output: Output;
  readonly page: Page;
  readonly options: ResolvedOptions;
  readonly outputName: string;
  /** The entries that get generated tags. */
  readonly entries: Entry[];
  readonly publicPath: string;
  readonly trace: Trace | undefined;
  /** The files that the page has read. */
  readonly watched: string[] = [];
  readonly #assetsByUrl = new Map<string, string>();

  constructor(output: Output, { page, outputName }: PageTarget, entries: Entry[], traced: boolean) {
    this.output = output;
    this.page = page;
    this.options = page.plugin.options;
    this.outputName = outputName;
    this.entries = entries;
    this.trace = traced ? { facts: new Map(), effects: [] } : undefined;
    this.publicPath = publicPathOf(output, page, outputName);
  }

  /** The entries with generated tags, and those that the template loads with its own. */
  allEntries(): Entry[] {
    if (!this.page.sources?.entries.size) return this.entries;
    const placed = new Set(this.page.sources.entries.values());
    return [...this.entries, ...[...placed].flatMap((name) => this.output.bundle.entries.get(name) ?? [])];
  }

  /** The modules that this page should preload for an entry. */
  preloadsOf(entry: Entry): string[] {
    return this.output.bundle.preloads?.(entry, this.outputName) ?? entry.imports;
  }

  depend(fact: Fact): void {
    if (this.trace && !this.trace.facts.has(fact)) this.trace.facts.set(fact, this.output.state(fact));
  }

  perform(...effect: Effect): string {
    this.trace?.effects.push(effect);
    return perform(this.output, effect);
  }

  watch(file: string): void {
    this.watched.push(file);
    this.output.watch(file);
    if (this.trace) this.depend(`file ${file}`);
  }

  warn(message: string): void {
    this.perform('warn', `[htmlweave] ${this.outputName}: ${message}`);
  }

  readAsset(name: string): Content | undefined {
    this.depend(`asset ${name}`);
    return this.output.readAsset(name);
  }

  /** Appends the build's hash, if the `hash` option asks for it. */
  withHash(url: string): string {
    // To a server of source files, a module with another query is another module.
    if (!this.options.hash || this.output.setup.serving) return url;
    this.depend('hash');
    return `${url}${url.includes('?') ? '&' : '?'}${this.output.hash()}`;
  }

  /** An asset's URL, before the `hash` option. */
  plainUrl(name: string, encoded: string = encodeFileName(name)): string {
    const { bundle, setup } = this.output;
    const isBundlers = setup.serving || this.page.plugin.userOptions.publicPath === undefined;
    const custom = isBundlers ? bundle.url?.(name, this.outputName) : undefined;
    const url =
      custom === undefined ? this.publicPath + encoded : custom + (name.includes('?') ? '' : splitUrl(encoded)[1]);
    this.#assetsByUrl.set(url, name);
    return url;
  }

  urlOf(name: string): string {
    const plain = this.plainUrl(name);
    if (!this.options.hash || this.#isImported(name)) return plain;
    const url = this.withHash(plain);
    this.#assetsByUrl.set(url, name);
    return url;
  }

  #isImported(name: string): boolean {
    this.depend('hash');
    // With scriptLoading set, webpack's shared chunks get the script tags that html-webpack-plugin gives them.
    const hasOwnTag = this.page.plugin.userOptions.scriptLoading && this.entries.some(({ js }) => js.length > 1);
    return !hasOwnTag && importedFiles(this.output).has(name);
  }

  fileUrl(file: string, read?: () => Content): string {
    this.watch(file);
    return this.plainUrl(this.perform('emitFile', file, read?.()));
  }

  /** Whether this run made the URL. */
  handedOut(url: string): boolean {
    return this.#assetsByUrl.has(url);
  }

  assetAt(url: string): string | undefined {
    const known = this.#assetsByUrl.get(url) ?? this.#assetsByUrl.get(url.replaceAll('&amp;', '&'));
    if (known !== undefined) return known;
    const names: string[] = [];
    if (this.publicPath && url.startsWith(this.publicPath)) names.push(splitUrl(url.slice(this.publicPath.length))[0]);
    if (isLocalUrl(url) && !url.startsWith('/'))
      names.push(path.posix.join(path.posix.dirname(this.outputName), splitUrl(url)[0]));
    for (const name of names) this.depend(`asset ${name}`);
    return names.find((name) => this.output.bundle.hasAsset(name));
  }
}

export function publicPathOf({ bundle, setup }: Output, { plugin }: Page, outputName: string): string {
  // The option says where a build will be deployed. A server's source files are on that server only.
  if (plugin.options.publicPath !== 'auto' && !setup.serving) return withTrailingSlash(plugin.options.publicPath);
  return withTrailingSlash(
    bundle.publicPath(pathToRoot(outputName, bundle.outputPath), plugin.userOptions.publicPath === 'auto'),
  );
}
