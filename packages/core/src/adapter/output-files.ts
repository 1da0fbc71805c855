import type { Content } from '../model/basics.ts';
import type { Bundle } from '../model/bundler.ts';
import { digest } from '../model/digest.ts';

type Members = 'hash' | 'assetNames' | 'hasAsset' | 'readAsset' | 'emitAsset' | 'emitPage' | 'deleteAsset';

export interface OutputFiles {
  /** The members of a `Bundle` that reach its files. */
  members: Pick<Bundle, Members>;
  /** What the pages added or replaced, themselves included. */
  added: Map<string, Content>;
  /** The bundler's files that they deleted. */
  deleted: Set<string>;
}

/** Collects the changes to a finished build's files, for a bundler with no way to emit one. `read` is called lazily. */
export function outputFiles(names: Iterable<string>, read: (name: string) => Content): OutputFiles {
  const original = new Set(names);
  const added = new Map<string, Content>();
  const deleted = new Set<string>();
  const hasAsset = (name: string): boolean => added.has(name) || (original.has(name) && !deleted.has(name));
  const emitAsset = (name: string, content: Content): void => {
    added.set(name, content);
    deleted.delete(name);
  };
  const members: OutputFiles['members'] = {
    hash: () => digest(...[...original].sort().flatMap((name) => [name, read(name)])),
    assetNames: () => [...new Set([...original, ...added.keys()])].filter(hasAsset),
    hasAsset,
    readAsset: (name) => added.get(name) ?? (hasAsset(name) ? read(name) : undefined),
    emitAsset,
    emitPage: emitAsset,
    deleteAsset(name) {
      added.delete(name);
      if (original.has(name)) deleted.add(name);
    },
  };
  return { members, added, deleted };
}
