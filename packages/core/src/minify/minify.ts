import type { Options as MinifierOptions } from 'html-minifier-terser';
import type { Minifier } from '../model/config.ts';
import { HtmlweaveError, show } from '../model/errors.ts';
import { PRESET } from './preset.ts';
import { isRazor } from './razor.ts';

// A build loads only the minifier that it uses.
const loadSafe = once(() => import('./safe/safe.ts'));
const loadOnePass = once(() => import('./one-pass/one-pass.ts'));
const loadLibrary = once(() => import('./library/library.ts'));

/** Minifies a page safely, with the default preset (`true`), with html-minifier-terser's options, or with a function. */
export async function minify(page: string, how: true | 'safe' | MinifierOptions | Minifier): Promise<string> {
  if (typeof how === 'function') return withFunction(page, how);
  if (how === 'safe' || isRazor(page)) return (await loadSafe()).minifySafely(page);
  const options = how === true ? PRESET : how;
  const { minifyInOnePass } = await loadOnePass();
  return (await minifyInOnePass(page, options)) ?? (await loadLibrary()).minifyWithLibrary(page, options);
}

async function withFunction(html: string, minifier: Minifier): Promise<string> {
  const result: unknown = await minifier(html);
  if (typeof result === 'string') return result;
  throw new HtmlweaveError(`the minify function returned ${show(result)}. Return the page's HTML as a string.`);
}

/** Each `import()` resolves its module again, which takes longer than minifying a page. */
function once<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  return () => (loading ??= load());
}
