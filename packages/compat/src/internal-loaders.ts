/** The names of loaders, for the webpack adapter. It is not public API. */
export { engineOfLoader, isDefaultLoader, loaderNames } from './templates/loader-names.ts';
