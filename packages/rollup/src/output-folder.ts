import path from 'node:path';
import { type Content, OutputFolder as Folder, withoutQuery } from '@htmlweave/core/adapter';
import type { PluginContext } from 'rollup';

/** Gets our files into one output folder, doing by hand what Rollup will not. */
export class OutputFolder {
  readonly #folder: Folder;
  #pending: { files: Map<string, Content>; removed: string[] } | undefined;

  constructor(folder: string) {
    this.#folder = new Folder(folder);
  }

  emit(context: PluginContext, all: Map<string, Content>, removed: string[], isWrite: boolean): void {
    // Rollup would write every file of every build.
    const files = isWrite ? this.#folder.changed(all) : all;
    for (const [name, source] of files)
      if (!isOutside(name)) context.emitFile({ type: 'asset', fileName: withoutQuery(name), source });
    if (isWrite) this.#pending = { files, removed };
  }

  /** Call once the bundler has written its files. */
  async finish(watching: boolean): Promise<void> {
    if (!this.#pending) return;
    const { files, removed } = this.#pending;
    this.#pending = undefined;
    this.#folder.remove(removed);
    this.#folder.write([...files].filter(([name]) => isOutside(name)));
    if (watching) this.#folder.remember(files);
  }
}

/** Rollup refuses such a name, which webpack allows. */
function isOutside(name: string): boolean {
  return name.startsWith('../') || path.isAbsolute(name);
}
