/** The names by which the child compilation, the loader and the compiled templates know each other. */
export const CHILD_NAME = 'HtmlweaveCompiler';
export const RUNTIME = '__htmlweave';
/** html-webpack-plugin's name, which templates and loaders use too. */
export const PUBLIC_PATH = 'htmlWebpackPluginPublicPath';

/**
 * What the child compilation adds the default loader for: to decode a file for the user's loaders, or to compile a
 * page's template, or any other file, that turns out to have none.
 */
export type Role = 'decode' | 'page' | 'other';
