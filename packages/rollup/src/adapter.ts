/** For adapters of bundlers that have Rollup's plugin interface. */

export type { ChunkGraph, ChunkNode } from '@htmlweave/core/adapter';
export { loadCompat, renderServed } from './add-ons.ts';
export { buildPlugin, createInstance } from './build-plugin.ts';
export type { Flavor, Generation } from './flavor.ts';
export { namedInputs, PLACEHOLDER } from './inputs.ts';
