/** For an adapter with no `resolve`, which can build inline code only as a file in the project root. */
import path from 'node:path';
import { replaceUrls, type UrlSpan } from '../html/url-lists.ts';
import type { Locator } from './locate.ts';

/** An inline module's code, with each path in `spans` given by `spell`. */
export function movedModule(
  code: string,
  spans: UrlSpan[],
  { origin }: Locator,
  spell: (file: string) => string,
): string {
  return replaceUrls(code, spans, ({ url }) => {
    if (!/^\.{0,2}\//.test(url)) return undefined;
    const file = path.join(url.startsWith('/') ? origin.root : path.dirname(origin.file), url);
    return spell(file).replace(/['"`\\]/g, '\\$&');
  });
}
