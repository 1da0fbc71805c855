import path from 'node:path';
import { Markup } from '../html/markup.ts';
import type { Bundle } from '../model/bundler.ts';
import { isImageOrFont } from '../model/media-kinds.ts';
import type { Site } from '../model/site.ts';
import { splitUrl, withoutQuery } from '../model/urls.ts';

/** JSON too: a server loads the files that a bundler's manifest lists. */
const TEXT_ASSET = /\.(?:[cm]?js|css|html?|json|svg|webmanifest)(?:\?|$)/i;
const LETTER = String.raw`[\w.~%@+$-]`;
const WORD = new RegExp(`${LETTER}+`, 'g');

/** Carries out the deletions that the pages asked for. */
export function deleteAssets({ deleted, bundle, pages }: Site): void {
  const candidates: string[] = [];
  for (const [name, { ifUnused }] of deleted) {
    if (ifUnused) candidates.push(name);
    else if (bundle.hasAsset(name)) {
      bundle.deleteAsset(name);
      pages.delete(name);
    }
  }
  deleted.clear();
  if (candidates.length > 0) for (const name of unusedAssets(candidates, bundle, pages)) bundle.deleteAsset(name);
}

/**
 * Those of `candidates`, and of their source maps, that no remaining page or file could load. A file counts as used
 * if a text mentions its base name, or if it is a lazy chunk, whose name webpack's runtime puts together from parts.
 */
export function unusedAssets(candidates: string[], bundle: Bundle, pages: ReadonlyMap<string, string>): string[] {
  const textOf = (name: string): string => Buffer.from(bundle.readAsset(name) ?? '').toString();
  const unused = new Set(candidates.filter((name) => bundle.hasAsset(name)));
  for (const entry of bundle.entries.values())
    for (const { file } of entry.lazyFiles()) if (!isImageOrFont(file)) unused.delete(file);
  for (const name of [...unused]) {
    const map = name.replace(/\?|$/, '.map$&');
    // A hidden map is for other tools than the browser.
    if (bundle.hasAsset(map) && textOf(name).includes('sourceMappingURL=')) unused.add(map);
  }

  const byWord = new Map<string, string[]>();
  for (const name of unused) {
    for (const word of wordsFor(path.posix.basename(withoutQuery(name))))
      byWord.set(word, [...(byWord.get(word) ?? []), name]);
  }

  // Looking for the extension first, and then back, is far faster than reading every word of every page.
  const endings = new Set([...byWord.keys()].map((word) => (path.extname(word) || word).replace(/\W/g, '\\$&')));
  const mention = new RegExp(`(?:${[...endings].join('|')})(?!${LETTER})(?<=(${LETTER}+))`, 'g');

  // A Set's loop visits what is added during it: a file that stays may need others.
  const staying = new Set([
    ...pages.keys(),
    ...bundle.assetNames().filter((name) => TEXT_ASSET.test(name) && !unused.has(name)),
  ]);
  for (const name of staying) {
    if (unused.size === 0) break;
    for (const { text, own } of partsOf(pages.get(name) ?? textOf(name), pages.has(name))) {
      for (const [, word = ''] of text.matchAll(mention)) {
        if (own?.has(word)) continue;
        for (const used of byWord.get(word) ?? byWord.get(splitUrl(word)[0]) ?? []) {
          if (unused.delete(used) && TEXT_ASSET.test(used)) staying.add(used);
        }
      }
    }
  }
  return [...unused];
}

/** The last word of each way to spell a base name. */
function wordsFor(base: string): Set<string> {
  return new Set([base, encodeURIComponent(base)].map((spelling) => spelling.match(WORD)?.at(-1) ?? ''));
}

/** Inlined code may hold its `own` old name, to find other files from. */
function partsOf(text: string, isPage: boolean): Array<{ text: string; own?: Set<string> }> {
  if (!isPage || !text.includes(' data-inlined=')) return [{ text }];
  const markup = new Markup(text);
  const copies = markup.find('script', 'style').filter(({ attributes }) => attributes['data-inlined']);
  for (const copy of copies) copy.replaceWith(' ');
  return [
    { text: markup.toString() },
    ...copies.map(({ text, attributes }) => ({ text, own: wordsFor(attributes['data-inlined'] as string) })),
  ];
}
