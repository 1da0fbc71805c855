import type { Options } from '@htmlweave/core';
import type { Hooks, Instance } from '@htmlweave/core/adapter';
import { HtmlweaveError } from '@htmlweave/core/adapter';
import type { AddOn, HookName, Open } from '@htmlweave/core/internal/compat';
import { errorAt, isObject, messageOf } from '@htmlweave/core/internal/compat';
import { hookSetsOf } from './bridge.ts';
import { hiddenTagWarnings } from './hidden-tags.ts';
import { adviceFor, factsOf, nameOf } from './known-add-ons.ts';
import { setAssetJson, withOldHooksIfNeeded } from './old-hooks.ts';
import { callTap, hooksWith, type PageTaps, type Tap, type Tapped, tapsOf } from './taps.ts';
import { LackingError } from './webpack-parts.ts';

/** The add-ons in one `plugins` list, which may not have been validated yet. */
export function addOnsOf({ plugins }: Pick<Options, 'plugins'>): AddOn[] {
  const list: unknown[] = Array.isArray(plugins) ? plugins : [];
  return [...new Set(list)].filter((item): item is AddOn => isObject(item) && typeof item.apply === 'function');
}

/** Sees what an add-on made of a page hook's data. It may mend it, or throw. */
export type Review = (addOn: AddOn, hook: HookName, data: Open) => unknown;

interface Surroundings {
  /** The page hooks of the bundler's own HTML plugin. */
  nativeHooks?(compilation: Open): Hooks | undefined;
  review?: Review;
}

/** The compiler hooks in which an add-on is followed, and whether each is given the compilation. */
const FOLLOWED = {
  afterPlugins: false,
  initialize: false,
  beforeCompile: false,
  thisCompilation: true,
  compilation: true,
  make: true,
  finishMake: true,
  afterCompile: false,
  emit: false,
  afterEmit: false,
  done: false,
};

interface Work {
  /** The page taps that each listed add-on made. */
  claimed: Map<AddOn, PageTaps>;
  /** Those of all other plugins. */
  common?: PageTaps;
  /** By the add-ons of a page, so that pages with the same ones share compiled hooks. */
  merged: Map<string, Hooks | undefined>;
}

/**
 * The add-ons of one compiler. One that is listed in `plugins` gets the real compiler and compilation, since bundlers
 * key their state on those. What it taps while it runs is noted, and its page taps are kept for the pages that list it.
 */
export class AddOns {
  /** The listed add-on whose code is on the stack. */
  running: AddOn | undefined;
  readonly #compiler: Open;
  readonly #surroundings: Surroundings;
  readonly #numbers = new Map<AddOn, number>();
  readonly #warned = new WeakSet<AddOn>();
  readonly #work = new WeakMap<object, Work>();

  constructor(compiler: Open, surroundings: Surroundings) {
    this.#compiler = compiler;
    this.#surroundings = surroundings;
  }

  has(addOn: AddOn): boolean {
    return this.#numbers.has(addOn);
  }

  /** Applies it, unless that has been done. */
  apply(addOn: AddOn): void {
    if (this.has(addOn)) return;
    this.#numbers.set(addOn, this.#numbers.size);
    this.#as(addOn, undefined, () => addOn.apply(this.#compiler));
  }

  /** The taps of plugins that the bundler applied, then those of the page's own add-ons. */
  hooksFor(compilation: Open, page: Instance): Hooks | undefined {
    const work = this.#workOf(compilation);
    const listed = addOnsOf(page.options).filter((addOn) => this.has(addOn));
    const key = listed.map((addOn) => this.#numbers.get(addOn)).join();
    if (!work.merged.has(key)) {
      work.common ??= this.#commonTaps(compilation);
      const own = listed.flatMap((addOn) => work.claimed.get(addOn) ?? []);
      const helpers: PageTaps = [
        ['beforeAssetTagGeneration', { name: 'htmlweave', type: 'sync', fn: setAssetJson }],
        ...hiddenTagWarnings(listed, compilation, this.#warned),
      ];
      const taps = [...work.common, ...(own.length > 0 ? helpers : []), ...own];
      work.merged.set(key, taps.length > 0 ? hooksWith(taps) : undefined);
    }
    return work.merged.get(key);
  }

  #commonTaps(compilation: Open): PageTaps {
    const taps: PageTaps = [];
    for (const hooks of this.#hookSets(compilation)) {
      // A plugin that supports several HTML plugins may have given each the same function.
      const isNew = ([hook, tap]: PageTaps[0]): boolean =>
        !taps.some(([name, { fn }]) => name === hook && fn === tap.fn);
      taps.push(...tapsOf(hooks).filter(isNew));
    }
    return taps;
  }

  #hookSets(compilation: Open): Hooks[] {
    const native = this.#surroundings.nativeHooks?.(compilation);
    return [...hookSetsOf(compilation), ...(native ? [native] : [])];
  }

