import type { Instance } from './config.ts';
import type { Stamps } from './disk.ts';
import type { TemplateChoice } from './template.ts';

/** One set of page options, planned for a build. Its `filename` may make several pages of it. */
export interface PlannedPage {
  plugin: Instance;
  template: TemplateChoice;
  /** The names of the entries that its `entry` option stands for. */
  entries: string[];
  sources?: PageSources | undefined;
  /** It may be offered to a bundler that builds HTML itself. */
  mayBeNative?: boolean;
  /** The bundler took it, with this text, which these options gave. */
  native?: { html: string; options: object };
}

/** One file to make. */
export interface Page extends PlannedPage {
  /** Relative to the output folder, with its hash placeholders still in it. */
  outputName: string;
  /** The entries whose name gave this file name. */
  namesakes: string[];
}

export interface PageSources {
  /** A source's id to its entry's name. */
  entries: Map<string, string>;
  hasScripts: boolean;
  /** Whether a file is some page's template. */
  isTemplate(file: string): boolean;
  /** Undefined if the bundler took all of the page. */
  found?: Discovery;
}

/** What a template gives with no build behind it. */
export interface EarlyText {
  html: string;
  /** It did not miss the build. */
  final: boolean;
  /** It threw, and `html` is its source. */
  failed?: boolean;
  /** The files that it read. */
  stamps: Stamps;
}

export interface Discovery {
  template: TemplateChoice;
  stamps: Stamps;
  /** The early text, until a rendering takes it. */
  html?: string | undefined;
  /** The early text has no local reference of any kind. */
  plain: boolean;
  /** What the template prints after the public path: URLs in the output, however like source files they look. */
  outputUrls: Set<string>;
}
