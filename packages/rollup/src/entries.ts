import path from 'node:path';
import { type ChunkGraph, type ChunkNode, type Entry, entriesOf, isStylesheet } from '@htmlweave/core/adapter';
import type { OutputAsset, OutputChunk } from 'rollup';
import type { Generation } from './flavor.ts';

/** Rollup knows nothing of CSS. A stylesheet named after an entry belongs to it, and any other goes on every page. */
export function rollupGraph({ files }: Generation): ChunkGraph {
  const chunks = new Map<string, ChunkNode>();
  const entries = new Map<string, ChunkNode>();
  const styles: OutputAsset[] = [];
  rekey(files);
  const assets = Object.keys(files).filter((name) => files[name]?.type === 'asset' && !name.endsWith('.map'));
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
        // Rolldown's chunks have no such list.
        get assets() {
          return referencedFiles ?? mentionedIn(file.code, assets);
        },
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
  // Some plugins put all CSS in one file, and name it after the first entry.
  const [only] = styles;
  if (!only || styles.length > 1 || sharedCss.length > 0) return { chunks, sharedCss };
  for (const node of chunks.values()) {
    const { moduleIds, facadeModuleId } = files[node.fileName] as OutputChunk;
    if (node.css.length === 0 && [facadeModuleId ?? '', ...moduleIds].some(isStylesheet)) node.css.push(only.fileName);
  }
  return { chunks, sharedCss };
}

function mentionedIn(code: string, assets: string[]): string[] {
  return assets.filter((name) => code.includes(path.posix.basename(name)));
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
  return entriesOf(graph, roots, { format: output.format, exists: (name) => name in files });
}
