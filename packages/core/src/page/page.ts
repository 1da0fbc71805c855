import type { Instance } from '../options/types.ts';
import type { PageSources } from '../sources/discover.ts';
import type { TemplateChoice } from '../templates/templates.ts';

/** One set of page options, planned for a build. Its `filename` may make several files of it. */
export interface Page {
  plugin: Instance;
  template: TemplateChoice;
  /** The names of the entries that its `entry` option stands for. */
  entries: string[];
  sources?: PageSources | undefined;
}

/** One file to make. */
export interface PageTarget {
  page: Page;
  /** Relative to the output folder, with its hash placeholders still in it. */
  outputName: string;
  /** The entries whose name gave this file name. */
  namesakes: string[];
}
