import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { type CreatedEntry, type Instance, type Plan, withoutQuery } from '@htmlweave/core/adapter';
import type { Compiler, EntryNormalized } from 'webpack';
import { isRspack } from './is-rspack.ts';
import { matchesRule } from './module-rules.ts';
import { isHot } from './serving/dev-server.ts';
import { assetsEntry, runsModules } from './sources/assets.ts';
import { entryRequest } from './sources/requests.ts';

const NAME = 'HtmlWebpackPlugin';
const SCRIPT_ENDINGS = ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.cts', '.tsx'];

export type StaticEntries = Exclude<EntryNormalized, CallableFunction>;

export function declaredEntries(entries: EntryNormalized, context: string): Map<string, string | undefined> {
  return new Map(
    Object.entries(typeof entries === 'function' ? {} : entries).map(([name, { import: requests = [] }]) => [
      name,
      requests.length === 1 ? path.resolve(context, requests[0] as string) : undefined,
    ]),
  );
}

export function declaredRequests(entries: EntryNormalized): Map<string, string[]> {
  return new Map(
    Object.entries(typeof entries === 'function' ? {} : entries).map(([name, entry]) => [name, entry.import ?? []]),
  );
}

/** Adds the entries that `entry` and `sources` ask for, anew for each build. */
export class EntryCreator {
  /** The plan is made when the bundler asks for its entries. */
  isAsked = false;
  readonly #compiler: Compiler;
  readonly #plan: (declared: StaticEntries) => Promise<Plan>;
  readonly #hadNone: boolean;
  #mayCreate = false;
  #hasSources = false;

  constructor(compiler: Compiler, plan: (declared: StaticEntries) => Promise<Plan>) {
    this.#compiler = compiler;
    this.#plan = plan;
    // Defaults are filled in after plugins are applied, so this is the only time to see that the config has no entry.
    const written = compiler.options.entry;
    this.#hadNone = typeof written !== 'function' && Object.keys(written).join() === 'main' && !written.main?.import;
    // After other plugins' taps, which an answer of true would skip, and before the bundler's own.
    compiler.hooks.afterEnvironment.tap(NAME, () =>
      compiler.hooks.entryOption.tap(
        NAME,
        (context, configured) => (this.#mayCreate && this.#install(context, configured)) || undefined,
      ),
    );
  }

  /** Returns whether the config's own entries are now added here too. */
  #install(context: string, configured: EntryNormalized): boolean {
    const compiler = this.#compiler;
    this.isAsked = true;
    if (!isRspack(compiler))
      compiler.hooks.normalModuleFactory.tap(NAME, (factory) =>
        // Early webpack 5 takes the start of a data: URI for the folder of an inline script.
        factory.hooks.beforeResolve.tap(NAME, (data) => {
          if (data.context.startsWith('data:')) data.context = context;
        }),
      );
    // In a page, a path from the root is one from the project's. Only webpack has that by default.
    // A rule for inline code would not do: no rule applies to the module that CSS is extracted from.
    else if (this.#hasSources) compiler.options.resolve.roots = [...(compiler.options.resolve.roots ?? []), context];
    const isDefault =
      this.#hadNone &&
      typeof configured !== 'function' &&
      Object.keys(configured).join() === 'main' &&
      configured.main?.import?.join() === './src';
    const takesOver = isDefault || typeof configured === 'function';
    new compiler.webpack.DynamicEntryPlugin(context, async () => {
      const own = typeof configured === 'function' ? await configured() : configured;
      const declared = isDefault ? defaultEntry(context, compiler.options.resolve.extensions) : own;
      const planned = await this.#plan(declared);
      const unwanted = isDefault && !planned.usesDeclared;
      return {
        ...(takesOver && !unwanted ? declared : {}),
        ...this.#describe(planned.entries),
        ...assetsEntry(planned.assets, compiler),
      };
    }).apply(compiler);
    return takesOver;
  }

  add({ options }: Instance): void {
    if (options.pages || options.entry || options.sources) this.#mayCreate = true;
    if (options.sources) this.#hasSources = true;
  }

  #describe(entries: CreatedEntry[]): StaticEntries {
    const { optimization, output } = this.#compiler.options;
    const hot = isHot(this.#compiler);
    const sharingScripts = entries.filter(({ sharesPage, linked }) => sharesPage && !linked).length;
    const hasOneName = typeof output.filename === 'string' && !output.filename.includes('[');
    const described: StaticEntries = {};
    for (const entry of entries) {
      const { name, file, linked, sharesPage } = entry;
      if (linked && !this.#loadsCss(file)) continue;
      // Early webpack 5 writes file: URLs into extracted CSS, so a plain style is better left as it is.
      if (linked && entry.optional && entry.code !== undefined && !runsModules(this.#compiler)) continue;
      // With a runtime each, a module that two entries import would run twice, and only one would get hot updates.
      const sharesRuntime = sharesPage && !optimization.runtimeChunk && (hot || (!linked && sharingScripts > 1));
      described[name] = {
        import: [entryRequest(entry, this.#compiler.context)],
        ...(sharesRuntime && { runtime: 'page-runtime' }),
        // The one name is for the script.
        ...(hasOneName && entry.optional && { filename: '[name].js' }),
        ...(hasOneName && linked && { filename: '[name].css.js' }),
      };
    }
    return described;
  }

  #loadsCss(id: string): boolean {
    const file = existsSync(id) ? id : withoutQuery(id);
    const { module, experiments } = this.#compiler.options;
    return (
      matchesRule(module.rules, file, id.slice(file.length)) ||
      (Boolean(experiments.css) && file.endsWith('.css') && !isRspack(this.#compiler))
    );
  }
}

/** What the bundler's default entry, `./src`, leads to. A site whose pages bring their own entries need not have it. */
function defaultEntry(context: string, resolved: string[] = []): StaticEntries {
  // Recent versions also resolve what may be a page's template or data.
  const endings = [...resolved.filter((ending) => !/^\.(?:html|css|json)$/.test(ending)), ...SCRIPT_ENDINGS];
  const exists = (name: string): boolean => existsSync(path.join(context, name));
  const file = ['./src', './src/index'].flatMap((name) => endings.map((ending) => name + ending)).find(exists);
  const request = namesMain(path.join(context, 'src/package.json')) ? './src' : file;
  return request ? { main: { import: [request] } } : {};
}

function namesMain(manifest: string): boolean {
  return existsSync(manifest) && /"(?:main|module|browser)"\s*:\s*"/.test(readFileSync(manifest, 'utf8'));
}
