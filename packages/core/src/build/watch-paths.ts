import { readdirSync } from 'node:fs';
import path from 'node:path';
import type { FileStamps } from './file-stamps.ts';
import type { Setup } from './model.ts';

/** Asks a bundler's watcher to follow a path, in a form that no build sets off. */
export function watchPath(file: string, watcher: Pick<Setup, 'watch'>, files: FileStamps, outputs: string[]): void {
  const kind = files.kind(file);
  if (kind === 'folder' && outputs.some((output) => output.startsWith(path.join(file, path.sep)))) {
    // Each build would start the next, so the folder's other contents are watched in its place.
    for (const name of readdirSync(file)) {
      const inner = path.join(file, name);
      if (name !== 'node_modules' && name !== '.git' && !outputs.includes(inner))
        watchPath(inner, watcher, files, outputs);
    }
  } else watcher.watch(file, kind);
}
