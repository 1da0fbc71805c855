import type { Bundle, Host, Mode } from '@htmlweave/core/adapter';
import type { ChunkGraph } from '@htmlweave/core/internal/compat';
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
  /** The `options` hook runs only once while watching, so entries that may change cannot go into `input`. */
  fixedInput?: boolean;
  /** The chunks, with the CSS of each. By default a stylesheet belongs to the entry that it is named after. */
  graph?(generation: Generation): ChunkGraph;
  /** The last word on how the core sees the output. */
  describe?(bundle: Bundle, generation: Generation): Bundle;
}

export const ROLLUP: Omit<Flavor, 'root'> = { bundler: 'rollup', defaults: { title: 'App', sources: false } };
