import path from 'node:path';
import { type Entry, isStylesheet, type LazyFile } from '@htmlweave/core/adapter';
import type { ChunkGroup, Compilation, Entrypoint, StatsChunkGroup, StatsCompilation } from 'webpack';
import { isRspack } from './is-rspack.ts';
import { ASSETS_ENTRY } from './sources/job.ts';

const SCRIPT = /\.m?js(?:\?|$)/;
const STYLE = /\.css(?:\?|$)/;

/** The chunk graph, as the core's entries. */
export function describeEntries(compilation: Compilation): Map<string, Entry> {
  const { entry: configured, output } = compilation.options;
  const entrypoints = new Map(compilation.entrypoints);
  const loadable = new Map<string, boolean>();
  const isLoadable = (file: string): boolean => {
    if (!loadable.has(file)) {
      const info = compilation.getAsset(file)?.info;
      loadable.set(file, !info?.hotModuleReplacement && !info?.development);
    }
    return loadable.get(file) === true;
  };

  // Rspack's chunk groups do not show their magic comments, and the stats of both bundlers do.
  let stats: StatsCompilation | undefined;
  const hintsOf = (name: string): Hints => {
    stats ??= compilation
      .getStats()
      .toJson({ all: false, entrypoints: true, chunkGroupChildren: true, chunkGroupMaxAssets: Infinity });
    // In `childAssets`, Rspack 1 lists the files to preload as those to prefetch.
    const { preload = [], prefetch = [] } = stats.entrypoints?.[name]?.children ?? {};
    const filesOf = (groups: StatsChunkGroup[]): string[] =>
      groups.flatMap(({ assets = [] }) => assets.map((asset) => asset.name));
    return { preload: filesOf(preload), prefetch: filesOf(prefetch) };
  };

  const describe = (name: string, entrypoint: Entrypoint): Entry => {
    const files = entrypoint.getFiles().filter(isLoadable);
    const js = files.filter((file) => SCRIPT.test(file));
    const parents = entrypoint.getParents().filter((parent) => parent.name && entrypoints.has(parent.name));
    return {
      name,
      js,
      css: files.filter((file) => STYLE.test(file)),
      imports: output.module
        ? importedBy(js, [...js, ...parents.flatMap((parent) => parent.getFiles())], compilation)
        : [],
      dependsOn: parents.map((parent) => parent.name as string),
      loadsDependencies: Boolean(output.module),
      get cssOnly() {
        const requests = entrypoint.origins
          .map(({ request }) => request ?? '')
          .filter((request) => !/dev-server|[\\/]hot[\\/]/.test(request));
        return requests.length > 0 && requests.every(isStylesheet);
      },
      lazyFiles: () => lazyFiles(entrypoint, () => hintsOf(name)).filter(({ file }) => isLoadable(file)),
      chunks: () =>
        entrypoint.chunks.map((chunk) => ({ name: String(chunk.name ?? chunk.id), files: [...chunk.files] })),
    };
  };

  // Rspack lists entry points in the order that it finished them.
  const isOrdered = typeof configured === 'function' || !isRspack(compilation.compiler);
  const names = new Set([...(isOrdered ? [] : Object.keys(configured)), ...entrypoints.keys()]);
  const entries = new Map<string, Entry>();
  for (const name of names) {
    const entrypoint = entrypoints.get(name);
    if (entrypoint && name !== ASSETS_ENTRY) entries.set(name, describe(name, entrypoint));
  }
  return entries;
}

/** Which files an ES module entry imports depends on the bundler's version, so this asks its code. */
function importedBy(js: string[], candidates: string[], compilation: Compilation): string[] {
  const own = js.at(-1);
  const others = [...new Set(candidates)].filter((file) => file !== own && SCRIPT.test(file));
  if (own === undefined || others.length === 0) return [];
  const code = compilation.getAsset(own)?.source.source().toString() ?? '';
  return others.filter((file) => ['"', "'"].some((quote) => code.includes(`/${path.posix.basename(file)}${quote}`)));
}

/** The files that magic comments in an entry's own code ask for. One in a lazy chunk waits for that chunk. */
type Hints = { preload?: string[]; prefetch?: string[] };

function lazyFiles(entrypoint: Entrypoint, hints: () => Hints): LazyFile[] {
  const found = new Set<string>();
  const imported = new Set<string>();
  // A Set's loop visits what is added during it.
  const groups = new Set<ChunkGroup>([entrypoint]);
  for (const group of groups) {
    for (const chunk of group.chunks) {
      for (const file of chunk.files) found.add(file);
      // Rspack lists a worker's chunks as children, but only they have a runtime of their own.
      if (!chunk.hasRuntime()) for (const file of chunk.files) imported.add(file);
      for (const file of chunk.auxiliaryFiles) if (!/\.map(?:\?|$)/.test(file)) found.add(file);
    }
    // Entries that depend on this one are its children too.
    for (const child of group.childrenIterable) if (!child.isInitial()) groups.add(child);
  }
  // A chunk that is not only initial may be loaded again, by a worker that shares it.
  for (const chunk of entrypoint.chunks) if (chunk.isOnlyInitial()) for (const file of chunk.files) found.delete(file);
  return Array.from(found, (file) => ({
    file,
    byUrl: !imported.has(file),
    get hint() {
      return (['preload', 'prefetch'] as const).find((hint) => hints()[hint]?.includes(file));
    },
  }));
}
