// By namespace, since bundled declarations lose an import's alias, and `Options` below would refer to itself.
import type * as Core from '@htmlweave/core';
import type * as Adapter from '@htmlweave/core/adapter';
import { withDefaults } from '@htmlweave/core/adapter';
import type { Open } from '@htmlweave/core/internal/compat';
import { createHtmlTagObject } from '@htmlweave/core/internal/templates';
import { getCompilationHooks } from './add-ons.ts';
import { CompilerPages, DEFAULTS } from './compiler-pages.ts';
import { warnOfUnknownServer } from './serving/dev-server.ts';

const byCompiler = new WeakMap<object, CompilerPages>();

/** Add-ons find html-webpack-plugin by this class name, and read its `version` and `options`. */
export class HtmlWebpackPlugin {
  /** The version of html-webpack-plugin's interface that this has. */
  static readonly version: number = 5;
  static readonly getCompilationHooks: (compilation: object) => Adapter.Hooks = getCompilationHooks;
  static readonly getHooks: (compilation: object) => Adapter.Hooks = getCompilationHooks;
  static readonly createHtmlTagObject: typeof createHtmlTagObject = createHtmlTagObject;

  static {
    // Tells this class from the real one, whichever copy of htmlweave asks.
    Object.defineProperty(HtmlWebpackPlugin, Symbol.for('htmlweave'), { value: true });
  }

  readonly version: number = HtmlWebpackPlugin.version;
  userOptions: Core.Options;
  options: Core.ResolvedOptions;

  constructor(options: Core.Options = {}) {
    this.userOptions = options ?? {};
    this.options = withDefaults(this.userOptions, DEFAULTS);
  }

  /** The parameter is no bundler's own type, so that a project needs only the bundler that it uses. */
  apply(compiler: Open): void {
    if (!byCompiler.has(compiler)) warnOfUnknownServer(compiler);
    const pages = byCompiler.get(compiler) ?? new CompilerPages(compiler, HtmlWebpackPlugin);
    byCompiler.set(compiler, pages);
    pages.add(this);
  }
}

/** The types that html-webpack-plugin has under these names. */
export declare namespace HtmlWebpackPlugin {
  type Options = Core.Options;
  type ProcessedOptions = Core.ResolvedOptions;
  type MinifyOptions = Exclude<Core.ResolvedOptions['minify'], string | boolean | CallableFunction>;
  type Hooks = Adapter.Hooks;
  type HtmlTagObject = Core.Tag;
  interface TemplateParameter {
    compilation: Open;
    htmlWebpackPlugin: {
      tags: { headTags: Core.Tag[]; bodyTags: Core.Tag[] };
      files: Core.PageFiles;
      options: Core.Options;
    };
    webpackConfig: Open;
  }
}
