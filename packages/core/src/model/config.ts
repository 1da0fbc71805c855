/** What users write: options, and plugins. Each holds the other, so their types share a file. */

import type { Options as MinifierOptions } from 'html-minifier-terser';
import type { AsyncSeriesWaterfallHook } from 'tapable';
import type { Open, ScriptLoading } from './basics.ts';
import type { Build, SiteBuild } from './plugin-api.ts';
import type { AssetTags, Attributes, TagGroups } from './tag.ts';
import type { Engine, EngineName, TemplateData } from './template.ts';

/** The URLs that a page loads: `htmlWebpackPlugin.files` in templates, `assets` in the first hook. */
export interface PageFiles {
  publicPath: string;
  js: string[];
  css: string[];
  manifest?: string | undefined;
  favicon?: string | undefined;
}

/** A plugin written for html-webpack-plugin. */
export interface AddOn {
  apply(compiler: Open): void;
}

export type Minifier = (html: string) => string | Promise<string>;

interface KnownOptions {
  /** The default page's title; `htmlWebpackPlugin.options.title` in templates. */
  title: string;
  /** Where the page goes in the output folder. May hold `[name]`, `[contenthash:n]` and `[fullhash]`. */
  filename: string | ((entryName: string) => string);
  /** The template's path, from the project root. `'auto'` is src/index.ejs if it exists, or else the default page. */
  template: string;
  /** The page's text, or a function that returns it, in place of a template file. */
  templateContent: false | string | Promise<string> | ((data: TemplateData) => string | Promise<string>);
  /** Variables for the template. An object adds to the standard ones; a function's result replaces them. */
  templateParameters:
    | false
    | TemplateData
    | ((
        compilation: Open,
        files: PageFiles,
        tags: TagGroups,
        options: ResolvedOptions,
      ) => TemplateData | Promise<TemplateData>);
  /** Where scripts go. `false` leaves every tag to the template. */
  inject: boolean | 'head' | 'body';
  /** What every generated URL starts with. */
  publicPath: string;
  scriptLoading: ScriptLoading;
  /** A file to copy to the output folder and link as the icon. */
  favicon: false | string;
  /** Meta tags: name to content, or to all of the tag's attributes. */
  meta: false | Record<string, string | false | Attributes> | Attributes[];
  /** The base tag's `href`, or all of its attributes. */
  base: false | string | Attributes;
  minify: 'auto' | 'safe' | boolean | MinifierOptions | Minifier;
  /** Appends the build's hash to each URL. */
  hash: boolean;
  /** While watching, renders a page again only when something that it used has changed. */
  cache: boolean;
  /** Writes a failure into the page, as well as failing the build. */
  showErrors: boolean;
  /** The entries that the page loads. */
  chunks: 'all' | string[];
  chunksSortMode: 'auto' | 'none' | 'manual' | 'dependency' | 'id' | ((a: string, b: string) => number);
  excludeChunks: string[];
  /** Writes generated tags as XHTML. */
  xhtml: boolean;
}

export interface SourcesOptions {
  /** More attributes that hold URLs, by tag name, such as `{ img: ['data-src'] }`. `'*'` stands for every tag. */
  attributes?: Record<string, string[]> | undefined;
  /** Return false to leave a URL as it is. `attribute` is undefined for a URL in an element's text. */
  filter?: ((url: string, place: { tagName: string; attribute: string | undefined }) => unknown) | undefined;
  /** On Vite, whether the page becomes Vite's own HTML input. By default it does if it has its template to itself. */
  native?: boolean | undefined;
}

interface NewOptions {
  /** Source files to bundle for this page; they are its default `chunks`. */
  entry?: string | string[] | undefined;
  /** Portable plugins, and html-webpack-plugin add-ons. */
  plugins?: Array<Plugin | AddOn | false | null | undefined> | undefined;
  /** The template's language. By default its extension decides. */
  engine?: EngineName | Engine | undefined;
  /** Bundles the scripts, stylesheets, images and media that the template refers to. */
  sources?: boolean | SourcesOptions | undefined;
  /** Any other key is the user's own data, for templates and plugins. */
  [key: string]: Open;
}

/** Configs write `[name, condition && other]`. */
type EntryNames = Array<string | false | null | undefined>;
type WrittenOptions = Omit<KnownOptions, 'chunks' | 'excludeChunks'> & {
  chunks: 'all' | EntryNames;
  excludeChunks: EntryNames;
};

export type PageOptions = { [Name in keyof WrittenOptions]?: WrittenOptions[Name] | undefined } & NewOptions;

export interface PagesContext {
  /** Runs the `pages` function again when this file or folder changes. */
  watch(path: string): void;
}

export interface Options extends PageOptions {
  /** One set of options for each page. A page inherits the options beside `pages`. */
  pages?: PageOptions[] | ((context: PagesContext) => PageOptions[] | Promise<PageOptions[]>) | undefined;
}

export type ResolvedOptions = KnownOptions & NewOptions;

/** What hooks get as `plugin`: a page's options, as the user wrote them and with the defaults filled in. */
export interface Instance {
  options: ResolvedOptions;
  userOptions: Options;
}

/** The hooks that are called for each page, which are html-webpack-plugin's. */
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

/** A page as the bundler will write it. */
export interface FinishedPage {
  /** Its path in the output folder, with any hashes filled in. */
  readonly outputName: string;
  readonly html: string;
  readonly options: ResolvedOptions;
  readonly publicPath: string;
  /** What plugins put in `build.page.notes` when it was rendered. */
  readonly notes: Readonly<Record<string, unknown>>;
  /** Where its template or a partial has this text, such as a URL. `frame` shows the lines around it. */
  locate(text: string): { file: string; line: number; frame: string } | undefined;
}

export interface AfterPagesData {
  /** Every page of the output, whether it was rendered or came from the cache. */
  pages: readonly FinishedPage[];
  /** Those that have this plugin in their `plugins`. */
  ownPages: readonly FinishedPage[];
  /** False if pages are missing: some failed, or Vite's dev server rendered only the one that was asked for. */
  complete: boolean;
  /** The files that are the pages' templates. */
  templates: readonly string[];
}

/** Changes `data`, or returns new data. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement must fit
type Handler<Data> = (data: Data, build: Build) => void | Data | Promise<void | Data>;

export type Plugin = {
  name: string;
  /** Plugins run in the order of their stage (0 by default), and then of the list. */
  stage?: number;
  /** Holds pages back until the bundler has made its last change to other files, for plugins that hash them. */
  finalAssets?: boolean;
  /** A folder, from the project root, whose files the plugin copies to the output. `sources` leaves their URLs alone. */
  publicDir?: string;
  /** Called once for each output, in every build, when all pages are done. */
  afterPages?(data: AfterPagesData, build: SiteBuild): unknown;
} & { [Name in HookName]?: Handler<HookData[Name]> };
