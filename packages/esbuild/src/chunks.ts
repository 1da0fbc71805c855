import path from 'node:path';
import { type ChunkGraph, type ChunkNode, HtmlweaveError, toPosix } from '@htmlweave/core/adapter';
import type { Metafile } from 'esbuild';
import type { EntryPoint } from './entry-points.ts';

export interface Folders {
  root: string;
  outputPath: string;
}

/** The name in the output folder of a path in the metafile. */
export function nameOf(file: string, { root, outputPath }: Folders): string {
  return toPosix(path.relative(outputPath, path.resolve(root, file)));
}

/** The metafile's outputs as a graph, and each entry point's own chunk in it. */
export function readChunks(
  outputs: Metafile['outputs'],
  points: ReadonlyMap<string, EntryPoint>,
  folders: Folders,
): { graph: ChunkGraph; roots: Map<string, ChunkNode> } {
  const chunks = new Map<string, ChunkNode>();
  const bySource = new Map<string, ChunkNode[]>();
  const styles = new Map<ChunkNode, string>();
  for (const [file, { entryPoint, cssBundle, imports, exports }] of Object.entries(outputs)) {
    // Only scripts and a stylesheet's bundle have a list of exports or an entry point.
    const isCss = file.endsWith('.css') || (entryPoint !== undefined && exports === undefined);
    if (isCss ? entryPoint === undefined : entryPoint === undefined && !/\.[cm]?js$/.test(file)) continue;
    const imported = (kinds: RegExp): string[] =>
      [...imports, ...(outputs[cssBundle ?? '']?.imports ?? [])]
        .filter(({ kind, external }) => !external && kinds.test(kind))
        .map((other) => nameOf(other.path, folders));
    const name = nameOf(file, folders);
    const chunk: ChunkNode = {
      // A stylesheet has no script, so its chunk is one that the bundle lacks.
      fileName: isCss ? `${name}.js` : name,
      name: path.posix.parse(name).name,
      isEntry: false,
      facadeModuleId: isCss ? name : null,
      imports: imported(/import-statement/),
      dynamicImports: imported(/dynamic-import/),
      css: [],
      assets: imported(/file-loader|url-token/),
    };
    chunks.set(chunk.fileName, chunk);
    if (isCss || cssBundle) styles.set(chunk, nameOf(cssBundle ?? file, folders));
    if (entryPoint === undefined) continue;
    const source = path.resolve(folders.root, entryPoint);
    bySource.set(source, [...(bySource.get(source) ?? []), chunk]);
  }

  const roots = new Map<string, ChunkNode>();
  const claim = (name: string, { out }: EntryPoint, candidates: ChunkNode[], isSure: boolean): void => {
    const free = candidates.filter(({ isEntry }) => !isEntry);
    const spelt = (text: string): ChunkNode | undefined =>
      free.find(({ fileName }) => `/${fileName}`.replace(/[.-]?[A-Z2-7]{8}[.-]?(?=[\w.])/, '.').includes(`/${text}.`));
    const chunk =
      isSure && free.length === 1
        ? free[0]
        : (spelt(out) ?? free.find(({ fileName }) => fileName.includes(path.basename(out))));
    if (!chunk) return;
    // An entry's stylesheet holds those of its lazy chunks too, and esbuild never loads theirs.
    roots.set(name, Object.assign(chunk, { name, isEntry: true, css: [styles.get(chunk) ?? []].flat() }));
  };
  for (const [name, point] of points)
    claim(name, point, bySource.get(path.resolve(folders.root, point.in)) ?? [], true);
  // The metafile has an entry point as it was resolved. One that was a package, a link or virtual is found by its name.
  for (const [name, point] of points) if (!roots.has(name)) claim(name, point, [...bySource.values()].flat(), false);
  const ordered = [...points].flatMap(([name, point]): Array<[string, ChunkNode]> => {
    const chunk = roots.get(name);
    if (chunk) return [[name, chunk]];
    // Any other file is one that esbuild only copied.
    if (!/^(?:\.[cm]?[jt]sx?|\.css)?$/.test(path.extname(point.in))) return [];
    throw new HtmlweaveError(`no output was found for the entry point ${point.in}. Put [name] in entryNames.`);
  });
  return { graph: { chunks, sharedCss: [] }, roots: new Map(ordered) };
}
