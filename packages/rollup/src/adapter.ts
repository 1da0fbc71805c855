/** For adapters of bundlers that have Rollup's plugin interface. */
export { renderServed } from './add-ons/listed.ts';
export { buildPlugin, createInstance } from './build-plugin.ts';
export type { ChunkGraph, ChunkNode } from './entries.ts';
export type { Flavor, Generation } from './flavor.ts';
export { namedInputs, PLACEHOLDER } from './inputs.ts';
