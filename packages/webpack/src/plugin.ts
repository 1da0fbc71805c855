import { createHtmlTagObject, type Options, type ResolvedOptions } from '@htmlweave/core';
import { type Hooks, withDefaults } from '@htmlweave/core/adapter';
import type { Compiler } from 'webpack';
import { getCompilationHooks } from './compilation-hooks.ts';
import { DEFAULTS, sessionOf } from './session.ts';

/** Add-ons find html-webpack-plugin by this class name, and read its `version` and `options`. */
export class HtmlWebpackPlugin {
  /** The version of html-webpack-plugin's interface that this has. */
  static readonly version: number = 5;
  static readonly getCompilationHooks: (compilation: object) => Hooks = getCompilationHooks;
  static readonly getHooks: (compilation: object) => Hooks = getCompilationHooks;
  static readonly createHtmlTagObject: typeof createHtmlTagObject = createHtmlTagObject;

  readonly version: number = HtmlWebpackPlugin.version;
  userOptions: Options;
  options: ResolvedOptions;

  constructor(options: Options = {}) {
    this.userOptions = options ?? {};
    this.options = withDefaults(this.userOptions, DEFAULTS);
  }

  /** The parameter is no bundler's own type, so that a project needs only the bundler that it uses. */
  apply(compiler: object): void {
    sessionOf(compiler as Compiler).add(this);
  }
}
