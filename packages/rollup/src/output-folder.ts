import { existsSync, readdirSync, statSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { type Content, withoutQuery } from '@htmlweave/core/adapter';
import type { PluginContext } from 'rollup';

/** Gets our files into one output folder, doing by hand what Rollup will not. */
export class OutputFolder {
  readonly #path: string;
  /** What the last build wrote, kept while watching. */
  #written = new Map<string, { content: Content; time: number }>();
  #pending: { files: Map<string, Content>; removed: string[] } | undefined;

  constructor(folder: string) {
    this.#path = folder;
  }

  emit(context: PluginContext, files: Map<string, Content>, removed: string[], isWrite: boolean): void {
    const changed = new Map<string, Content>();
    const mayHaveOurs = isWrite && this.#written.size > 0 && existsSync(this.#path);
    const present = new Set(mayHaveOurs ? readdirSync(this.#path) : []).add('..');
    for (const [name, source] of files) {
      // Rollup would write every file of every build.
      if (mayHaveOurs && this.#isOnDisk(name, source, present)) continue;
      changed.set(name, source);
      if (!isOutside(name)) context.emitFile({ type: 'asset', fileName: withoutQuery(name), source });
    }
    if (!isWrite) return;
    for (const name of this.#written.keys()) if (!files.has(name)) this.#written.delete(name);
    this.#pending = { files: changed, removed };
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
    const time = Date.now() + 1;
    if (watching) for (const [name, content] of files) this.#written.set(name, { content, time });
  }

  /** Vite may have emptied the folder, or copied a public file over ours. `present` saves asking for each file. */
  #isOnDisk(name: string, content: Content, present: Set<string>): boolean {
    const known = this.#written.get(name);
    if (!known || !present.has(withoutQuery(name).split('/', 1)[0] as string) || !isSame(known.content, content))
      return false;
    const stats = statSync(this.#fileOf(name), { throwIfNoEntry: false });
    return stats !== undefined && stats.ctimeMs <= known.time && stats.size === Buffer.byteLength(content);
  }

  #fileOf(name: string): string {
    return path.resolve(this.#path, withoutQuery(name));
  }
}

function isSame(a: Content, b: Content): boolean {
  return typeof a === 'string' || typeof b === 'string' ? a === b : Buffer.compare(a, b) === 0;
}

/** Rollup refuses such a name, which webpack allows. */
function isOutside(name: string): boolean {
  return name.startsWith('../') || path.isAbsolute(name);
}
