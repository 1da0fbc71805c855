/** For an adapter to hand to the core, as `Host.compat`. */
export { addOnHost } from './host/load-host.ts';
export { mendScripts } from './templates/classic-scripts.ts';
export { engineInRequest, engineOfLoaders } from './templates/loader-names.ts';
export { chunksOf, entryUrls } from './templates/old-variables.ts';
