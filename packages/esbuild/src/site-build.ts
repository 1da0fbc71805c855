import { createRequire } from 'node:module';
import path from 'node:path';
import {
  type Bundle,
  ChangeSignal,
  entriesOf,
  type Host,
  type HostDefaults,
  type Instance,
  locate,
  type Mode,
  type OutputFiles,
  type Plan,
  renderWithAddOns,
  Weaver,
  withReloadScript,
} from '@htmlweave/core/adapter';
import type { BuildOptions, OnEndResult, PartialMessage, PluginBuild } from 'esbuild';
import { nameOf, readChunks } from './chunks.ts';
import { CreatedEntries, UNWANTED } from './created-entries.ts';
import { addEntryPoints, declaredEntries, type EntryPoint, ownOptions } from './entry-points.ts';
import { buildLate } from './late-build.ts';
import { assetName, Output, type Result } from './output.ts';

export const DEFAULTS: HostDefaults = { title: 'App', sources: false };
/**
 * An entry point of our own. Only a module can give esbuild a file to watch, and its server tells browsers only of
 * changes to its own outputs. So this one watches the signal, and its text changes with the pages' files.
 */
const BEACON = 'htmlweave-beacon.txt';
const RELOAD = '<script>new EventSource("/esbuild").addEventListener("change", () => location.reload())</script>';

/** Makes the pages of one call of `build` or `context`. */
export class SiteBuild {
  readonly #build: PluginBuild;
  readonly #host: Host;
  readonly #weaver: Weaver;
  readonly #mode: Mode;
  readonly #reloads: boolean;
  readonly #mayChangeEntries: boolean;
  readonly #signal = new ChangeSignal();
  readonly #given: BuildOptions;
  #declared = new Map<string, EntryPoint>();
  #output: Output | undefined;
  #isContext: boolean | undefined;

