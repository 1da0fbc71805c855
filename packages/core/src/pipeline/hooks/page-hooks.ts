import type * as Tapable from 'tapable';
import type { ResolvedOptions } from '../../model/config.ts';
import { HOOK_NAMES, type HookData, type HookName, type Hooks, type Plugin } from '../../model/config.ts';
import { loadPackage } from '../../model/load-package.ts';
import type { PageRun } from '../../model/page-run.ts';
import type { Build } from '../../model/plugin-api.ts';
import { followOutput } from '../options/script-loading.ts';
import { byStage, failure, unlessAbandoned } from './calling.ts';
import { checkHookData } from './check-data.ts';
import { pageBuild } from './plugin-build.ts';

type AnyHook = Tapable.AsyncSeriesWaterfallHook<[unknown]>;

export function createHooks(): Hooks {
  const { AsyncSeriesWaterfallHook } = loadPackage<typeof Tapable>('tapable');
  return Object.fromEntries(
    HOOK_NAMES.map((name) => [name, new AsyncSeriesWaterfallHook(['data'])]),
  ) as unknown as Hooks;
}

/** Items with `apply` are the adapter's to run. */
export function portablePlugins({ plugins }: ResolvedOptions): Plugin[] {
  return plugins?.filter((plugin): plugin is Plugin => Boolean(plugin) && !('apply' in (plugin as object))) ?? [];
}

/** Runs the hooks for one page: what was tapped through the bundler, then the page's portable plugins. */
export class PageHooks {
  readonly notes: Record<string, unknown> = {};
  readonly #run: PageRun;
  readonly #shared: Hooks | undefined;
  readonly #own: Plugin[];
  #build: Build | undefined;

  constructor(run: PageRun) {
    this.#run = run;
    this.#shared = run.site.bundle.hooks?.(run.page.plugin);
    this.#own = orderedPlugins(run.options);
  }

  uses(name: HookName): boolean {
    return this.#own.some((plugin) => plugin[name]) || this.#shared?.[name].isUsed() === true;
  }

  /** Adds what every hook is told of the page, and returns what the taps made of `given`. */
  async run<Name extends HookName, Given extends Omit<HookData[Name], 'outputName' | 'plugin'>>(
    name: Name,
    given: Given,
  ): Promise<Given> {
    if (!this.uses(name)) return given;
    const { outputName, page, site } = this.#run;
    const shared = this.#shared?.[name] as AnyHook | undefined;
    let data: unknown = { outputName, plugin: page.plugin, ...given };
    if (shared?.isUsed()) data = await callShared(shared, name, data);
    this.#build ??= pageBuild(this.#run, this.notes);
    for (const plugin of this.#own) if (plugin[name]) data = await callPlugin(plugin, name, data, this.#build);
    // Another compiler that shares the plugin may have had its turn meanwhile.
    followOutput(page.plugin, site.bundle.scriptLoading);
    return data as Given;
  }
}

/** By list, so that pages which inherit their plugins share the work. */
const pluginsByList = new WeakMap<object, Plugin[]>();

function orderedPlugins(options: ResolvedOptions): Plugin[] {
  if (!options.plugins) return [];
  const plugins = pluginsByList.get(options.plugins) ?? portablePlugins(options).sort(byStage);
  pluginsByList.set(options.plugins, plugins);
  return plugins;
}

async function callPlugin(plugin: Plugin, name: HookName, data: unknown, build: Build): Promise<unknown> {
  try {
    const returned: unknown = await unlessAbandoned(plugin[name]?.(data as never, build));
    // Nothing follows afterEmit, so whatever a one-line function happens to return there is no mistake.
    const result = returned === undefined || name === 'afterEmit' ? data : returned;
    checkHookData(name, result);
    return result;
  } catch (error) {
    throw failure(plugin.name, name, error);
  }
}

const runningTaps = new WeakMap<AnyHook, { name: string }>();

async function callShared(hook: AnyHook, name: HookName, data: unknown): Promise<unknown> {
  let running = runningTaps.get(hook);
  if (!running) {
    const latest = { name: '' };
    hook.intercept({
      tap(tap) {
        latest.name = tap.name;
      },
    });
    runningTaps.set(hook, latest);
    running = latest;
  }
  try {
    const result = await unlessAbandoned(hook.promise(data));
    checkHookData(name, result);
    return result;
  } catch (error) {
    throw failure(running.name, name, error);
  }
}
