/** Add-ons on webpack and Rspack. It is not public API. */
export { addOwnClass, getCompilationHooks, loadedCopies } from './add-ons/bridge.ts';
export { CompilerAddOns } from './webpack/compiler-add-ons.ts';
