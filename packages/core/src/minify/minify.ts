import type { Options as MinifierOptions } from 'html-minifier-terser';
import { HtmlweaveError, show } from '../errors.ts';
import { minifyInOnePass } from './one-pass/one-pass.ts';

export type Minifier = (html: string) => string | Promise<string>;

/** html-webpack-plugin's default. */
export const PRESET: Readonly<MinifierOptions> = {
  collapseWhitespace: true,
  keepClosingSlash: true,
  removeComments: true,
  removeRedundantAttributes: true,
  removeScriptTypeAttributes: true,
  removeStyleLinkTypeAttributes: true,
  useShortDoctype: true,
};

/**
 * Minifies a page with the default preset (`true`), html-minifier-terser's options, or the user's function. If `html`
 * is the page up to its `</head>`, `rest` is what follows: reading the two as one string would copy the whole page.
 */
export function minify(html: string, how: true | MinifierOptions | Minifier, rest = ''): string | Promise<string> {
  if (typeof how === 'function') return withFunction(html + rest, how);
  if (how === true || isPreset(how)) return minifyInOnePass(html, rest) ?? withLibrary(html + rest, PRESET);
  return withLibrary(html + rest, how);
}

function isPreset(options: MinifierOptions): boolean {
  const entries = Object.entries(options);
  return (
    entries.length === Object.keys(PRESET).length &&
    entries.every(([name, value]) => value === true && Object.hasOwn(PRESET, name))
  );
}

async function withFunction(html: string, minifier: Minifier): Promise<string> {
  const result: unknown = await minifier(html);
  if (typeof result === 'string') return result;
  throw new HtmlweaveError(`the minify function returned ${show(result)}. Return the page's HTML as a string.`);
}

async function withLibrary(html: string, options: MinifierOptions): Promise<string> {
  const { minifyWithLibrary } = await import('./library/library.ts');
  return minifyWithLibrary(html, options);
}
