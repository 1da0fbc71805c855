export { attributes } from './plugins/attributes.ts';
export { type CspOptions, csp } from './plugins/csp.ts';
export { env } from './plugins/env.ts';
export { exclude } from './plugins/exclude.ts';
export { inline } from './plugins/inline.ts';
export { type IntegrityOptions, integrity } from './plugins/integrity.ts';
export type { Filter, Pattern } from './plugins/patterns.ts';
export { type PreloadOptions, preload } from './plugins/preload.ts';
export { type TagPlaces, tags } from './plugins/tags.ts';
