/** What an adapter tells the core about its bundler. */
import type { Hooks } from '../hooks/types.ts';
import type { HostDefaults } from '../options/defaults.ts';
import type { Instance, Open, ScriptLoading } from '../options/types.ts';
import type { LoadedTemplate } from '../templates/types.ts';

export type Content = string | Uint8Array;
export type Mode = 'development' | 'production';
export type WatchKind = 'file' | 'folder' | 'missing';

/** What stays the same from one build to the next. */
export interface Host {
  bundler: string;
  /** The folder that paths in the options start from. */
  root: string;
  defaults: HostDefaults;
}

/** What is known as a build starts. */
export interface Setup {
  mode: Mode;
  /** The bundler's own entries: each name, with its source file if it has exactly one. */
  declared: ReadonlyMap<string, string | undefined>;
  /** A folder that the bundler serves and copies as it is. */
  publicDir?: string | undefined;
  /** A dev server that hands out source files, so that `sources` needs no entries. */
  serving?: boolean;
  /** The bundler's real compilation, if it has such a thing. */
  compilation?: Open;
  /** Compiles those of the pages' templates that need the bundler's loaders. The core reads the rest. */
  loadTemplates?(requests: string[]): Promise<ReadonlyMap<string, LoadedTemplate>>;
  watch(path: string, kind: WatchKind): void;
}

/** An entry that `entry` or `sources` asks the bundler for. */
export interface CreatedEntry {
  name: string;
  /** An absolute path. For an inline script it is made up, in the project root, and `code` is its content. */
  file: string;
  code?: string | undefined;
  /** Only `<link>` tags use it. If the bundler cannot load it, the adapter leaves it out and the core copies it. */
  linked: boolean;
  /** Shares a page with another created entry, so a module that both import must exist once. */
  sharesPage: boolean;
}

/** A file that an entry may load later: a lazy chunk, its CSS, a font or an image. */
export interface LazyFile {
  file: string;
  /** What a magic comment asked for. */
  hint?: 'preload' | 'prefetch' | undefined;
}

/** File names are those of the bundle's assets, in loading order. */
export interface Entry {
  name: string;
  /** The entry's own script comes last. */
  js: string[];
  css: string[];
  /** The ES modules that the entry's script imports statically, at any depth. */
  imports: string[];
  /** The entries that must load first. */
  dependsOn: string[];
  /** Its script loads those entries itself, so the page need not. */
  loadsDependencies: boolean;
  /** Its sources are all stylesheets, so any script is a stub. */
  cssOnly: boolean;
  lazyFiles(): LazyFile[];
  /** The files of `js` and `css` by chunk name. By default they count as one chunk, named as the entry. */
  chunks?(): Array<{ name: string; files: string[] }>;
}

export interface PageInfo {
  /** The page's file name, with its hash placeholders. */
  name: string;
  entries: Entry[];
  plugin: Instance;
  /** The page's text, cut after a tag. Searching these spares the copy that a search of the whole text makes. */
  parts: string[];
}

/** One output of a finished build. */
export interface Bundle {
  outputPath: string;
  /** In the order of their declaration. */
  entries: ReadonlyMap<string, Entry>;
  /** Stylesheets that every page gets, whatever its entries. */
  sharedCss?: string[];
  /** What `minify: 'auto'` and an unset `scriptLoading` mean here. */
  minify: boolean;
  scriptLoading: ScriptLoading;
  /** Another build may follow, so it pays to remember what each page used. */
  watching: boolean;
  /** Hot updates are on, and stylesheets need their stub scripts to get them. */
  hot?: boolean;
  /** The bundler's real compilation. Without one, templates get a small view of this bundle. */
  compilation?: Open;

  /** Changes when any of the bundle's files does. Called at most once. */
  hash(): string;
  /** `toRoot` leads from the page to the output folder; `auto` says that the user wrote `publicPath: 'auto'`. */
  publicPath(toRoot: string, auto: boolean): string;
  /** Overrides the URL of a file on a page that has no `publicPath` option. */
  url?(file: string, pageName: string): string | undefined;
  /** Overrides which of an entry's `imports` a page preloads. */
  preloads?(entry: Entry, pageName: string): string[];

  assetNames(): string[];
  hasAsset(name: string): boolean;
  readAsset(name: string): Content | undefined;
  /** Adds or replaces an asset. */
  emitAsset(name: string, content: Content): void;
  /** Emits a source file under the bundler's pattern for assets, and returns the name that it got. */
  emitFile(file: string, read: () => Content): string;
  emitPage(name: string, html: string): void;
  deleteAsset(name: string): void;
  /** Fills in the hashes in a page's `filename`, where the bundler has its own way to. */
  namePage?(filename: string, html: string): string;

  /** Hooks that others tapped through the bundler. They run before the page's portable plugins. */
  hooks?(page: Instance): Hooks | undefined;
  /**
   * The bundler's own pass over a page, after injection and before minifying. A string must depend on the page
   * alone. A promise may depend on anything: it is asked for again when the page is cached, and a different result
   * has the page rendered again.
   */
  transformPage?(html: string, page: PageInfo): string | Promise<string>;
  /**
   * A dev server's last word on a page, after every hook. `edited` says that its options or one of its own files
   * changed since the last build, and not just the bundle.
   */
  finishPage?(html: string, page: { name: string; edited: boolean }): string;

  watch(path: string, kind: WatchKind): void;
  warn(message: string): void;
}
