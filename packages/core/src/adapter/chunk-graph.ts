import type { ChunkGraph, ChunkNode, Entry } from '../model/entry.ts';
import { isStylesheet } from '../model/urls.ts';

/**
 * A bundle's entries, from its chunks. `roots` has each entry's own chunk, in the order of declaration, and `exists`
 * tells the files that the bundle still has. `format` is as Rollup names it: only `es` chunks are preloaded.
 */
export function entriesOf(
  graph: ChunkGraph,
  roots: ReadonlyMap<string, ChunkNode>,
  { format, exists }: { format: string; exists(name: string): boolean },
): Map<string, Entry> {
  const entryNames = new Map([...roots].map(([name, chunk]) => [chunk, name]));

  const entries = new Map<string, Entry>();
  for (const [name, root] of roots) {
    const loaded = reachable(root, graph, ({ imports }) => imports);
    const imported = loaded.slice(0, -1);
    entries.set(name, {
      name,
      js: [root.fileName].filter(exists),
      css: [...new Set([...graph.sharedCss, ...loaded.flatMap(({ css }) => css)])].filter(exists),
      imports: format === 'es' ? imported.map(({ fileName }) => fileName).filter(exists) : [],
      dependsOn: imported.flatMap((chunk) => entryNames.get(chunk) ?? []),
      loadsDependencies: true,
      cssOnly: isStylesheet(root.facadeModuleId ?? ''),
      lazyFiles() {
        const own = new Set(loaded.flatMap(({ fileName, css }) => [fileName, ...css]));
        const all = reachable(root, graph, ({ imports, dynamicImports }) => [...imports, ...dynamicImports]);
        const names = new Set(all.flatMap(({ fileName, css, assets }) => [fileName, ...css, ...assets]));
        const imported = new Set(all.flatMap(({ fileName, css }) => [fileName, ...css]));
        return [...names]
          .filter((file) => !own.has(file) && exists(file))
          .map((file) => ({ file, byUrl: !imported.has(file) }));
      },
    });
  }
  return entries;
}

/** The chunks that `root` leads to, each after those that it leads to, which is the order in which they run. */
function reachable(root: ChunkNode, { chunks }: ChunkGraph, next: (chunk: ChunkNode) => string[]): ChunkNode[] {
  const seen = new Set<ChunkNode>();
  const ordered: ChunkNode[] = [];
  const visit = (chunk: ChunkNode | undefined): void => {
    if (!chunk || seen.has(chunk)) return;
    seen.add(chunk);
    for (const name of next(chunk)) visit(chunks.get(name));
    ordered.push(chunk);
  };
  visit(root);
  return ordered;
}
