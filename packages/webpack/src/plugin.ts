import type { PageFiles, Options as PluginOptions, ResolvedOptions, Tag } from '@htmlweave/core';
import { type Hooks as PageHooks, withDefaults } from '@htmlweave/core/adapter';
import type { Open } from '@htmlweave/core/internal/compat';
import { createHtmlTagObject } from '@htmlweave/core/internal/templates';
import type { Compiler } from 'webpack';
import { getCompilationHooks } from './add-ons.ts';
import { CompilerPages, DEFAULTS } from './compiler-pages.ts';

const byCompiler = new WeakMap<object, CompilerPages>();

/** Add-ons find html-webpack-plugin by this class name, and read its `version` and `options`. */
export class HtmlWebpackPlugin {
  /** The version of html-webpack-plugin's interface that this has. */
  static readonly version: number = 5;
  static readonly getCompilationHooks: (compilation: object) => PageHooks = getCompilationHooks;
  static readonly getHooks: (compilation: object) => PageHooks = getCompilationHooks;
  static readonly createHtmlTagObject: typeof createHtmlTagObject = createHtmlTagObject;

  readonly version: number = HtmlWebpackPlugin.version;
  userOptions: PluginOptions;
  options: ResolvedOptions;

  constructor(options: PluginOptions = {}) {
    this.userOptions = options ?? {};
    this.options = withDefaults(this.userOptions, DEFAULTS);
  }

  /** The parameter is no bundler's own type, so that a project needs only the bundler that it uses. */
  apply(compiler: object): void {
    const pages = byCompiler.get(compiler) ?? new CompilerPages(compiler as Compiler, HtmlWebpackPlugin);
    byCompiler.set(compiler, pages);
    pages.add(this);
  }
}

/** The types that html-webpack-plugin has under these names. */
export declare namespace HtmlWebpackPlugin {
  type Options = PluginOptions;
  type ProcessedOptions = ResolvedOptions;
  type MinifyOptions = Exclude<ResolvedOptions['minify'], string | boolean | CallableFunction>;
  type Hooks = PageHooks;
  type HtmlTagObject = Tag;
  interface TemplateParameter {
    compilation: Open;
    htmlWebpackPlugin: { tags: { headTags: Tag[]; bodyTags: Tag[] }; files: PageFiles; options: PluginOptions };
    webpackConfig: Open;
  }
}
