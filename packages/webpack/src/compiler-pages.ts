import path from 'node:path';
import {
  type Bundle,
  type HostDefaults,
  HtmlweaveError,
  type Instance,
  type Plan,
  type Setup,
  Weaver,
  withoutQuery,
} from '@htmlweave/core/adapter';
import type { Compilation, Compiler, EntryNormalized } from 'webpack';
import { AddOnGate, loadCompat } from './add-ons.ts';
import { describeBundle, type PreviousSources } from './bundle.ts';
import { declaredEntries, declaredRequests, EntryCreator, type StaticEntries } from './created-entries.ts';
import { isRspack } from './is-rspack.ts';
import { reportError, watchPath } from './report.ts';
import { wantsReloads } from './serving/dev-server.ts';
import type { PageReloader } from './serving/page-reloader.ts';
import { takeAssets } from './sources/assets.ts';
import { resolverOf } from './sources/resolve.ts';
import { TemplateCompiler } from './templates/template-compiler.ts';

export const DEFAULTS: HostDefaults = { title: 'Webpack App', sources: false };
const NAME = 'HtmlWebpackPlugin';
const TOO_LATE =
  "entry and sources cannot add entries here: the plugin was applied to a compiler that was set up already, or another plugin, such as DllPlugin, has taken over the entries. List it in the plugins of a config without one, or put the files in the config's own entry.";

/** Serves every plugin instance of one compiler with one set of taps. */
export class CompilerPages {
  readonly #compiler: Compiler;
  readonly #weaver: Weaver;
  readonly #creator: EntryCreator;
  readonly #addOns: AddOnGate;
  readonly #templates = new TemplateCompiler();
  /** The running compilation's work. Dropped when it is done, so that no compilation outlives its build. */
  #running: { compilation: Compilation; plan?: Promise<Plan> } | undefined;
  #previous: PreviousSources = new Map();
  #removed: string[] = [];
  #reloader: PageReloader | undefined;

  constructor(compiler: Compiler, pluginClass: object) {
    this.#compiler = compiler;
    const bundler = isRspack(compiler) ? 'rspack' : 'webpack';
    this.#weaver = new Weaver({ bundler, root: compiler.context, defaults: DEFAULTS, compat: loadCompat });
    this.#creator = new EntryCreator(compiler, (entries) => this.#plan(entries));

    compiler.hooks.thisCompilation.tap(NAME, (compilation) => this.#start(compilation));
    compiler.hooks.make.tapPromise(NAME, async (compilation) => {
      if (this.#creator.isAsked) return;
      const { entries } = await this.#plan(compiler.options.entry);
      if (entries.length > 0) reportError(compilation, new HtmlweaveError(TOO_LATE));
    });
    compiler.hooks.afterEmit.tapPromise(NAME, (compilation) => this.#removeOldPages(compilation));
    this.#addOns = new AddOnGate(compiler, pluginClass);
  }

  add(instance: Instance): void {
    this.#weaver.add(instance);
    this.#creator.add(instance);
    this.#addOns.add(instance);
  }

  #start(compilation: Compilation): void {
    const running: { compilation: Compilation; plan?: Promise<Plan> } = { compilation };
    this.#running = running;
    const stages = this.#compiler.webpack.Compilation;
    const at = (stage: number, step: (plan: Plan) => unknown): void =>
      compilation.hooks.processAssets.tapPromise({ name: NAME, stage }, async () => {
        this.#running = undefined;
        const plan = await running.plan;
        if (plan) await step(plan);
      });

    let built: Bundle['built'];
    at(stages.PROCESS_ASSETS_STAGE_ADDITIONAL - 1, (plan) => {
      built = takeAssets(plan.assets, compilation);
    });
    // Add-ons are ordered around this stage.
    at(
      stages.PROCESS_ASSETS_STAGE_OPTIMIZE_INLINE,
      (plan) => !plan.finalAssets && this.#render(compilation, plan, built),
    );
    // This one follows realContentHash, which edits and renames files.
    at(
      stages.PROCESS_ASSETS_STAGE_OPTIMIZE_HASH + 100,
      (plan) => plan.finalAssets && this.#render(compilation, plan, built),
    );
  }

  #plan(entries: EntryNormalized | StaticEntries): Promise<Plan> {
    const running = this.#running as { compilation: Compilation; plan?: Promise<Plan> };
    const { compilation } = running;
    const { mode } = this.#compiler.options;
    const setup: Setup = {
      mode: !mode || mode === 'production' ? 'production' : 'development',
      declared: declaredEntries(entries, this.#compiler.context),
      requests: declaredRequests(entries),
      // With no way to add entries, only files can be copied.
      ...(this.#creator.isAsked && { resolve: resolverOf(compilation) }),
      compilation,
      loadTemplates: (requests) => this.#templates.load(compilation, requests),
      watch: (file, kind) => watchPath(compilation, file, kind),
    };
    running.plan ??= this.#weaver.plan(setup);
    return running.plan;
  }

  async #render(compilation: Compilation, plan: Plan, built: Bundle['built']): Promise<void> {
    const sources: PreviousSources = new Map();
    const bundle = describeBundle(compilation, this.#previous, sources, plan.finalAssets);
    if (built) bundle.built = built;
    bundle.hooks = (page) => this.#addOns.hooksFor(compilation, page);
    const reloads = wantsReloads(this.#compiler);
    if (reloads) this.#reloader ??= new (await import('./serving/page-reloader.ts')).PageReloader();
    const finish = reloads ? this.#reloader?.attach(bundle, compilation) : undefined;
    const { errors, removed } = await plan.render(bundle);
    finish?.();
    if (this.#compiler.watchMode) this.#previous = sources;
    this.#removed.push(...removed);
    for (const error of errors) reportError(compilation, error);
  }

  /** Without `output.clean`, nothing else deletes a page that has left the list while watching. */
  async #removeOldPages(compilation: Compilation): Promise<void> {
    const { outputFileSystem, outputPath } = this.#compiler;
    for (const name of this.#removed.splice(0)) {
      if (compilation.getAsset(name)) continue;
      const file = path.join(compilation.getPath(outputPath, {}), withoutQuery(name));
      // It may be gone already, which is all that is wanted.
      await new Promise((resolve) =>
        outputFileSystem?.unlink ? outputFileSystem.unlink(file, resolve) : resolve(undefined),
      );
    }
  }
}
