import type { Options as MinifierOptions } from 'html-minifier-terser';

export type Minifier = (html: string) => string | Promise<string>;

const PRESET: MinifierOptions = {
  collapseWhitespace: true,
  keepClosingSlash: true,
  removeComments: true,
  removeRedundantAttributes: true,
  removeScriptTypeAttributes: true,
  removeStyleLinkTypeAttributes: true,
  useShortDoctype: true,
};

/** Minifies a page with the default preset (`true`), html-minifier-terser's options, or the user's function. */
export async function minify(html: string, how: true | MinifierOptions | Minifier): Promise<string> {
  if (typeof how === 'function') return how(html);
  const library = await import('html-minifier-terser');
  return library.minify(html, how === true ? PRESET : how);
}
