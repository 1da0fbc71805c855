import type { Job, Outcome } from '@htmlweave/core/adapter';
import { type Bundle, type Host, HtmlweaveError, type Instance, type Rendered } from '@htmlweave/core/adapter';
import { type AddOn, messageOf, type Open } from '@htmlweave/core/internal/compat';
import { AddOns, addOnsOf } from '../add-ons/add-ons.ts';
import { getCompilationHooks, loadedCopies } from '../add-ons/bridge.ts';
import { adviceFor, factsOf, nameOf } from '../add-ons/known-add-ons.ts';
import { acceptEntrypoints } from '../add-ons/webpack-parts.ts';
import { Assets } from './assets.ts';
import { createCompilation } from './compilation.ts';
import { createCompiler, PAGE_STAGE } from './compiler.ts';
import { ModulePages } from './module-pages.ts';

const NAME = 'HtmlWebpackPlugin';
const FIRST = { name: NAME, stage: Number.MIN_SAFE_INTEGER };

interface Applied {
  list: AddOn[];
  compiler: Open;
  addOns: AddOns;
}

/** Runs html-webpack-plugin's add-ons against a compiler and compilation in webpack's shape. */
export class AddOnHost {
  readonly #host: Host;
  readonly #warned = new Set<AddOn | undefined>();
  #applied: Applied | undefined;
  #pages: ModulePages | undefined;
  /** Add-ons keep state from one hook to the next, so outputs and requests take turns. */
  #turn: Promise<unknown> = Promise.resolve();

  constructor(host: Host) {
    this.#host = host;
  }

  render(job: Job): Promise<Outcome> {
    return this.#inTurn(() =>
      this.#render(job).catch((error) => ({ errors: [asError(error)], pages: new Map(), removed: [] })),
    );
  }

  async #render(given: Job): Promise<Outcome> {
    let hash: string | undefined;
    const bundle: Bundle = Object.create(given.bundle);
    bundle.hash = () => {
      hash ??= given.bundle.hash();
      return hash;
    };
    const job = { ...given, bundle };
    const output = { path: bundle.outputPath, publicPath: publicPathOf(job) };
    const { compiler, addOns } = this.#apply(job, output);
    const enter = (): void => {
      Object.assign(compiler.options.output, output);
      compiler.outputPath = output.path;
    };
    enter();

    const assets = new Assets(bundle);
    const needsBundle = (): void => {
      if (!job.built && addOns.running) this.#skip(job, addOns.running, 'it works on the files of a build');
    };
    const compilation = createCompilation(compiler, job, assets, needsBundle);
    this.#pages = new ModulePages(job, assets, (addOn, reason) => this.#skip(job, addOn, reason));
    followPages(compilation, this.#pages);
    bundle.hooks = (page) => (addOnsOf(page.options).length > 0 ? addOns.hooksFor(compilation, page) : undefined);
    bundle.emitPage = (name, html) => {
      assets.pages.set(name, html);
      given.bundle.emitPage(name, html);
    };

    let rendered: Rendered | undefined;
    compilation.hooks.processAssets.tapPromise({ name: NAME, stage: PAGE_STAGE }, async () => {
      rendered = await job.plan.render(bundle, job.only);
      enter();
    });
    try {
      compiler.hooks.thisCompilation.call(compilation);
      compiler.hooks.compilation.call(compilation);
      await compiler.hooks.make.promise(compilation);
      await compilation.hooks.processAssets.promise(compilation.assets);
      compilation.hooks.afterProcessAssets.call(compilation.assets);
      await compiler.hooks.afterCompile.promise(compilation);
      if (job.built) await compiler.hooks.emit.promise(compilation);
      assets.finish();
    } finally {
      this.#pages = undefined;
      watchDependencies(compilation, bundle);
    }

    const { errors, removed } = rendered as Rendered;
    const written = async (): Promise<Error[]> => {
      enter();
      await compiler.hooks.afterEmit.promise(compilation).catch((error: unknown) => compilation.errors.push(error));
      return takeReports(compilation, bundle);
    };
    return {
      errors: [...errors, ...takeReports(compilation, bundle)],
      pages: assets.pages,
      removed,
      written: () => this.#inTurn(written),
    };
  }

  /** A `pages` function may list other add-ons each time, and taps cannot be taken back, so those get a new compiler. */
  #apply(job: Job, output: { path: string; publicPath: string }): Applied {
    const { plan, bundle, built } = job;
    const list = [...new Set(plan.pages.flatMap(({ options }) => addOnsOf(options)))];
    const earlier = this.#applied;
    if (earlier?.list.length === list.length && list.every((addOn, index) => addOn === earlier.list[index]))
      return earlier;

    const compiler = createCompiler({
      context: this.#host.root,
      mode: built?.mode ?? 'development',
      entryNames: [...bundle.entries.keys()],
      output,
      page: plan.pages[0] as Instance,
    });
    const addOns = new AddOns(compiler, { review: (...seen) => this.#pages?.review(...seen) });
    loadedCopies();
    acceptEntrypoints();
    const lateTaps = (): number => compiler.hooks.emit.taps.length + compiler.hooks.afterEmit.taps.length;
    for (const addOn of list) {
      const { needsWebpack, needsBuild } = factsOf(addOn);
      if (needsWebpack && built) throw this.#unable(addOn, needsWebpack);
      const reason = built ? undefined : (needsWebpack ?? needsBuild);
      if (reason) {
        this.#skip(job, addOn, reason);
        continue;
      }
      const before = lateTaps();
      addOns.apply(addOn);
      if (!built && lateTaps() > before) this.#skip(job, addOn, 'it works on the files of a build');
      const externals = Object.keys(compiler.options.externals ?? {});
      if (externals.length > 0) {
        throw this.#unable(
          addOn,
          `it adds "${externals[0]}" to webpack's externals. Set that in the bundler's own "external" option`,
        );
      }
    }
    compiler.hooks.afterPlugins.call(compiler);
    compiler.hooks.initialize.call();
    this.#applied = { list, compiler, addOns };
    return this.#applied;
  }

  #unable(addOn: AddOn, reason: string): Error {
    return new HtmlweaveError(`${nameOf(addOn)} cannot run on ${this.#host.bundler}: ${reason}. ${adviceFor(addOn)}`);
  }

  #skip({ bundle }: Job, addOn: AddOn, reason: string): void {
    if (this.#warned.has(addOn)) return;
    this.#warned.add(addOn);
    bundle.warn(`[htmlweave] The dev server does not show the effect of ${nameOf(addOn)}: ${reason}.`);
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => {});
    return result;
  }
}

