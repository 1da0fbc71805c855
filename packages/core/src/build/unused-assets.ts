import path from 'node:path';
import { Markup } from '../html/markup.ts';
import { splitUrl } from '../urls.ts';
import type { Bundle } from './model.ts';

const TEXT_ASSET = /\.(?:[cm]?js|css|html?|svg|webmanifest)(?:\?|$)/i;
const WORD = /[\w.~%@+$-]+/g;

/**
 * Those of `candidates`, and of their source maps, that no remaining page or file could load. A file counts as used
 * if a text mentions its base name, or if it is a lazy chunk, whose name webpack's runtime puts together from parts.
 */
export function unusedAssets(candidates: string[], bundle: Bundle, pages: ReadonlyMap<string, string>): string[] {
  const textOf = (name: string): string => Buffer.from(bundle.readAsset(name) ?? '').toString();
  const unused = new Set(candidates.filter((name) => bundle.hasAsset(name)));
  for (const entry of bundle.entries.values()) for (const { file } of entry.lazyFiles()) unused.delete(file);
  for (const name of [...unused]) {
    const map = name.replace(/\?|$/, '.map$&');
    // A hidden map is for other tools than the browser.
    if (bundle.hasAsset(map) && textOf(name).includes('sourceMappingURL=')) unused.add(map);
  }

  const byWord = new Map<string, string[]>();
  for (const name of unused) {
    for (const word of wordsFor(path.posix.basename(name.replace(/\?.*/, ''))))
      byWord.set(word, [...(byWord.get(word) ?? []), name]);
  }

  // A Set's loop visits what is added during it: a file that stays may need others.
  const staying = new Set([
    ...pages.keys(),
    ...bundle.assetNames().filter((name) => TEXT_ASSET.test(name) && !unused.has(name)),
  ]);
  for (const name of staying) {
    const page = pages.get(name);
    for (const [word] of (page === undefined ? textOf(name) : withoutOwnNames(page)).matchAll(WORD)) {
      for (const used of byWord.get(word) ?? (word.includes('%') ? byWord.get(splitUrl(word)[0]) : undefined) ?? []) {
        if (unused.delete(used) && TEXT_ASSET.test(used)) staying.add(used);
      }
    }
  }
  return [...unused];
}

/** The last word of each way to spell a base name. */
function wordsFor(base: string): Set<string> {
  return new Set([base, encodeURIComponent(base)].map((spelling) => spelling.match(WORD)?.at(-1) ?? ''));
}

/** Inlined code may hold its old URL, to find other files from. */
function withoutOwnNames(html: string): string {
  if (!html.includes(' data-inlined=')) return html;
  const markup = new Markup(html);
  for (const element of markup.find('script', 'style')) {
    const base = element.attributes['data-inlined'];
    if (!base) continue;
    const own = wordsFor(base);
    element.replaceWith(` ${element.text.replace(WORD, (word) => (own.has(word) ? '' : word))} `);
  }
  return markup.toString();
}
