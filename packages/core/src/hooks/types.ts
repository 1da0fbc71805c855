import type { AsyncSeriesWaterfallHook } from 'tapable';
import type { Content, Entry, Mode } from '../build/model.ts';
import type { Instance, PageFiles, ScriptLoading } from '../options/types.ts';
import type { AssetTags } from '../tags/generate-tags.ts';
import type { TagGroups } from '../tags/tag.ts';

export const HOOK_NAMES = [
  'beforeAssetTagGeneration',
  'alterAssetTags',
  'alterAssetTagGroups',
  'afterTemplateExecution',
  'beforeEmit',
  'afterEmit',
] as const;

export type HookName = (typeof HOOK_NAMES)[number];

interface AboutPage {
  outputName: string;
  plugin: Instance;
}

export interface HookData {
  beforeAssetTagGeneration: AboutPage & { assets: PageFiles };
  alterAssetTags: AboutPage & { assetTags: AssetTags; publicPath: string };
  alterAssetTagGroups: AboutPage & TagGroups & { publicPath: string };
  afterTemplateExecution: AboutPage & TagGroups & { html: string };
  beforeEmit: AboutPage & { html: string };
  afterEmit: AboutPage;
}

export type Hooks = { [Name in HookName]: AsyncSeriesWaterfallHook<[HookData[Name]]> };

/** Changes `data`, or returns new data. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement must fit
type Handler<Data> = (data: Data, build: Build) => void | Data | Promise<void | Data>;

export type Plugin = {
  name: string;
  /** Plugins run in the order of their stage (0 by default), and then of the list. */
  stage?: number;
  /** Holds pages back until the bundler has made its last change to other files, for plugins that hash them. */
  finalAssets?: boolean;
} & { [Name in HookName]?: Handler<HookData[Name]> };

/** What a plugin may ask of the build, on any bundler. Asset names are paths in the output folder. */
export interface Build {
  /** `'webpack'`, `'rspack'`, `'rollup'` or `'vite'`. */
  readonly bundler: string;
  readonly mode: Mode;
  /** The folder that paths in the options start from. */
  readonly root: string;
  /** Vite's dev server: it hands out source files, so there is no bundle to read. */
  readonly serving: boolean;
  /** Hot updates are on, and reach a stylesheet through the script of its entry. */
  readonly hot: boolean;
  /** How the bundler's output format has to be loaded, whatever a page's own option says. */
  readonly scriptLoading: ScriptLoading;
  /** All of the build's entries. */
  readonly entries: readonly Entry[];
  /** The page that the hook is called for. */
  readonly page: {
    /** The entries that it loads, through generated tags or `sources`. */
    readonly entries: readonly Entry[];
    readonly publicPath: string;
    /** An asset's URL on this page. `hash: false` leaves out the `hash` option's query, as the bundler's code does. */
    urlOf(name: string, options?: { hash?: boolean }): string;
    /** The asset that a URL on this page leads to, if any. */
    assetAt(url: string): string | undefined;
  };
  assetNames(): string[];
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
