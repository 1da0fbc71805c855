import path from 'node:path';
import { Markup } from '@htmlweave/core';
import { withoutQuery } from '@htmlweave/core/adapter';
import type { Compilation, Compiler, sources } from 'webpack';

/** An add-on that inlines a file deletes it, though a page that does not list the add-on may still link to it. */
export class LinkedFiles {
  readonly #before = new WeakMap<Compilation, Array<[string, sources.Source | undefined]>>();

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
    const files = new Set([...compilation.entrypoints.values()].flatMap((entrypoint) => entrypoint.getFiles()));
    this.#before.set(
      compilation,
      Array.from(files, (file) => [file, compilation.assets[file]]),
    );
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

function baseName(url: string): string {
  return path.posix.basename(withoutQuery(url));
}
