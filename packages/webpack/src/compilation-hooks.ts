/** The way to add-ons. Their code is loaded only on a sign that the project has some. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Options } from '@htmlweave/core';
import { type Hooks, HtmlweaveError, type Instance } from '@htmlweave/core/adapter';
import type * as Shared from '@htmlweave/core/internal/add-ons';
import type { Compilation, Compiler } from 'webpack';
import { LinkedFiles } from './add-ons/linked-files.ts';
import { joinNativeIntegrity, nativeHooks, supplyWebpackParts, usesNativeHooks } from './add-ons/rspack.ts';
import { isRspack } from './is-rspack.ts';

const require = createRequire(import.meta.url);
let shared: typeof Shared | undefined;
let pluginClass: object | undefined;

/** `apply` and `getHooks` cannot wait for an `import()`. */
function load(): typeof Shared {
  // In the `htmlweave` package, the core is the folder beside this one.
  const beside = '../core/internal-add-ons.js';
  shared ??= require(
    existsSync(new URL(beside, import.meta.url)) ? beside : '@htmlweave/core/internal/add-ons',
  ) as typeof Shared;
  if (pluginClass) shared.addOwnClass(pluginClass);
  return shared;
}

function isLoaded(name: RegExp): boolean {
  return Object.keys(require.cache).some((file) => name.test(file));
}

function mayHaveAddOns(): boolean {
  return shared !== undefined || isLoaded(/html-webpack-(?:tags-)?plugin/);
}

export function getCompilationHooks(compilation: object): Hooks {
  return load().getCompilationHooks(compilation);
}

const hosts = new WeakMap<Compiler, AddOnHost>();

/** Applies the add-ons that an instance lists, and makes it known to those in the bundler's `plugins`. */
export function attachAddOns(compiler: Compiler, instance: Instance, type: object): void {
  pluginClass = type;
  const host = hosts.get(compiler) ?? new AddOnHost(compiler);
  hosts.set(compiler, host);
  const { pages } = instance.options as Options;
  for (const options of [instance.options, ...(Array.isArray(pages) ? pages : [])])
    if (listsAddOns(options)) host.apply(options);
}

/** Undefined if nothing is tapped for this page. */
export function requestedHooks(compilation: Compilation, page: Instance): Hooks | undefined {
  return hosts.get(compilation.compiler)?.hooksFor(compilation, page);
}

function listsAddOns(options: Options | undefined): boolean {
  return Array.isArray(options?.plugins) && options.plugins.some((plugin) => (plugin as Shared.AddOn)?.apply);
}

class AddOnHost {
  readonly #compiler: Compiler;
  readonly #listed = new Set<Shared.AddOn>();
  readonly #hasTaps = new WeakMap<Compilation, boolean>();
  #addOns: Shared.AddOns | undefined;
  #linked: LinkedFiles | undefined;

  constructor(compiler: Compiler) {
    this.#compiler = compiler;
    // Add-ons test `instanceof` when they are applied, or as a compilation starts.
    const introduce = (): void => void (mayHaveAddOns() && load().loadedCopies());
    introduce();
    compiler.hooks.thisCompilation.tap({ name: 'HtmlWebpackPlugin', stage: Number.MIN_SAFE_INTEGER }, (compilation) => {
      introduce();
      if (isRspack(compiler) && (this.#listed.size > 0 || isLoaded(/(?:favicons|preload)-webpack-plugin/)))
        supplyWebpackParts(compilation, load());
    });
  }

  get #applied(): Shared.AddOns {
    this.#addOns ??= new (load().AddOns)(this.#compiler, { nativeHooks });
    return this.#addOns;
  }

  apply(options: Options): void {
    this.#linked ??= new LinkedFiles(this.#compiler);
    for (const addOn of load().addOnsOf(options)) {
      if (this.#isCommon(addOn)) continue;
      this.#listed.add(addOn);
      this.#applied.apply(addOn);
    }
  }

  hooksFor(compilation: Compilation, page: Instance): Hooks | undefined {
    if (!this.#hasTaps.has(compilation)) {
      this.#linked?.note(compilation);
      joinNativeIntegrity(compilation, this.#listed, getCompilationHooks);
      this.#hasTaps.set(compilation, mayHaveAddOns() || usesNativeHooks(compilation));
    }
    if (listsAddOns(page.options)) this.#checkApplied(page);
    return this.#hasTaps.get(compilation) ? this.#applied.hooksFor(compilation, page) : undefined;
  }

  /** The bundler applies it too, and so it acts on every page. */
  #isCommon(addOn: Shared.AddOn): boolean {
    return this.#compiler.options.plugins.includes(addOn);
  }

  #checkApplied(page: Instance): void {
    const { addOnsOf, nameOf } = load();
    const late = addOnsOf(page.options).find((addOn) => !this.#listed.has(addOn) && !this.#isCommon(addOn));
    if (!late) return;
    throw new HtmlweaveError(
      `${nameOf(late)} was listed after the build had started, which is too late to apply it. Move it from the pages function to the "plugins" beside "pages", or make "pages" a list.`,
    );
  }
}
