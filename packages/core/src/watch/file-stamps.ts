import { type Dirent, readdirSync, type Stats, statSync } from 'node:fs';
import path from 'node:path';
import type { WatchKind } from '../model/basics.ts';
import type { Disk, Stamps } from '../model/disk.ts';

/**
 * Tells whether files changed, looking at each once a build. Bundlers report changes in different ways, and not at
 * all between two runs of one compiler, so the core asks the disk.
 */
export class FileStamps implements Disk {
  readonly #stamps: Stamps = new Map();

  stamp(file: string): string {
    let stamp = this.#stamps.get(file);
    if (stamp === undefined) {
      const stats = stat(file);
      stamp = !stats ? '' : stats.isDirectory() ? `/${folderStamp(file)}` : fileStamp(stats);
      this.#stamps.set(file, stamp);
    }
    return stamp;
  }

  kind(file: string): WatchKind {
    const stamp = this.stamp(file);
    return stamp === '' ? 'missing' : stamp[0] === '/' ? 'folder' : 'file';
  }

  isFile(file: string): boolean {
    return (this.#stamps.has(file) || stat(file)?.isFile() === true) && this.kind(file) === 'file';
  }

  unchanged(stamps: ReadonlyMap<string, string>): boolean {
    for (const [file, stamp] of stamps) if (this.stamp(file) !== stamp) return false;
    return true;
  }
}

function stat(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    // A path that cannot exist: too long, or through a file.
    return undefined;
  }
}

function fileStamp(stats: Stats | undefined): string {
  return stats ? `${stats.mtimeMs}:${stats.ctimeMs}:${stats.size}` : '';
}

/** A folder may be deleted while it is being read. */
function itemsOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function folderStamp(folder: string): string {
  return itemsOf(folder)
    .filter(({ name }) => name !== 'node_modules' && name !== '.git')
    .map((item) => {
      const file = path.join(folder, item.name);
      return `${item.name}(${item.isDirectory() ? folderStamp(file) : fileStamp(stat(file))})`;
    })
    .join();
}
