/** What templates written for html-webpack-plugin 1 to 3 read: `files.chunks` and `htmlWebpackPlugin.assets`. */
import type { Entry } from '../build/model.ts';
import type { PageFiles } from '../options/types.ts';
import { hiddenProperty } from './hidden-property.ts';
import type { PageRun } from './page-run.ts';

type Chunks = Record<string, { entry: string | undefined; css: string[] }>;

const defineChunks = hiddenProperty('chunks');

/** Adds `chunks`, made when it is first read. It is not enumerable, as html-webpack-plugin 5's `files` has none. */
export function addChunks(files: PageFiles, run: PageRun, onRead: () => void): void {
  if ('chunks' in files) return;
  let chunks: Chunks | undefined;
  defineChunks(files, () => {
    onRead();
    chunks ??= chunksOf(files, run);
    return chunks;
  });
}

function chunksOf(files: PageFiles, run: PageRun): Chunks {
  const chunks: Chunks = {};
  // Hooks may have dropped URLs, and a template must not bring them back.
  const js = new Set(files.js);
  const css = new Set(files.css);
  for (const entry of run.entries) {
    for (const chunk of entry.chunks?.() ?? impliedChunks(entry)) {
      const urls = chunk.files.map((file) => run.urlOf(file));
      const own = { entry: urls.find((url) => js.has(url)), css: urls.filter((url) => css.has(url)) };
      if (own.entry || own.css.length > 0) chunks[chunk.name] ??= own;
    }
  }
  // A stylesheet that the whole build shares has no chunk, and a template that goes by chunks would lose it.
  const all = Object.values(chunks);
  const claimed = new Set(all.flatMap((chunk) => chunk.css));
  all[0]?.css.unshift(...files.css.filter((url) => !claimed.has(url)));
  return chunks;
}

/** A chunk has one script, so each that comes before the entry's own is a chunk too. */
function impliedChunks({ name, js, css }: Entry): Array<{ name: string; files: string[] }> {
  const imported = js.slice(0, -1).map((file) => ({ name: file, files: [file] }));
  return [...imported, { name, files: [...js.slice(-1), ...css] }];
}

export function entryUrls(run: PageRun): Record<string, string> {
  return Object.fromEntries(run.entries.flatMap(({ name, js }) => js.slice(-1).map((file) => [name, run.urlOf(file)])));
}
