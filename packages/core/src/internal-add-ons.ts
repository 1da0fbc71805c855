/** Shared by htmlweave's own packages, which are versioned together. It is not public API. */
export { AddOns, addOnsOf, type Review } from './add-ons/add-ons.ts';
export { addOwnClass, getCompilationHooks, loadedCopies } from './add-ons/bridge.ts';
export { adviceFor, factsOf, nameOf } from './add-ons/known-add-ons.ts';
export { loadTapable } from './add-ons/taps.ts';
export { acceptEntrypoints, fileSystemInfo, LackingError } from './add-ons/webpack-parts.ts';
export { unusedAssets } from './build/unused-assets.ts';
export { messageOf } from './errors.ts';
export type { HookName } from './hooks/types.ts';
export { rebaseScript, rebaseStyle } from './html/rebase.ts';
export type { AddOn, Open } from './options/types.ts';
export { splitUrl } from './urls.ts';
