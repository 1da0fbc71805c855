import path from 'node:path';
import { splitUrl } from '../urls.ts';
import type { Bundle } from './model.ts';

const TEXT_ASSET = /\.(?:[cm]?js|css|html?|svg|webmanifest)(?:\?|$)/i;
const WORD = /[\w.~%@+$-]+/g;

/**
 * Those of `candidates` that no remaining page or file could load. A file counts as used if a text mentions its base
 * name, or if it is a lazy chunk, whose name webpack's runtime puts together from parts.
 */
export function unusedAssets(candidates: string[], bundle: Bundle, pages: ReadonlyMap<string, string>): string[] {
  const unused = new Set(candidates.filter((name) => bundle.hasAsset(name)));
  for (const entry of bundle.entries.values()) for (const { file } of entry.lazyFiles()) unused.delete(file);

  const byWord = new Map<string, string[]>();
  for (const name of unused) {
    const base = path.posix.basename(name.replace(/\?.*/, ''));
    for (const spelling of new Set([base, encodeURIComponent(base)])) {
      const word = spelling.match(WORD)?.at(-1) ?? '';
      byWord.set(word, [...(byWord.get(word) ?? []), name]);
    }
  }

  // A Set's loop visits what is added during it: a file that stays may need others.
  const staying = new Set([
    ...pages.keys(),
    ...bundle.assetNames().filter((name) => TEXT_ASSET.test(name) && !unused.has(name)),
  ]);
  for (const name of staying) {
    const text = pages.get(name) ?? Buffer.from(bundle.readAsset(name) ?? '').toString();
    for (const [word] of text.matchAll(WORD)) {
      for (const used of byWord.get(word) ?? (word.includes('%') ? byWord.get(splitUrl(word)[0]) : undefined) ?? []) {
        if (unused.delete(used)) staying.add(used);
      }
    }
  }
  return [...unused];
}
