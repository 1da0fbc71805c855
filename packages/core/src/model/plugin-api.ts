import type { Content, Mode, ScriptLoading } from './basics.ts';
import type { Entry } from './entry.ts';

/** What a plugin may ask of the build, on any bundler. Asset names are paths in the output folder. */
export interface CommonBuild {
  /** The bundler's name in lower case, such as `'webpack'` or `'vite'`. */
  readonly bundler: string;
  readonly mode: Mode;
  /** The folder that paths in the options start from. */
  readonly root: string;
  /** The output folder. */
  readonly outputPath: string;
  /** The folder that the bundler itself serves and copies as it is, if it has one. */
  readonly publicDir: string | undefined;
  /** Vite's dev server: it hands out source files, so there is no bundle to read. */
  readonly serving: boolean;
  /** Hot updates are on, and reach a stylesheet through the script of its entry. */
  readonly hot: boolean;
  /** How the bundler's output format has to be loaded, whatever a page's own option says. */
  readonly scriptLoading: ScriptLoading;
  /** All of the build's entries. */
  readonly entries: readonly Entry[];
  assetNames(): string[];
  hasAsset(name: string): boolean;
  readAsset(name: string): Content | undefined;
  /** Adds or replaces an asset. */
  emitAsset(name: string, content: Content): void;
  /**
   * Deletes an asset once every page is done. With `ifUnused`, it stays if any page or file may still load it. A script
   * or style with `data-inlined="<its base name>"` is the asset's copy, and does not keep it by naming it.
   */
  deleteAsset(name: string, options?: { ifUnused?: boolean }): void;
  /** Computes a value once for all pages of this build. Read assets outside `compute`, so that each page sees edits. */
  once<Value>(key: string, compute: () => Value): Value;
  /** Renders the page again when this file or folder changes. */
  watch(path: string): void;
  warn(message: string): void;
}

/** The build, in a hook that is called for each page. */
export interface Build extends CommonBuild {
  /** The page that the hook is called for. */
  readonly page: {
    /** The entries that it loads, through generated tags or `sources`. */
    readonly entries: readonly Entry[];
    readonly publicPath: string;
    /** For what `afterPages` should know of this page, under the plugin's name. A cached page keeps its notes. */
    readonly notes: Record<string, unknown>;
    /** An asset's URL on this page. `hash: false` leaves out the `hash` option's query, as the bundler's code does. */
    urlOf(name: string, options?: { hash?: boolean }): string;
    /** The asset that a URL on this page leads to, if any. */
    assetAt(url: string): string | undefined;
  };
}

/** The build, in `afterPages`. */
export interface SiteBuild extends CommonBuild {
  /** Fails the build with this message, and lets the hook go on. */
  error(message: string): void;
}
