import path from 'node:path';
import type { ChunkGraph, ChunkNode } from '@htmlweave/core/adapter';
import type { Metafile } from 'esbuild';
import type { EntryPoint } from './options.ts';

type Outputs = Metafile['outputs'];
type Chunks = { graph: ChunkGraph; roots: Map<string, ChunkNode> };

/** The metafile's outputs as a graph, and each entry point's own chunk in it. */
export function readChunks(
  outputs: Outputs,
  points: Map<string, EntryPoint>,
  root: string,
  nameOf: (key: string) => string,
): Chunks {
  const chunks = new Map<string, ChunkNode>();
  const bySource = new Map<string, Array<{ chunk: ChunkNode; css: string | undefined }>>();
  for (const [key, { entryPoint, cssBundle, imports }] of Object.entries(outputs)) {
    const isCss = key.endsWith('.css');
    if (!entryPoint && !/\.[cm]?js$/.test(key)) continue;
    const all = [...imports, ...(outputs[cssBundle ?? '']?.imports ?? [])].filter((other) => outputs[other.path]);
    const by = (kinds: RegExp): string[] => all.flatMap((other) => (kinds.test(other.kind) ? nameOf(other.path) : []));
    const name = nameOf(key);
    const links = { imports: by(/statement/), dynamicImports: by(/dynamic/), assets: by(/file|url/), css: [] };
    // A stylesheet has no script, so its chunk is one that the bundle lacks.
    const own = isCss ? { fileName: `${name}.js`, facadeModuleId: name } : { fileName: name, facadeModuleId: null };
    const chunk: ChunkNode = { ...own, ...links, name: path.parse(name).name, isEntry: false };
    chunks.set(chunk.fileName, chunk);
    const source = entryPoint && path.resolve(root, entryPoint);
    if (source) bySource.set(source, [...(bySource.get(source) ?? []), { chunk, css: isCss ? key : cssBundle }]);
  }

  const found = new Map<string, ChunkNode>();
  // The metafile has an entry point as it was resolved. One that was a package, a link or virtual is found by its name.
  for (const bySpelling of [false, true]) {
    for (const [name, { in: file, out }] of [...points].filter(([other]) => !found.has(other))) {
      const candidates = bySpelling ? [...bySource.values()].flat() : (bySource.get(path.resolve(root, file)) ?? []);
      const free = candidates.filter(({ chunk }) => !chunk.isEntry);
      const spelt = (text: string) =>
        free.find(({ chunk }) => `/${chunk.fileName.replace(/[.-][A-Z2-7]{8}\./, '.')}`.includes(text));
      const match = spelt(`/${out}.`) ?? spelt(bySpelling ? path.basename(out) : '');
      // An entry's stylesheet holds those of its lazy chunks too, and esbuild never loads theirs.
      if (match)
        found.set(name, Object.assign(match.chunk, { name, isEntry: true, css: match.css ? [nameOf(match.css)] : [] }));
    }
  }
  const roots = [...points.keys()]
    .filter((name) => found.has(name))
    .map((name) => [name, found.get(name) as ChunkNode] as const);
  return { graph: { chunks, sharedCss: [] }, roots: new Map(roots) };
}

/** A module with code in more than one of these scripts, which would then run more than once. */
export function copiedModule(outputs: Outputs, scripts: string[], nameOf: (key: string) => string): string | undefined {
  const own = Object.keys(outputs).filter((key) => scripts.some((name) => key.endsWith(name) && nameOf(key) === name));
  const inputs = own.flatMap((key) =>
    Object.entries(outputs[key]?.inputs ?? {}).filter(([, input]) => input.bytesInOutput),
  );
  return inputs.map(([file]) => file).find((file, index, all) => all.indexOf(file) < index);
}
