/** The way to add-ons. @htmlweave/compat runs them, and is loaded only on a sign that the project has some. */
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type * as Shared from '@htmlweave/compat/internal/webpack';
import type { Options } from '@htmlweave/core';
import type { Compat, Hooks, Instance } from '@htmlweave/core/adapter';
import type { Open } from '@htmlweave/core/internal/compat';
import type { Compilation, Compiler } from 'webpack';
import { isRspack } from './is-rspack.ts';
import { reportWarning } from './report.ts';

// `apply`, `getHooks` and a template's variables cannot wait for an `import()`.
const require = createRequire(import.meta.url);
const CANNOT_LOOK =
  '[htmlweave] require.cache does not list the loaded modules here, so add-ons that import html-webpack-plugin cannot be found and will not run. Alias html-webpack-plugin to @htmlweave/html-webpack-plugin, which needs no search.';
let shared: typeof Shared | undefined;
let pluginClass: object | undefined;

export function loadCompat(): Compat {
  return require('@htmlweave/compat');
}

function load(): typeof Shared {
  shared ??= require('@htmlweave/compat/internal/webpack') as typeof Shared;
  if (pluginClass) shared.addOwnClass(pluginClass);
  return shared;
}

export function getCompilationHooks(compilation: object): Hooks {
  return load().getCompilationHooks(compilation);
}

/** Looks for signs of add-ons in one compiler. */
export class AddOnGate {
  readonly #compiler: Compiler;
  readonly #hasSigns = new WeakMap<Compilation, boolean>();
  #addOns: Shared.CompilerAddOns | undefined;

  /** `type` is the plugin's class, which add-ons in the bundler's `plugins` look for. */
  constructor(compiler: Compiler, type: object) {
    this.#compiler = compiler;
    pluginClass = type;
    introduce();
    compiler.hooks.thisCompilation.tap({ name: 'HtmlWebpackPlugin', stage: Number.MIN_SAFE_INTEGER }, (compilation) => {
      if (!listsLoadedModules()) reportWarning(compilation, CANNOT_LOOK);
      if (introduce()) this.#open().start(compilation);
    });
  }

  /** Applies the add-ons that an instance lists. */
  add(instance: Instance): void {
    const { pages } = instance.options as Options;
    for (const options of [instance.options, ...(Array.isArray(pages) ? pages : [])])
      if (listsAddOns(options)) this.#open().apply(options);
  }

  /** Undefined if nothing is tapped for this page. */
  hooksFor(compilation: Compilation, page: Instance): Hooks | undefined {
    if (!this.#hasSigns.has(compilation))
      this.#hasSigns.set(compilation, mayHaveAddOns() || usesRspackParts(compilation));
    return this.#hasSigns.get(compilation) || listsAddOns(page.options)
      ? this.#open().hooksFor(compilation, page)
      : undefined;
  }

  #open(): Shared.CompilerAddOns {
    const compiler = this.#compiler;
    this.#addOns ??= new (load().CompilerAddOns)(
      compiler,
      isRspack(compiler) ? { nativeHooks, Integrity: integrityClass(compiler) } : undefined,
    );
    return this.#addOns;
  }
}

/** Add-ons test `instanceof` when they are applied, or as a compilation starts. Returns whether there may be some. */
function introduce(): boolean {
  return mayHaveAddOns() && Boolean(load().loadedCopies());
}

function mayHaveAddOns(): boolean {
  const sign = /html-(?:webpack|rspack)-(?:tags-)?plugin|(?:favicons|preload)-webpack-plugin/;
  return shared !== undefined || Object.keys(require.cache ?? {}).some((file) => sign.test(file));
}

/** Whether `require.cache` can be relied on. An add-on that has asked our class for hooks needs no finding. */
function listsLoadedModules(): boolean {
  if (shared || require.cache?.[fileURLToPath(import.meta.url)]) return true;
  // A tool may only have emptied it.
  const probe = require.resolve('./package.json');
  require(probe);
  return Boolean(require.cache?.[probe]);
}

function listsAddOns(options: Options | undefined): boolean {
  return Array.isArray(options?.plugins) && options.plugins.some((plugin) => (plugin as Open)?.apply);
}

/** What plugins written for HtmlRspackPlugin tap. */
function nativeHooks(compilation: Compilation): Hooks | undefined {
  return (compilation.compiler.webpack as Open).HtmlRspackPlugin?.getCompilationHooks?.(compilation);
}

function integrityClass({ webpack }: Open): Open {
  return webpack.SubresourceIntegrityPlugin ?? webpack.experiments?.SubresourceIntegrityPlugin;
}

function usesRspackParts(compilation: Compilation): boolean {
  const { compiler } = compilation;
  if (!isRspack(compiler)) return false;
  const Integrity = integrityClass(compiler);
  if (Integrity && compiler.options.plugins.some((plugin) => plugin instanceof Integrity)) return true;
  return Object.values(nativeHooks(compilation) ?? {}).some((hook) => hook.isUsed());
}
