import { readdirSync } from 'node:fs';
import path from 'node:path';
import type { CreatedEntry, Instance, Plan } from '@htmlweave/core/adapter';
import type { Compiler, EntryNormalized } from 'webpack';
import { fileRequest, matchesRule } from './module-rules.ts';
import { isHot } from './serving/dev-server.ts';

export type StaticEntries = Exclude<EntryNormalized, CallableFunction>;

export function declaredEntries(entries: EntryNormalized, context: string): Map<string, string | undefined> {
  return new Map(
    Object.entries(typeof entries === 'function' ? {} : entries).map(([name, { import: requests = [] }]) => [
      name,
      requests.length === 1 ? path.resolve(context, requests[0] as string) : undefined,
    ]),
  );
}

/** Adds the entries that `entry` and `sources` ask for, anew for each build. */
export class EntryCreator {
  /** Some instance may create entries, so the plan is made when the bundler asks for them. */
  active = false;
  readonly #compiler: Compiler;

  constructor(compiler: Compiler, plan: (declared: StaticEntries) => Promise<Plan>) {
    this.#compiler = compiler;
    // Defaults are filled in after plugins are applied, so this is the only time to see that the config has no entry.
    const written = compiler.options.entry;
    const hadNone = typeof written !== 'function' && Object.keys(written).join() === 'main' && !written.main?.import;

    compiler.hooks.entryOption.tap('HtmlWebpackPlugin', (context, configured) => {
      if (!this.active) return undefined;
      if (!('rspackVersion' in compiler.webpack))
        compiler.hooks.normalModuleFactory.tap('HtmlWebpackPlugin', (factory) =>
          // Early webpack 5 takes the start of a data: URI for the folder of an inline script.
          factory.hooks.beforeResolve.tap('HtmlWebpackPlugin', (data) => {
            if (data.context.startsWith('data:')) data.context = context;
          }),
        );
      const isDefault =
        hadNone &&
        typeof configured !== 'function' &&
        Object.keys(configured).join() === 'main' &&
        configured.main?.import?.join() === './src';
      const takesOver = isDefault || typeof configured === 'function';
      new compiler.webpack.DynamicEntryPlugin(context, async () => {
        const own = typeof configured === 'function' ? await configured() : configured;
        const fallback = isDefault ? defaultEntry(context, compiler.options.resolve.extensions) : undefined;
        const declared = isDefault ? (fallback ?? {}) : own;
        const planned = await plan(declared);
        const unwanted = isDefault && !planned.usesDeclared;
        return { ...(takesOver && !unwanted ? declared : {}), ...this.#describe(planned.entries) };
      }).apply(compiler);
      return takesOver || undefined;
    });
  }

  add({ options }: Instance): void {
    if (options.pages || options.entry || options.sources) this.active = true;
  }

  #describe(entries: CreatedEntry[]): StaticEntries {
    const { optimization } = this.#compiler.options;
    const described: StaticEntries = {};
    for (const { name, file, code, linked, sharesPage } of entries) {
      if (linked && !this.#loadsCss(file)) continue;
      // The name in front of `!=!` lets the user's rules for scripts apply to an inline one.
      const request =
        code === undefined
          ? fileRequest(file)
          : `./${path.basename(file)}!=!data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
      // With a runtime each, a module that two entries import would run twice, and only one would get hot updates.
      const sharesRuntime = sharesPage && !optimization.runtimeChunk && (!linked || isHot(this.#compiler));
      described[name] = { import: [request], ...(sharesRuntime && { runtime: 'page-runtime' }) };
    }
    return described;
  }

  #loadsCss(file: string): boolean {
    const { module, experiments } = this.#compiler.options;
    return (
      matchesRule(module.rules, file) ||
      (Boolean(experiments.css) && file.endsWith('.css') && !('rspackVersion' in this.#compiler.webpack))
    );
  }
}

/** What the bundler's default entry, `./src`, leads to. A site whose pages bring their own entries need not have it. */
function defaultEntry(context: string, extensions: string[] = []): StaticEntries | undefined {
  try {
    const names = readdirSync(path.join(context, 'src'));
    const resolved = extensions.map((ending) => `index${ending}`).find((name) => names.includes(name));
    // Not a page's template or data, which recent versions also resolve.
    const index =
      resolved?.replace(/.*\.(?:html|css|json)$/, '') || names.find((name) => /^index\.[cm]?[jt]sx?$/.test(name));
    return index ? { main: { import: [`./src/${index}`] } } : undefined;
  } catch {
    return undefined;
  }
}