/** Rollup has no public path, so there the pages' option stands for it. */
function publicPathOf({ plan, bundle }: Job): string {
  const pages = plan.pages.filter(({ options }) => addOnsOf(options).length > 0);
  const written = new Set(pages.map(({ userOptions }) => userOptions.publicPath));
  const [shared] = written.size === 1 ? written : [];
  return typeof shared === 'string' && shared !== 'auto' ? shared : bundle.publicPath('', shared === 'auto');
}

function followPages(compilation: Open, pages: ModulePages): void {
  const hooks = getCompilationHooks(compilation);
  hooks.beforeAssetTagGeneration.tap(FIRST, (data) => {
    // Add-ons put this in front of their own URLs, so for a page in a subfolder it must lead out of it.
    compilation.outputOptions.publicPath = data.assets.publicPath;
    pages.start(data);
    return data;
  });
  hooks.alterAssetTags.tap(FIRST, (data) => {
    pages.keepClassic(data);
    return data;
  });
}

function watchDependencies(compilation: Open, bundle: Bundle): void {
  for (const file of compilation.fileDependencies) bundle.watch(file, 'file');
  for (const folder of compilation.contextDependencies) bundle.watch(folder, 'folder');
  for (const file of compilation.missingDependencies) bundle.watch(file, 'missing');
}

function takeReports(compilation: Open, bundle: Bundle): Error[] {
  for (const warning of compilation.warnings.splice(0)) bundle.warn(`[htmlweave] ${messageOf(warning)}`);
  return compilation.errors.splice(0).map(asError);
}

function asError(thrown: unknown): Error {
  return thrown instanceof HtmlweaveError ? thrown : new HtmlweaveError(messageOf(thrown), { cause: thrown });
}
