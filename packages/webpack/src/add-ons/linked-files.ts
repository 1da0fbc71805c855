import path from 'node:path';
import { withoutQuery } from '@htmlweave/core/adapter';
import { Markup } from '@htmlweave/core/internal/templates';
import type { Compilation, Compiler, sources } from 'webpack';

type Sources = Array<[name: string, source: sources.Source | undefined]>;

/** An add-on that inlines a file deletes it, though a page that does not list the add-on may still link to it. */
export class LinkedFiles {
  readonly #before = new WeakMap<Compilation, Sources>();

  constructor(compiler: Compiler) {
    const stages = compiler.webpack.Compilation;
    compiler.hooks.thisCompilation.tap('HtmlWebpackPlugin', (compilation) => {
      // These follow the two stages in which pages may be made, and that in which add-ons delete.
      for (const stage of [stages.PROCESS_ASSETS_STAGE_SUMMARIZE + 1, stages.PROCESS_ASSETS_STAGE_OPTIMIZE_HASH + 101])
        compilation.hooks.processAssets.tap({ name: 'HtmlWebpackPlugin', stage }, () => this.#restore(compilation));
    });
  }

  /** Call before the first page is made. */
  note(compilation: Compilation): void {
    this.#before.set(compilation, entrySources(compilation));
  }

  #restore(compilation: Compilation): void {
    // On Rspack, `delete assets[name]` leaves an asset that has no source.
    const deleted = this.#before.get(compilation)?.filter(([name]) => !compilation.assets[name]) ?? [];
    this.#before.delete(compilation);
    if (deleted.length === 0) return;
    const linked = new Set<string>();
    for (const name of Object.keys(compilation.assets).filter((file) => /\.html?(?:\?|$)/.test(file))) {
      const markup = new Markup(compilation.assets[name]?.source().toString() ?? '');
      for (const { attributes } of markup.find('script', 'link'))
        linked.add(baseName(attributes.src ?? attributes.href ?? ''));
    }
    for (const [name, source] of deleted) {
      const isLinked = linked.has(baseName(name)) || linked.has(encodeURIComponent(baseName(name)));
      if (source && isLinked) compilation.assets[name] = source;
    }
  }
}

/**
 * An add-on may delete what it inlined in the last build before pages that wait for the final files are made. Call this
 * before it can, and the result after.
 */
export function keepEntryFiles(compilation: Compilation): () => void {
  const before = entrySources(compilation);
  return () => {
    // A file that was properly deleted has left its entry too.
    const listed = new Map(entrySources(compilation));
    for (const [name, source] of before)
      if (source && listed.has(name) && !listed.get(name)) compilation.assets[name] = source;
  };
}

function entrySources({ entrypoints, assets }: Compilation): Sources {
  const files = new Set([...entrypoints.values()].flatMap((entrypoint) => entrypoint.getFiles()));
  return Array.from(files, (file) => [file, assets[file]]);
}

function baseName(url: string): string {
  return path.posix.basename(withoutQuery(url));
}
