import type { Options } from '@htmlweave/core';
import {
  type Content,
  type Host,
  HtmlweaveError,
  type Instance,
  renderWithAddOns,
  Weaver,
  withDefaults,
} from '@htmlweave/core/adapter';
import type { NormalizedOutputOptions, Plugin, PluginContext } from 'rollup';
import { loadCompat } from './add-ons.ts';
import { BuildInputs } from './build-inputs.ts';
import { describeBundle, outputPathOf } from './bundle.ts';
import { describeEntries, rollupGraph } from './entries.ts';
import type { Flavor, Generation } from './flavor.ts';
import { inputHooks } from './input-hooks.ts';
import { PLACEHOLDER } from './inputs.ts';
import { MissingFiles } from './missing-files.ts';
import { OutputFolder } from './output-folder.ts';

export function createInstance(userOptions: Options, { defaults }: Pick<Host, 'defaults'>): Instance {
  return { userOptions, options: withDefaults(userOptions, defaults) };
}

/** The one plugin that makes the pages of all instances in a config. */
export function buildPlugin(instances: Instance[], flavor: Flavor): Plugin {
  const { bundler, root, defaults } = flavor;
  const host = { bundler, root, defaults, compat: loadCompat };
  const weaver = new Weaver(host);
  for (const instance of instances) weaver.add(instance);
  const folders = new Map<string, OutputFolder>();
  /** Errors wait for `writeBundle`, so that `showErrors` has a page on disk to show them in. */
  const failures = new Map<string, Error[]>();
  /** What add-ons do once a folder's files are on disk. */
  const afterWrite = new Map<string, Array<() => Promise<Error[]>>>();
  /** The format whose pages each folder got in this build. */
  const formats = new Map<string, { format: string; pages: ReadonlyMap<string, string> }>();
  const missing = new MissingFiles();
  const { hooks, current: started } = inputHooks(weaver, flavor, {
    mayCreateEntries: instances.some(({ options }) => options.pages || options.entry || options.sources),
    planned({ watched, plan }, context) {
      // Rolldown starts a build for each output.
      if (bundler !== 'rolldown') formats.clear();
      afterWrite.clear();
      missing.reset();
      for (const file of [...watched]) missing.follow(file, context, watched);
      fail(context, plan.errors);
    },
  });

  const folderOf = (output: NormalizedOutputOptions): OutputFolder => {
    const folder = folders.get(outputPathOf(output)) ?? new OutputFolder(outputPathOf(output));
    folders.set(outputPathOf(output), folder);
    return folder;
  };

  async function generate(generation: Generation, isWrite: boolean): Promise<Error[]> {
    const { context, files, output } = generation;
    const current =
      started() ?? (await BuildInputs.create(weaver, flavor, { input: undefined, single: false }, context, false));
    if (!started() && current.plan.entries.length > 0) {
      throw new HtmlweaveError(
        'entry and sources add to the input, which a plugin in output.plugins cannot. Move it to plugins.',
      );
    }
    const graph = (flavor.graph ?? rollupGraph)(generation);
    for (const { facadeModuleId, fileName } of graph.chunks.values()) {
      if (facadeModuleId === PLACEHOLDER) for (const name of [fileName, `${fileName}.map`]) delete files[name];
    }
    const added = new Map<string, Content>();
    const withdrawn = new Set<string>();
    const watch = (file: string): void => missing.follow(file, context, current.watched);
    const entries = await describeEntries(graph, current.inputs, generation);
    const bundle = {
      ...describeBundle(generation, { root: flavor.root, entries, added, withdrawn, watch }),
      sharedCss: graph.sharedCss,
      built: (id: string) => current.trials.built(id, context),
    };
    const mode = flavor.mode ?? (context.meta.watchMode ? 'development' : 'production');
    const { errors, pages, removed, written } = await renderWithAddOns(
      {
        plan: current.plan,
        bundle: flavor.describe?.(bundle, generation) ?? bundle,
        built: { graph, format: output.format, mode },
      },
      host,
    );
    if (isWrite && written) afterWrite.set(bundle.outputPath, [...(afterWrite.get(bundle.outputPath) ?? []), written]);

    const other = formats.get(bundle.outputPath);
    const clash =
      other &&
      other.format !== output.format &&
      [...pages.keys()].find((name) => other.pages.has(name) && other.pages.get(name) !== pages.get(name));
    if (isWrite && clash) {
      throw new HtmlweaveError(
        `${clash}: the "${other.format}" and "${output.format}" outputs would both write this page. Give each its own folder, or move the plugin to one output's plugins.`,
      );
    }
    if (isWrite && pages.size > 0) formats.set(bundle.outputPath, { format: output.format, pages });
    folderOf(output).emit(context, added, [...removed, ...withdrawn], isWrite);
    return errors;
  }

  function fail(context: PluginContext, errors: Error[]): void {
    if (errors.length === 0) return;
    const message = errors.map((error) => error.message).join('\n\n');
    const error = Object.assign(new Error(message, { cause: errors[0]?.cause }), { stack: '' });
    // After a failure, Rollup watches only the files that the error lists.
    context.error(Object.assign(error, context.meta.watchMode && { watchFiles: [...(started()?.watched ?? [])] }));
  }

  return {
    name: 'htmlweave',
    ...hooks,
    generateBundle: {
      // Chunk code is not final, and other plugins' CSS not there, before this.
      order: 'post',
      async handler(output, files, isWrite) {
        const errors = await generate({ context: this, output, files }, isWrite);
        if (isWrite) failures.set(outputPathOf(output), [...(failures.get(outputPathOf(output)) ?? []), ...errors]);
        else fail(this, errors);
      },
    },
    async writeBundle(output) {
      await folderOf(output).finish(this.meta.watchMode);
      const errors = failures.get(outputPathOf(output))?.splice(0) ?? [];
      for (const written of afterWrite.get(outputPathOf(output))?.splice(0) ?? []) errors.push(...(await written()));
      fail(this, errors);
    },
    ...(bundler === 'rolldown' && { closeBundle: () => formats.clear() }),
    closeWatcher: () => missing.close(),
  };
}
