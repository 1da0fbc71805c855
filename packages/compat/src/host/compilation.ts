/** As much of webpack's compilation as add-ons for HTML pages use. */

import type { Job } from '@htmlweave/core/adapter';
import type { Open } from '@htmlweave/core/internal/compat';
import tapable from 'tapable';
import { fileSystemInfo } from '../add-ons/webpack-parts.ts';
import type { Assets, Source } from './assets.ts';
import { type Chunks, describeChunks } from './chunks.ts';
import { lacking, onlyThese } from './lacking.ts';

const LACKING =
  'addEntry addInclude addModule addRuntimeModule chunkGraph chunkGroups createChildCompiler dependencyFactories ' +
  'dependencyTemplates getStats mainTemplate moduleGraph modules namedChunkGroups namedChunks renameAsset runtimeTemplate';

/** `needsBundle` is told when an add-on asks for what a dev server does not have. */
export function createCompilation(
  compiler: Open,
  { bundle, built }: Job,
  assets: Assets,
  needsBundle: () => void,
): Open {
  const { AsyncSeriesHook, SyncHook } = tapable;
  let described: Chunks | undefined;
  const chunks = (): Chunks => {
    needsBundle();
    described ??= built
      ? describeChunks(bundle.entries.values(), built.graph, (file) => bundle.hasAsset(file))
      : { chunks: new Set(), entrypoints: new Map() };
    return described;
  };
  const getAsset = (name: string): object | undefined =>
    assets.has(name) ? { name, source: assets.get(name), info: {} } : undefined;
  const getPath = (pattern: string | ((data: object) => string), data: Open = {}): string =>
    (typeof pattern === 'function' ? pattern(data) : pattern).replace(
      /\[(full|content|chunk|)hash(?::(\d+))?\]/g,
      (whole, kind: string, length: string | undefined) => {
        const hash =
          kind === 'content' ? data.contentHash : kind === 'chunk' ? data.chunk?.hash : (data.hash ?? bundle.hash());
        return hash?.slice(0, length ? Number(length) : undefined) ?? whole;
      },
    );
  const errors: unknown[] = [];
  const warnings: unknown[] = [];
  const ignore = (): void => {};

  const compilation = {
    compiler,
    options: compiler.options,
    outputOptions: compiler.options.output,
    hooks: onlyThese('compilation.hooks', {
      processAssets: new AsyncSeriesHook(['assets']),
      afterProcessAssets: new SyncHook(['assets']),
    }),
    errors,
    warnings,
    get hash() {
      return bundle.hash();
    },
    getPath,
    getAssetPath: getPath,

    assets: assets.view(needsBundle),
    get assetsInfo() {
      return new Map(Object.keys(this.assets).map((name) => [name, {}]));
    },
    getAsset,
    getAssets: (): unknown[] => Object.keys(compilation.assets).map(getAsset),
    emitAsset: (name: string, source: Source) => assets.set(name, source),
    updateAsset: (name: string, update: Source | ((old: Source | undefined) => Source)) =>
      assets.set(name, typeof update === 'function' ? update(assets.get(name)) : update),
    deleteAsset: (name: string) => assets.delete(name),
    get chunks() {
      return chunks().chunks;
    },
    get entrypoints() {
      return chunks().entrypoints;
    },

    fileDependencies: new Set<string>(),
    contextDependencies: new Set<string>(),
    missingDependencies: new Set<string>(),
    inputFileSystem: compiler.inputFileSystem,
    fileSystemInfo,
    getCache: () =>
      onlyThese('compilation.getCache()', {
        providePromise: async (_id: string, _tag: string, make: () => unknown) => make(),
      }),
    getLogger: (name: string) => {
      const warn = (...parts: unknown[]): void => void warnings.push(`${name}: ${parts.join(' ')}`);
      return { error: warn, warn, info: ignore, log: ignore, debug: ignore, time: ignore, timeEnd: ignore };
    },
  };
  return lacking('compilation', compilation, LACKING);
}