  constructor(build: PluginBuild, instances: Instance[], reloads: boolean) {
    this.#build = build;
    this.#given = { ...ownOptions(build.initialOptions) };
    const compat: Host['compat'] = () => createRequire(import.meta.url)('@htmlweave/compat');
    this.#host = { bundler: 'esbuild', root: this.#given.absWorkingDir ?? process.cwd(), defaults: DEFAULTS, compat };
    this.#weaver = new Weaver(this.#host);
    for (const instance of instances) this.#weaver.add(instance);
    this.#mode = modeOf(this.#given);
    this.#reloads = reloads;
    this.#mayChangeEntries = instances.some(({ options: { pages, sources } }) =>
      Array.isArray(pages) ? sources || pages.some((page) => page?.sources) : sources || pages,
    );
  }

  async setUp(): Promise<void> {
    const build = this.#build;
    const signal = this.#signal;
    let plan = await this.#plan();
    const created = new CreatedEntries(plan.entries);
    const beacon = { in: BEACON, out: 'htmlweave-beacon' };
    const changes = addEntryPoints(ownOptions(build.initialOptions), [...created.fixed.values(), beacon]);
    let options: BuildOptions | undefined;
    let edits = 0;
    let before: string[] = [];

    build.onStart(async () => {
      const hasChanges = signal.hasChanges();
      if (hasChanges) edits++;
      before = signal.paths;
      if (options || hasChanges) plan = await this.#plan();
      // By now every plugin has had its say, and esbuild has read the options.
      options ??= { ...build.initialOptions, ...changes };
      ownOptions(build.initialOptions);
      created.update(plan.entries);
    });
    build.onResolve({ filter: /^htmlweave-beacon\.txt$/ }, () => ({ path: BEACON, namespace: UNWANTED }));
    build.onLoad({ filter: /^/, namespace: UNWANTED }, ({ path: file }) =>
      file === BEACON ? { contents: String(edits), loader: 'copy', watchFiles: [signal.file] } : { contents: '' },
    );
    if (this.#mayChangeEntries) {
      created.dropUnused(build);
      created.inline.setup(build);
    }
    build.onEnd(async (result) => {
      // A single build is over by now, and refuses to resolve.
      this.#isContext ??= await build.resolve(BEACON, { kind: 'entry-point' }).then(Boolean, () => false);
      const failed = result.errors.length > 0;
      const report = failed || !options ? undefined : await this.#finish(result as Result, options, plan, created);
      // The pages that were not made still depend on their files.
      if (failed || report?.errors?.length) for (const file of before) signal.watch(file);
      if (this.#isContext) signal.start();
      return report;
    });
    build.onDispose(() => signal.close());
  }

  #plan(): Promise<Plan> {
    const { root } = this.#host;
    this.#signal.reset();
    this.#declared = declaredEntries(this.#given, root);
    const declared = new Map([...this.#declared].map(([name, point]) => [name, path.resolve(root, point.in)]));
    return this.#weaver.plan({ mode: this.#mode, declared, watch: (file) => this.#signal.watch(file) });
  }

  async #finish(result: Result, options: BuildOptions, plan: Plan, created: CreatedEntries): Promise<OnEndResult> {
    const { root } = this.#host;
    const folders = { root, outputPath: path.resolve(root, options.outdir as string) };
    const watching = this.#isContext === true;
    const watch = (file: string): void => void (watching && this.#signal.watch(file));
    this.#output ??= new Output(folders);
    const files = this.#output.open(result);
    const outputs = { ...result.metafile.outputs };
    for (const [file, { entryPoint, inputs }] of Object.entries(outputs)) {
      if (!(entryPoint ?? Object.keys(inputs)[0])?.startsWith(`${UNWANTED}:`)) continue;
      for (const name of [file, `${file}.map`]) files.members.deleteAsset(nameOf(name, folders));
      delete outputs[file];
    }
    delete result.metafile.inputs[`${UNWANTED}:${BEACON}`];

    const errors: PartialMessage[] = [];
    const warnings: PartialMessage[] = [];
    const { all, late } = created.points();
    let written: (() => Promise<Error[]>) | undefined;
    try {
      if (late.length > 0) {
        const plugins = [created.inline, ...(options.plugins ?? []).filter(({ name }) => name !== 'htmlweave')];
        const bundle = options.bundle ?? true;
        const built = await buildLate(this.#build, { ...options, bundle, entryPoints: late, plugins }, watch);
        warnings.push(...built.warnings);
        if (errors.push(...built.errors) > 0 || !('metafile' in built)) return { errors, warnings };
        Object.assign(outputs, built.metafile.outputs);
        for (const file of built.outputFiles ?? []) files.members.emitAsset(nameOf(file.path, folders), file.contents);
      }
      const { graph, roots } = readChunks(outputs, new Map([...this.#declared, ...all]), folders);
      const format = formatOf(options);
      const warn = (message: string): void => void warnings.push(this.#message(message));
      if (format === 'cjs') warn('A browser cannot run "cjs" output without a loader. Use the format "esm" or "iife".');
      const entries = entriesOf(graph, roots, { format, exists: files.members.hasAsset });
      const bundle = {
        ...this.#describe(files, options),
        outputPath: folders.outputPath,
        entries,
        watching,
        watch,
        warn,
      };
      const outcome = await renderWithAddOns({ plan, bundle, built: { graph, format, mode: this.#mode } }, this.#host);
      errors.push(...outcome.errors.map((error) => this.#message(error)));
      written = result.outputFiles ? undefined : outcome.written;
    } catch (error) {
      errors.push(this.#message(error as Error));
    } finally {
      this.#output.close(result, files, { failed: errors.length > 0, watching });
    }
    for (const error of (await written?.()) ?? []) errors.push(this.#message(error));
    return { errors, warnings };
  }

  #describe(
    { members }: OutputFiles,
    options: BuildOptions,
  ): Omit<Bundle, 'outputPath' | 'entries' | 'watching' | 'watch' | 'warn'> {
    return {
      ...members,
      minify: (!this.#isContext || this.#mode === 'production') && 'safe',
      scriptLoading: formatOf(options) === 'es' ? 'module' : 'defer',
      publicPath: (toRoot) => options.publicPath || toRoot,
      emitFile: (file, read) => {
        const content = read();
        const name = assetName(file, content, options, this.#host.root);
        members.emitAsset(name, content);
        return name;
      },
      finishPage: (html, { name }) => (this.#reloads && this.#isContext ? withReloadScript(html, name, RELOAD) : html),
    };
  }

  #message(report: Error | string): PartialMessage {
    return { ...locate(report, this.#host.root), detail: typeof report === 'string' ? undefined : report };
  }
}

/** What the bundled code finds in `process.env.NODE_ENV`: esbuild sets it by whether it minifies. */
function modeOf({ define, minify, minifyWhitespace, minifyIdentifiers, minifySyntax }: BuildOptions): Mode {
  const defined = define?.['process.env.NODE_ENV'];
  const minifies = minify || (minifyWhitespace && minifyIdentifiers && minifySyntax);
  return (defined ? defined.includes('production') : minifies) ? 'production' : 'development';
}

/** As Rollup names it. Code that is not bundled keeps its imports. */
function formatOf({ format, bundle, platform = 'browser' }: BuildOptions): string {
  const chosen = format ?? (bundle ? { browser: 'iife', node: 'cjs', neutral: 'esm' }[platform] : 'esm');
  return chosen === 'esm' ? 'es' : chosen;
}
