import path from 'node:path';
import { Markup } from '@htmlweave/core';
import type { Asset, Compilation, Compiler } from 'webpack';

/** An add-on that inlines a file deletes it, though a page that does not list the add-on may still link to it. */
export class LinkedFiles {
  readonly #before = new WeakMap<Compilation, Array<Readonly<Asset>>>();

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
    const assets = [...files].flatMap((file) => compilation.getAsset(file) ?? []);
    // Rspack reads an asset's source when it is asked for.
    this.#before.set(
      compilation,
      assets.map(({ name, source, info }) => ({ name, source, info })),
    );
  }

  #restore(compilation: Compilation): void {
    const deleted = this.#before.get(compilation)?.filter(({ name }) => !compilation.getAsset(name)) ?? [];
    this.#before.delete(compilation);
    if (deleted.length === 0) return;
    const linked = new Set<string>();
    for (const name of Object.keys(compilation.assets).filter((file) => /\.html?(?:\?|$)/.test(file))) {
      const markup = new Markup(compilation.getAsset(name)?.source.source().toString() ?? '');
      for (const { attributes } of markup.find('script', 'link'))
        linked.add(baseName(attributes.src ?? attributes.href ?? ''));
    }
    for (const { name, source, info } of deleted)
      if (linked.has(baseName(name)) || linked.has(encodeURIComponent(baseName(name))))
        compilation.emitAsset(name, source, info);
  }
}

function baseName(url: string): string {
  return path.posix.basename(url.replace(/\?.*/, ''));
}
