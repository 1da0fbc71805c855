/** What templates written for html-webpack-plugin 1 to 3 read: `files.chunks` and `htmlWebpackPlugin.assets`. */
import type { Entry, PageFiles } from '@htmlweave/core';
import type { PageUrls } from '@htmlweave/core/internal/compat';

type Chunks = Record<string, { entry: string | undefined; css: string[] }>;

export function chunksOf(files: PageFiles, page: PageUrls): Chunks {
  const chunks: Chunks = {};
  // Hooks may have dropped URLs, and a template must not bring them back.
  const js = new Set(files.js);
  const css = new Set(files.css);
  for (const entry of page.entries) {
    for (const chunk of entry.chunks?.() ?? impliedChunks(entry)) {
      const urls = chunk.files.map((file) => page.urlOf(file));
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

export function entryUrls(page: PageUrls): Record<string, string> {
  return Object.fromEntries(
    page.entries.flatMap(({ name, js }) => js.slice(-1).map((file) => [name, page.urlOf(file)])),
  );
}
