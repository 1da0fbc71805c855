import { readdirSync } from 'node:fs';
import path from 'node:path';
import type { Bundle, Setup } from '../model/bundler.ts';
import type { Disk } from '../model/disk.ts';
import { isInside, samePath } from '../model/paths.ts';

/** Asks a bundler's watcher to follow a path, in a form that no build sets off. */
function watchPath(file: string, watcher: Pick<Setup, 'watch'>, files: Disk, outputs: string[]): void {
  const kind = files.kind(file);
  if (kind === 'folder' && outputs.some((output) => isInside(file, output))) {
    // Each build would start the next, so the folder's other contents are watched in its place.
    for (const name of readdirSync(file)) {
      const inner = path.join(file, name);
      if (name !== 'node_modules' && name !== '.git' && !outputs.some((output) => samePath(output, inner)))
        watchPath(inner, watcher, files, outputs);
    }
  } else watcher.watch(file, kind);
}

/** The bundle, with a `watch` that no build into one of `outputs` sets off. */
export function guardWatches(bundle: Bundle, disk: Disk, outputs: string[]): Bundle {
  return Object.assign(Object.create(bundle), { watch: (file: string) => watchPath(file, bundle, disk, outputs) });
}

/** Watches what a plan was made from. Folders wait for the rendering, which knows the output folder, if there will be one. */
export function watchPlanned(
  paths: Set<string>,
  setup: Setup,
  disk: Disk,
  hasFailed: boolean,
  outputs: string[],
): void {
  for (const file of paths) {
    if (setup.serving) setup.watch(file, disk.kind(file));
    else if (hasFailed || disk.kind(file) !== 'folder') watchPath(file, setup, disk, outputs);
  }
}
