import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Content } from '@htmlweave/core/adapter';
import type { PluginContext } from 'rollup';

/** Gets our files into one output folder, doing by hand what Rollup will not. */
export class OutputFolder {
  readonly #path: string;
  /** What the last build wrote, kept while watching. */
  #written = new Map<string, Content>();
  #pending: { files: Map<string, Content>; removed: string[] } | undefined;

  constructor(folder: string) {
    this.#path = folder;
  }

  emit(context: PluginContext, files: Map<string, Content>, removed: string[], isWrite: boolean): void {
    for (const [name, source] of files) {
      // Rollup writes every file of every build, and Vite may have emptied the folder.
      const isOnDisk = isWrite && this.#written.get(name) === source && existsSync(this.#fileOf(name));
      if (!isOnDisk && !isOutside(name)) context.emitFile({ type: 'asset', fileName: withoutQuery(name), source });
    }
    if (isWrite) this.#pending = { files, removed };
  }

  /** Call once the bundler has written its files. */
  async finish(watching: boolean): Promise<void> {
    if (!this.#pending) return;
    const { files, removed } = this.#pending;
    this.#pending = undefined;
    for (const name of removed) await rm(this.#fileOf(name), { force: true });
    for (const [name, content] of files) {
      if (!isOutside(name)) continue;
      await mkdir(path.dirname(this.#fileOf(name)), { recursive: true });
      await writeFile(this.#fileOf(name), content);
    }
    if (watching) this.#written = files;
  }

  #fileOf(name: string): string {
    return path.resolve(this.#path, withoutQuery(name));
  }
}

/** Rollup refuses such a name, which webpack allows. */
function isOutside(name: string): boolean {
  return name.startsWith('../') || path.isAbsolute(name);
}

/** webpack drops a name's query when it writes the file. */
function withoutQuery(name: string): string {
  return name.includes('?') ? name.slice(0, name.indexOf('?')) : name;
}
