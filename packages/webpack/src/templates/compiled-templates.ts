import type { LoadedTemplate } from '@htmlweave/core/adapter';
import { FileStamps } from '@htmlweave/core/internal/templates';
import type { Compilation, Compiler } from 'webpack';
import { type ChildResult, compileInChild } from './child-compilation.ts';
import { failingTemplate } from './child-errors.ts';
import { statInput } from './input-files.ts';
import type { ChildTemplate } from './loader-needs.ts';
import { runnable } from './run-bundle.ts';

/** Keeps what the last child compilation made, as plain data, for as long as nothing that it read has changed. */
export class CompiledTemplates {
  #last: { key: string; result: ChildResult; stamp: string } | undefined;
  #templates = new Map<string, { code: string; render: LoadedTemplate }>();

  async load(compilation: Compilation, templates: ChildTemplate[]): Promise<Map<string, LoadedTemplate>> {
    const { compiler } = compilation;
    const key = JSON.stringify(templates);
    let result = await this.#stillGood(compiler, key);
    if (result) {
      for (const { name, content, info } of result.assets)
        compilation.emitAsset(name, new compiler.webpack.sources.RawSource(content), info);
    } else {
      this.#last = undefined;
      result = await compileInChild(compilation, templates);
      if (result.errors.length === 0) this.#last = { key, result, stamp: await stampOf(compiler, result) };
    }
    compilation.fileDependencies.addAll(result.files);
    compilation.contextDependencies.addAll(result.folders);
    compilation.missingDependencies.addAll(result.missing);

    const { errors, bundles } = result;
    if (errors.length > 0) return new Map(templates.map(({ request }) => [request, failingTemplate(errors)]));
    const earlier = this.#templates;
    this.#templates = new Map(
      bundles.map((bundle) => {
        const { template, code } = bundle;
        const known = earlier.get(template.request);
        return [template.request, known?.code === code ? known : { code, render: runnable(bundle) }];
      }),
    );
    return new Map(Array.from(this.#templates, ([request, { render }]) => [request, render]));
  }

  async #stillGood(compiler: Compiler, key: string): Promise<ChildResult | undefined> {
    if (this.#last?.key !== key) return undefined;
    const { result, stamp } = this.#last;
    // A file that was saved while it was being compiled has its new stamp already, but the watcher reports it.
    const disk = new FileStamps();
    if (result.files.some((file) => compiler.modifiedFiles?.has(file) && disk.isFile(file))) return undefined;
    return stamp === (await stampOf(compiler, result)) ? result : undefined;
  }
}

async function stampOf(compiler: Compiler, { files, folders, missing }: ChildResult): Promise<string> {
  const stats = await Promise.all([...files, ...missing].map((file) => statInput(compiler, file)));
  // The resolver lists the folders that it passed through as files, and what else is in them does not matter.
  const ofFiles = stats.map((stat) => (stat?.isFile() ? `${Number(stat.mtime)} ${stat.size}` : Boolean(stat)));
  const disk = new FileStamps();
  return [...ofFiles, ...folders.map((folder) => disk.stamp(folder))].join();
}