  #workOf(compilation: object): Work {
    const work = this.#work.get(compilation) ?? { claimed: new Map(), merged: new Map() };
    this.#work.set(compilation, work);
    return work;
  }

  /** Runs an add-on's code, and takes note of the taps that it has made by the time it returns. */
  #as<Result>(addOn: AddOn, compilation: Open, run: () => Result): Result {
    const hooks: Array<[string, Tapped | undefined]> = Object.keys(FOLLOWED).map((name) => [
      name,
      name in this.#compiler.hooks ? this.#compiler.hooks[name] : undefined,
    ]);
    hooks.push(['processAssets', compilation?.hooks.processAssets]);
    const pageTaps = compilation ? this.#hookSets(compilation).flatMap(tapsOf) : [];
    const known = new Set([...hooks.flatMap(([, hook]) => hook?.taps ?? []), ...pageTaps.map(([, tap]) => tap)]);
    try {
      return this.#whileRunning(addOn, run);
    } catch (error) {
      throw failure(addOn, error);
    } finally {
      for (const [name, hook] of hooks)
        for (const tap of hook?.taps ?? []) if (!known.has(tap)) this.#follow(addOn, name, tap, compilation);
      if (compilation) this.#claim(addOn, compilation, known);
    }
  }

  #whileRunning<Result>(addOn: AddOn, run: () => Result): Result {
    const outer = this.running;
    this.running = addOn;
    try {
      return run();
    } finally {
      this.running = outer;
    }
  }

  /** Makes a tap run as the add-on's. A hook reads `fn` when it is next called. */
  #follow(addOn: AddOn, hook: string, tap: Tap, owner: Open): void {
    const original = { ...tap };
    const compilationOf = ([first]: Open[]): Open =>
      hook === 'processAssets' ? owner : FOLLOWED[hook as keyof typeof FOLLOWED] ? first : undefined;
    const later = (parameters: unknown[]): Promise<unknown> =>
      this.#as(addOn, compilationOf(parameters), () => callTap(original, parameters)).catch((error) => {
        throw failure(addOn, error);
      });

    if (tap.type === 'promise') tap.fn = (...parameters) => later(parameters);
    else if (tap.type === 'async') {
      tap.fn = (...parameters) => {
        const done = parameters.pop();
        later(parameters).then((result) => done(null, result), done);
      };
    } else if (hook === 'compilation' || hook === 'thisCompilation') {
      tap.fn = (compilation, ...rest) => {
        const countTaps = (): number => this.#hookSets(compilation).flatMap(tapsOf).length;
        const call = (): void => original.fn(compilation, ...rest);
        this.#as(addOn, compilation, () => withOldHooksIfNeeded(compilation, call, countTaps));
      };
    } else tap.fn = (...parameters) => this.#as(addOn, compilationOf(parameters), () => original.fn(...parameters));
  }

  /** Takes its new page taps out of the hooks that all pages share. */
  #claim(addOn: AddOn, compilation: Open, known: Set<Tap>): void {
    const { claimed } = this.#workOf(compilation);
    for (const hooks of this.#hookSets(compilation)) {
      for (const [name, tap] of tapsOf(hooks)) {
        if (known.has(tap)) continue;
        const { taps } = hooks[name] as unknown as Tapped;
        taps.splice(taps.indexOf(tap), 1);
        const fn = (data: Open): Promise<unknown> => this.#callPageTap(addOn, name, tap, data);
        claimed.set(addOn, [...(claimed.get(addOn) ?? []), [name, { ...tap, type: 'promise', fn }]]);
      }
    }
  }

  async #callPageTap(addOn: AddOn, hook: HookName, tap: Tap, data: Open): Promise<unknown> {
    const returned = await this.#whileRunning(addOn, () => callTap(tap, [data])).catch((error) => {
      // The pipeline names the tap and the hook.
      throw error instanceof LackingError ? failure(addOn, error) : error;
    });
    const result = returned ?? data;
    if (!isObject(result)) return result;
    // Add-ons for version 4 build a new payload, without what version 5 added.
    if ('publicPath' in data) result.publicPath ??= data.publicPath;
    await this.#surroundings.review?.(addOn, hook, result);
    return result;
  }
}

function failure(addOn: AddOn, error: unknown): unknown {
  if (error instanceof HtmlweaveError) return error;
  const advice = error instanceof LackingError || factsOf(addOn).needsWebpack ? `\n${adviceFor(addOn)}` : '';
  return errorAt(`${nameOf(addOn)} failed`, new HtmlweaveError(messageOf(error) + advice, { cause: error }));
}
