/** Parts of webpack that add-ons use and other bundlers lack. */

import type { Stamps } from '@htmlweave/core/internal/compat';
import { FileStamps } from '@htmlweave/core/internal/templates';
import { loadedModules, widenInstanceOf } from './bridge.ts';

/** An add-on asked a bundler for a part of webpack that it does not have. */
export class LackingError extends Error {
  constructor(part: string) {
    super(`it uses ${part}, which exists only on webpack.`);
  }
}

type Callback<Value> = (error: null, value: Value) => void;

interface FileSystemInfo {
  createSnapshot(
    start: number,
    files: string[],
    folders: unknown,
    missing: unknown,
    options: unknown,
    done: Callback<Stamps>,
  ): void;
  checkSnapshotValid(snapshot: Stamps, done: Callback<boolean>): void;
}

/** favicons-webpack-plugin asks this whether its logo has changed. */
export const fileSystemInfo: FileSystemInfo = {
  createSnapshot(_start, files, folders, missing, _options, done) {
    const stamps = new FileStamps();
    const paths = [files, folders, missing].flatMap((list) => [...((list ?? []) as Iterable<string>)]);
    done(null, new Map(paths.map((file) => [file, stamps.stamp(file)])));
  },
  checkSnapshotValid: (snapshot, done) => done(null, new FileStamps().unchanged(snapshot)),
};

/** @vue/preload-webpack-plugin tells entry points from other chunk groups with webpack's own class. */
export function acceptEntrypoints(): void {
  for (const [, Entrypoint] of loadedModules(/[\\/]webpack[\\/]lib[\\/]Entrypoint\.js$/))
    widenInstanceOf(Entrypoint, (group) => typeof group?.getFiles === 'function' && group.isInitial?.() === true);
}
