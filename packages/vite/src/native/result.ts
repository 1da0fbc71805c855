import path from 'node:path';
import { type Bundle, type Entry, HtmlweaveError, withoutQuery } from '@htmlweave/core/adapter';
import type { ChunkGraph } from '@htmlweave/rollup/adapter';
import type { ResolvedConfig } from 'vite';
import { viteUrl } from '../built-urls.ts';
import type { NativePage } from './native-page.ts';

interface Output {
  config: ResolvedConfig;
  bundle: Bundle;
  graph: ChunkGraph;
  /** The files of each HTML module, by its id. */
  pages: Map<string, Entry>;
  read(fileName: string): string | undefined;
}

/** `Bundle.nativePage`. */
export function resultOf(
  page: NativePage,
  urlOf: (file: string) => string,
  { config, bundle, graph, pages, read }: Output,
): { html: string; entries: Entry[] } {
  const fileName = path.posix.relative(config.root, page.id);
  const html = read(fileName);
  const found = pages.get(page.id);
  if (html === undefined || !found || page.given === undefined) {
    throw new HtmlweaveError(
      `Vite did not build the page as ${fileName}. Another plugin may have taken it; set sources to { native: false }.`,
    );
  }
  // Vite drops a chunk that only imports others, and gives each of those a tag.
  const whole = found.js.length > 0 ? found : { ...found, js: found.imports, imports: [] };
  const files = [...whole.js, ...whole.imports, ...whole.css];
  const urls = new Map(files.map((file) => [viteUrl(file, fileName, bundle, config), urlOf(file)]));

  const entries = new Map<string, Entry>();
  for (const { id, isStyle } of page.modules) {
    const name = nameOf(id, bundle, graph, config.root);
    if (entries.get(name)?.cssOnly === false) continue;
    const part = isStyle ? { js: [], imports: [], lazyFiles: () => [] } : {};
    entries.set(name, { ...whole, ...part, name, dependsOn: [], cssOnly: isStyle });
  }
  // Inline modules have no name of their own.
  if (![...entries.values()].some(({ cssOnly }) => !cssOnly)) entries.set(page.id, { ...whole, name: fileName });
  return { html: page.afterVite(html, urls), entries: [...entries.values()] };
}

/** The name that the module would have as an entry: `main`, or `admin-main` if that is taken. */
function nameOf(id: string, { entries }: Bundle, { chunks }: ChunkGraph, root: string): string {
  const roots = [...chunks.values()].filter(({ isEntry, facadeModuleId }) => isEntry && facadeModuleId === id);
  const known = roots.find(({ name }) => entries.has(name));
  if (known) return known.name;
  const { dir, name: base } = path.posix.parse(path.posix.relative(root, withoutQuery(id)));
  const folders = dir.split('/');
  let name = base;
  while (entries.has(name)) name = `${folders.pop() || 'page'}-${name}`;
  return name;
}
