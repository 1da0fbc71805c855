import type { Bundle, ChunkGraph, Host, Mode, Setup } from '@htmlweave/core/adapter';
import type { NormalizedOutputOptions, OutputBundle, PluginContext } from 'rollup';

/** One call of `generateBundle`. */
export interface Generation {
  context: PluginContext;
  output: NormalizedOutputOptions;
  files: OutputBundle;
}

/** What differs between Rollup and a bundler built on its plugin interface. */
export interface Flavor extends Host {
  /** By default, development while watching. */
  mode?: Mode;
  publicDir?: string | undefined;
  /** The bundler loads CSS itself, so a linked stylesheet can always be an entry. */
  loadsCss?: boolean;
  /** The configured input is the bundler's default, and not the user's. */
  ignoresInput?: boolean;
  /** It writes all CSS to one file. By default that is taken to be possible, unless it has `loadsCss`. */
  mergesCss?: boolean;
  /** The ids to try in turn for an asset's URL. By default its own. */
  assetRequests?(id: string): string[];
  /** Additions to what the core is told as a build starts. */
  setup?: Partial<Setup>;
  /** Inputs that are no entry to the core, such as Vite's pages, by name. It is called after each plan, with the names in use. */
  moreInputs?(taken: ReadonlySet<string>): Record<string, string>;
  /** No longer has an effect: entries are always added as a build starts. */
  fixedInput?: boolean;
  /** The chunks, with the CSS of each. By default a stylesheet belongs to the entry that it is named after. */
  graph?(generation: Generation): ChunkGraph;
  /** The last word on how the core sees the output. */
  describe?(bundle: Bundle, generation: Generation): Bundle;
}

export const ROLLUP: Omit<Flavor, 'root'> = { bundler: 'rollup', defaults: { title: 'App', sources: false } };
