import path from 'node:path';
import { type Bundle, type Content, digest, type Entry, scriptLoadingOf } from '@htmlweave/core/adapter';
import type { Generation } from './flavor.ts';

export function outputPathOf({ dir, file }: Generation['output']): string {
  return path.resolve(dir ?? path.dirname(file ?? '.'));
}

interface Parts {
  root: string;
  entries: Map<string, Entry>;
  /** Takes the named assets and pages. They reach the bundler later, since Rolldown cannot take back an emitted file. */
  added: Map<string, Content>;
  /** Takes the files that were deleted after Rolldown had got them, to be removed once it has written them. */
  withdrawn: Set<string>;
  watch(file: string): void;
}

/** An output, as the core sees it. */
export function describeBundle(
  { context, output, files }: Generation,
  { root, entries, added, withdrawn, watch }: Parts,
): Bundle {
  const warn = (message: string): void => context.warn(message);
  // Rolldown's bundle does not show what is emitted during the hook.
  const hashed = new Map<string, Content>();
  const original = Object.keys(files);
  const readAsset = (name: string): Content | undefined => {
    const file = Object.hasOwn(files, name) ? files[name] : undefined;
    return added.get(name) ?? (file?.type === 'chunk' ? file.code : file?.source) ?? hashed.get(name);
  };

  return {
    outputPath: outputPathOf(output),
    entries,
    minify: !context.meta.watchMode && 'safe',
    scriptLoading: scriptLoadingOf(output.format, warn),
    watching: context.meta.watchMode,
    hash: () => digest(...original.toSorted().flatMap((name) => [name, readAsset(name) ?? ''])),
    publicPath: (toRoot) => toRoot,

    assetNames: () => [...new Set([...Object.keys(files), ...hashed.keys(), ...added.keys()])],
    hasAsset: (name) => added.has(name) || hashed.has(name) || Object.hasOwn(files, name),
    readAsset,
    emitAsset(name, content) {
      const file = Object.hasOwn(files, name) ? files[name] : undefined;
      if (!file) added.set(name, content);
      else if (file.type === 'chunk') file.code = Buffer.from(content).toString();
      else file.source = content;
    },
    emitFile(file, read) {
      const source = read();
      const originalFileName = path.relative(root, file).replaceAll(path.sep, '/');
      const name = context.getFileName(
        context.emitFile({ type: 'asset', name: path.basename(file), originalFileName, source }),
      );
      hashed.set(name, source);
      withdrawn.delete(name);
      return name;
    },
    emitPage(name, html) {
      if (!Object.hasOwn(files, name)) added.set(name, html);
    },
    deleteAsset(name) {
      added.delete(name);
      if (hashed.delete(name)) withdrawn.add(name);
      if (Object.hasOwn(files, name)) delete files[name];
    },

    watch,
    warn,
  };
}
