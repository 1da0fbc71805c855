import path from 'node:path';
import type { Content } from './basics.ts';
import type { ResolvedOptions } from './config.ts';
import type { Effect, Fact, Tracer } from './effects.ts';
import { perform } from './effects.ts';
import type { Entry } from './entry.ts';
import { importedFiles } from './imported-files.ts';
import type { Page } from './page.ts';
import type { Site } from './site.ts';
import type { NativePage } from './source.ts';
import type { TemplateScope } from './template.ts';
import { encodeFileName, isLocalUrl, locationUnder, pathToRoot, splitUrl, withTrailingSlash } from './urls.ts';

/** One rendering of one page: its URLs, and its way to the build. While watching, it notes all that passes. */
export class PageRun implements TemplateScope {
  readonly site: Site;
  readonly page: Page;
  readonly options: ResolvedOptions;
  readonly outputName: string;
  /** The entries that get generated tags. */
  readonly entries: Entry[];
  publicPath: string;
  /** The name that relative URLs start from: the page's own, or one in the folder of its `<base>`. */
  location: string;
  readonly tracer: Tracer | undefined;
  /** The files that the page has read. */
  readonly watched: string[] = [];
  /** The text that it took from the bundle as its own, and that no hot update will change. */
  readonly built: string[] = [];
  /** What the bundler made of the page, if it took it. */
  readonly nativePage: NativePage | undefined;
  readonly #assetsByUrl = new Map<string, string>();

  constructor(site: Site, page: Page, entries: Entry[], tracer?: Tracer) {
    this.site = site;
    this.page = page;
    this.options = page.plugin.options;
    this.outputName = page.outputName;
    this.tracer = tracer;
    const { base } = this.options;
    this.location = locationUnder(typeof base === 'object' ? base.href : base, page.outputName);
    this.publicPath = publicPathOf(site, page, this.location);
    this.nativePage = page.native && site.bundle.nativePage?.(page.outputName, (file) => this.plainUrl(file));
    const loaded = this.nativePage?.entries;
    this.entries = loaded ? entries.filter(({ name }) => !loaded.some((other) => other.name === name)) : entries;
  }

  /** Takes the template's `<base>` into account. Returns whether that changes the page's URLs. */
  followBase(href: string): boolean {
    const before = this.publicPath;
    this.location = locationUnder(href, this.outputName);
    this.publicPath = publicPathOf(this.site, this.page, this.location);
    return this.publicPath !== before;
  }

  /** The entries with generated tags, and those that the template loads with its own. */
  allEntries(): Entry[] {
    if (!this.page.sources?.entries.size && !this.nativePage) return this.entries;
    const placed = [...new Set(this.page.sources?.entries.values())];
    const { entries } = this.site.bundle;
    return [...this.entries, ...(this.nativePage?.entries ?? []), ...placed.flatMap((name) => entries.get(name) ?? [])];
  }

  /** An entry's files, by the tag that each needs. */
  filesOf(entry: Entry): { scripts: string[]; preloads: string[] } {
    const { js, imports } = entry;
    if (imports.length === 0) return { scripts: js, preloads: imports };
    // A config that sets scriptLoading comes from html-webpack-plugin, which writes a script for each of `js`.
    const scripts = this.page.plugin.userOptions.scriptLoading ? js : js.filter((file) => !imports.includes(file));
    if (this.options.scriptLoading !== 'module') return { scripts, preloads: [] };
    return { scripts, preloads: this.site.bundle.preloads?.(entry, this.outputName) ?? imports };
  }

  depend(fact: Fact): void {
    this.tracer?.read(fact);
  }

  perform(...effect: Effect): string {
    this.tracer?.did(effect);
    return perform(this.site, effect);
  }

  watch(file: string): void {
    this.watched.push(file);
    this.site.watch(file);
    this.tracer?.read(`file ${file}`);
  }

  warn(message: string): void {
    this.perform('warn', `[htmlweave] ${this.outputName}: ${message}`);
  }

  readAsset(name: string): Content | undefined {
    this.depend(`asset ${name}`);
    return this.site.readAsset(name);
  }

  /** Appends the build's hash, if the `hash` option asks for it. */
  withHash(url: string): string {
    // To a server of source files, a module with another query is another module.
    if (!this.options.hash || this.site.setup.serving) return url;
    this.depend('hash');
    return `${url}${url.includes('?') ? '&' : '?'}${this.site.hash()}`;
  }

  /** An asset's URL, before the `hash` option. */
  plainUrl(name: string, encoded: string = encodeFileName(name, this.site.bundle.encodesFully)): string {
    const { bundle, setup } = this.site;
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
    return !hasOwnTag && importedFiles(this.site).has(name);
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
      names.push(path.posix.join(path.posix.dirname(this.location), splitUrl(url)[0]));
    for (const name of names) this.depend(`asset ${name}`);
    return names.find((name) => this.site.bundle.hasAsset(name));
  }
}

function publicPathOf({ bundle, setup }: Site, { plugin }: Page, location: string): string {
  // The option says where a build will be deployed. A server's source files are on that server only.
  if (plugin.options.publicPath !== 'auto' && !setup.serving) return withTrailingSlash(plugin.options.publicPath);
  return withTrailingSlash(
    bundle.publicPath(pathToRoot(location, bundle.outputPath), plugin.userOptions.publicPath === 'auto'),
  );
}
