/** What an adapter tells the core about its bundler. */
import type { Content, Mode, Open, ScriptLoading, WatchKind } from './basics.ts';
import type { Compat } from './compat.ts';
import type { Hooks, Instance } from './config.ts';
import type { CreatedEntry, Entry } from './entry.ts';
import type { Built, EarlyPage, NativePage, Resolve } from './source.ts';
import type { LoadedTemplate } from './template.ts';

/** The defaults that differ between bundlers and are known before a build starts. */
export interface HostDefaults {
  title: string;
  sources: boolean;
}

/** What stays the same from one build to the next. */
export interface Host {
  bundler: string;
  /** The folder that paths in the options start from. */
  root: string;
  defaults: HostDefaults;
  /** Loads @htmlweave/compat. It is called only for a page that needs it. */
  compat?: (() => Compat) | undefined;
}

/** What is known as a build starts. */
export interface Setup {
  mode: Mode;
  /** The bundler's own entries: each name, with its source file if it has exactly one. */
  declared: ReadonlyMap<string, string | undefined>;
  /** All that each of those entries imports, as the config writes it. `resolve` is asked what it means. */
  requests?: ReadonlyMap<string, readonly string[]>;
  /**
   * The bundler's resolver, for `sources`. An adapter that gives it also builds the plan's `assets`, and takes entries
   * that are any id of the resolver's, or made-up files in any folder. Without it, references are looked up on disk.
   */
  resolve?: Resolve;
  /** The bundler's own pass over a template's text, before `sources` reads it. It returns as `transformPage` does. */
  prepare?(html: string, page: EarlyPage): string | Promise<string>;
  /**
   * Offers a page to a bundler that builds HTML itself, in place of `prepare`. To take it, return its text, with the
   * attribute `htmlweave-source` on each element that `sources` is still to see to. `Bundle.nativePage` gives the result.
   */
  takePage?(html: string, page: EarlyPage): string | undefined;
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

export interface PageInfo {
  /** The page's file name, with its hash placeholders. */
  name: string;
  entries: Entry[];
  plugin: Instance;
  /** The bundler built it itself. */
  native?: boolean;
  /** The page's text, in one or more parts. */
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
  minify: boolean | 'safe';
  scriptLoading: ScriptLoading;
  /** Another build may follow, so it pays to remember what each page used. */
  watching: boolean;
  /** Hot updates are on, and stylesheets need their stub scripts to get them. */
  hot?: boolean;
  /** URLs encode every sign in a name, as html-webpack-plugin's do. By default they are spelt as imports are. */
  encodesFully?: boolean;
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
  /** What the bundler made of one of the plan's `assets`. Without an answer, the core copies the file. */
  built?(id: string): Built | undefined;
  /** What the bundler made of a page that `Setup.takePage` took. `urlOf` gives a file's URL on that page. */
  nativePage?(pageName: string, urlOf: (file: string) => string): NativePage;
  /** Runs the pages' jobs one at a time, for a bundler that holds pages in `transformPage` while others change the bundle. */
  schedule?(jobs: Array<() => Promise<unknown>>, assetsChanged: () => void): Promise<void>;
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

/** The pages of one build, known before anything is bundled. */
export interface Plan {
  /** For the adapter to add to the bundler's entries. */
  entries: CreatedEntry[];
  /** The images, fonts and media of `sources`, by id, for the adapter to build as if a script imported them. */
  assets: string[];
  /** Faults in the options. `render` reports them too, and leaves out the pages that have them. */
  errors: Error[];
  /** Each page's options. */
  pages: Instance[];
  /** Some page counts on the bundler's entries: it has no scripts of its own, or names one of their files. */
  usesDeclared: boolean;
  /** A plugin wants `render` to wait for the bundler's last change to its files. */
  finalAssets: boolean;
  /** The pages' file names, with their hash placeholders, for a server to route by. Throws if one is faulty. */
  filenames(outputPath: string): string[];
  /** Emits the pages, or only the one of `filenames` that is given. Call it once for each output. */
  render(bundle: Bundle, only?: string): Promise<Rendered>;
}

export interface Rendered {
  /** For the adapter to report as the bundler's own. */
  errors: Error[];
  /** Final name to text. */
  pages: ReadonlyMap<string, string>;
  /** Pages that the last build wrote to this folder and this one does not have. */
  removed: string[];
}
