import path from 'node:path';
import { type Entry, isStylesheet } from '@htmlweave/core/adapter';
import type { ChunkGraph, ChunkNode } from '@htmlweave/core/internal/compat';
import type { OutputAsset } from 'rollup';
import type { Generation } from './flavor.ts';

/** Rollup knows nothing of CSS. A stylesheet named after an entry belongs to it, and any other goes on every page. */
export function rollupGraph({ files }: Generation): ChunkGraph {
  const chunks = new Map<string, ChunkNode>();
  const entries = new Map<string, ChunkNode>();
  const styles: OutputAsset[] = [];
  rekey(files);
  for (const file of Object.values(files)) {
    if (file.type === 'chunk') {
      const { fileName, name, isEntry, facadeModuleId, imports, dynamicImports, referencedFiles } = file;
      const node = {
        fileName,
        name,
        isEntry,
        facadeModuleId,
        imports,
        dynamicImports,
        css: [],
        assets: referencedFiles,
      };
      chunks.set(fileName, node);
      if (isEntry) entries.set(name, node).set(stem(fileName), node);
    } else if (file.fileName.endsWith('.css')) styles.push(file);
  }
  const sharedCss: string[] = [];
  for (const style of styles) {
    const { fileName } = style;
    // Rollup 4 had `name` alone at first, and Rollup 5 warns of reading it.
    const stems = [...(style.names ?? [style.name ?? fileName]), fileName].map(stem);
    const spellings = [...stems, ...stems.map((text) => path.posix.basename(text))];
    const unhashed = spellings.map((text) => text.replace(/[.-](?=[\w-]*[\dA-Z])[\w-]{8}$|[.-][\da-f]{6,}$/, ''));
    const owners = [spellings, unhashed]
      .map((list) => new Set(list.flatMap((text) => entries.get(text) ?? [])))
      .find(({ size }) => size > 0);
    if (owners) for (const owner of owners) owner.css.push(fileName);
    else sharedCss.push(fileName);
  }
  return { chunks, sharedCss };
}

/** A plugin may rename a file and leave it under its old key, since Rollup writes it by its `fileName`. */
function rekey(files: Generation['files']): void {
  for (const [key, file] of Object.entries(files)) {
    if (key === file.fileName || Object.hasOwn(files, file.fileName)) continue;
    delete files[key];
    files[file.fileName] = file;
  }
}

function stem(name: string): string {
  return name.replace(/\.\w+$/, '');
}

/** `inputs` maps entry names to module ids, in the order of declaration; the bundle has another. */
export async function describeEntries(
  graph: ChunkGraph,
  inputs: Map<string, string> | undefined,
  generation: Generation,
): Promise<Map<string, Entry>> {
  const { context, files, output } = generation;
  const candidates = [...graph.chunks.values()].filter(({ isEntry }) => isEntry);
  const byModule = new Map(candidates.map((chunk) => [chunk.facadeModuleId, chunk]));
  const byName = new Map(candidates.map((chunk) => [chunk.name, chunk]));
  const uniqueNames = byName.size === candidates.length;

  const roots = new Map<string, ChunkNode>(inputs ? [] : byName);
  for (const [name, id] of inputs ?? []) {
    const chunk =
      (uniqueNames ? byName.get(name) : undefined) ??
      byModule.get(id) ??
      byModule.get((await context.resolve(id, undefined, { isEntry: true }))?.id ?? id);
    if (chunk) roots.set(name, chunk);
  }
  const entryNames = new Map([...roots].map(([name, chunk]) => [chunk, name]));
  const exists = (name: string): boolean => name in files;

  const entries = new Map<string, Entry>();
  for (const [name, root] of roots) {
    const loaded = reachable(root, graph, ({ imports }) => imports);
    const imported = loaded.slice(0, -1);
    entries.set(name, {
      name,
      js: [root.fileName].filter(exists),
      css: [...new Set([...graph.sharedCss, ...loaded.flatMap(({ css }) => css)])].filter(exists),
      imports: output.format === 'es' ? imported.map(({ fileName }) => fileName).filter(exists) : [],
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
