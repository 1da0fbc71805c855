import path from 'node:path';
import type { Setup } from '../../model/bundler.ts';
import type { ResolvedOptions } from '../../model/config.ts';
import type { Disk } from '../../model/disk.ts';
import { withoutQuery } from '../../model/urls.ts';
import { realPath } from './created-entries.ts';

/** Which of the bundler's own entries run a file, so that a template that names it too does not run it twice. */
export class DeclaredFiles {
  /** By real path. `isWhole` says that the entry is that file and no more. */
  readonly #entries = new Map<string, Array<{ name: string; isWhole: boolean }>>();
  readonly #realPaths = new Map<string, string>();

  static async read({ requests, resolve }: Setup, root: string, disk: Disk): Promise<DeclaredFiles> {
    const files = new DeclaredFiles();
    for (const [name, list] of requests ?? []) {
      for (const request of list) {
        const file = path.resolve(root, request);
        const id = disk.isFile(file) ? file : await resolve?.(request, path.join(root, 'index.js'), 'script');
        if (id === undefined) continue;
        const key = files.#keyOf(id);
        files.#entries.set(key, [...(files.#entries.get(key) ?? []), { name, isWhole: list.length === 1 }]);
      }
    }
    return files;
  }

  /** An entry that has more than the script counts only on a page that loads it anyway. */
  entryFor(id: string, { chunks, excludeChunks, entry }: ResolvedOptions): string | undefined {
    const isLoaded = (name: string): boolean =>
      (chunks === 'all' ? !entry : chunks.includes(name)) && !excludeChunks.includes(name);
    const candidates = this.#entries.get(this.#keyOf(id));
    return (candidates?.find(({ name }) => isLoaded(name)) ?? candidates?.find(({ isWhole }) => isWhole))?.name;
  }

  #keyOf(id: string): string {
    const key = this.#realPaths.get(id) ?? realPath(withoutQuery(id));
    this.#realPaths.set(id, key);
    return key;
  }
}
