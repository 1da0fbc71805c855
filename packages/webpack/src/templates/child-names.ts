/** The names by which the child compilation, the loader and the compiled templates know each other. */

/** html-webpack-plugin's name, which rules and plugins test for. */
export const CHILD_NAME = 'HtmlWebpackCompiler';
/** A property that tells our child compiler from html-webpack-plugin's. */
export const OWN_CHILD: symbol = Symbol.for('htmlweave child compiler');
export const RUNTIME = '__htmlweave';
/** html-webpack-plugin's name, which templates and loaders use too. */
export const PUBLIC_PATH = 'htmlWebpackPluginPublicPath';

/**
 * What the child compilation adds the default loader for: to decode a file for the user's loaders, or to compile a
 * page's template, or any other file, that turns out to have none.
 */
export type Role = 'decode' | 'page' | 'other';
