/** What @htmlweave/compat shares with the core, with which it is versioned. It is not public API. */
export { rebaseScript, rebaseStyle } from './html/rebase.ts';
export type { Open } from './model/basics.ts';
export type { PageUrls } from './model/compat.ts';
export { type AddOn, HOOK_NAMES, type HookName } from './model/config.ts';
export type { Stamps } from './model/disk.ts';
export type { ChunkGraph, ChunkNode } from './model/entry.ts';
export { errorAt, messageOf, show } from './model/errors.ts';
export { isObject } from './model/objects.ts';
export type { EngineName } from './model/template.ts';
export { isLocalUrl, splitUrl, toPosix } from './model/urls.ts';
export { unusedAssets } from './pipeline/unused-assets.ts';
