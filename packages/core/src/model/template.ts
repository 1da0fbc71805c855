import type { Content, Open } from './basics.ts';
import type { Disk } from './disk.ts';

export const ENGINE_NAMES = ['lodash', 'eta', 'ejs', 'pug', 'handlebars', 'nunjucks', 'blueimp'] as const;

export type EngineName = (typeof ENGINE_NAMES)[number];
export type TemplateData = Record<string, Open>;
export type Render = (data: TemplateData) => string | Promise<string>;

/** Compiles a template, once however many pages use it. */
export type Engine = (source: string, context: EngineContext) => Render | Promise<Render>;

/** What an engine gets for one file. Every file reached through it is watched. */
export interface EngineContext {
  /** The template's absolute path. */
  readonly file: string;
  /** The project root. */
  readonly root: string;
  /** The absolute path of a file that `from` (by default this template) refers to. `~name/` starts in a package. */
  resolve(request: string, from?: string): string;
  /** A file's text, decoded as templates are. */
  read(file: string): string;
  /** Renders another template, in the engine of its extension or else in this one. */
  include(request: string, data?: TemplateData): string;
  /** A template's `require`: an asset's URL, JSON, a module or a partial. */
  require(request: string, from?: string): Open;
  /** The error to throw for a fault on a line of this template, or of `file`. */
  error(cause: unknown, line: number | undefined, file?: string): Error;
}

/** The page that a template is being rendered for. */
export interface TemplateScope {
  readonly publicPath: string;
  watch(file: string): void;
  /** Emits a file under a hashed name, and returns its URL on this page. */
  fileUrl(file: string, read?: () => Content): string;
}

/** A template that the bundler compiled. Pages are rendered again when it is a different function. */
export type LoadedTemplate = (data: TemplateData, scope: TemplateScope, host: TemplateHost) => unknown;

/** What the core does for a template that the bundler compiled. */
export interface TemplateHost {
  contextOf(file: string): EngineContext;
  /** What `require` gives for a partial. Without `render`, the core compiles it. */
  partial(file: string, render?: Render): Render;
}

/** A page's template, as the build found it. */
export interface TemplateChoice {
  /** The option's value, with `'auto'` decided. Undefined for the default page and for `templateContent`. */
  request: string | undefined;
  loaded?: LoadedTemplate | undefined;
}

/** Where templates are, and their text. */
export interface TemplateLookup {
  readonly files: { root: string; stamps: Disk; read(file: string): string; display(file: string): string };
  /** The file that a template's relative references start from. */
  fileOf(choice: TemplateChoice): string;
}
