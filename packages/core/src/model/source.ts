/** What an adapter may do for `sources`, beyond adding entries. */
import type { Instance } from './config.ts';
import type { Entry } from './entry.ts';

export type SourceKind = 'script' | 'stylesheet' | 'asset';

/**
 * Gives the id that `request` leads to when the file `importer` imports it: an absolute path, which may have a query,
 * or any id of a plugin's. Undefined for what is not found, or is external. `importer` need not exist.
 */
export type Resolve = (request: string, importer: string, kind: SourceKind) => Promise<string | undefined>;

/** A file in the output folder, or a finished URL such as a data URI. */
export type Built = { name: string } | { url: string };

/** A page, as it is known before the build. */
export interface EarlyPage {
  /** Its file name, with any placeholders. Of several pages that one `filename` makes, the first. */
  name: string;
  /** Its template's absolute path. It is made up, in the project root, for a page with no template file. */
  template: string;
  plugin: Instance;
}

/** A page that the bundler built. */
export interface NativePage {
  html: string;
  /** What the text loads. These files get no generated tags, and plugins know them by these entries' names. */
  entries: Entry[];
}

/** In a page that the bundler took, this attribute is on the elements that it leaves to `sources`. */
export const SOURCE_MARK = 'htmlweave-source';
