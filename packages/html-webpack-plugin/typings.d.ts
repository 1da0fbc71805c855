// The adapter's types name no bundler. These name webpack's, and give hooks the class itself, as the original's do.
import Adapter = require('@htmlweave/webpack');

import type { AsyncSeriesWaterfallHook } from 'tapable';
import type { Compilation, Compiler } from 'webpack';

type DataOf<Name extends keyof Adapter.Hooks> = Parameters<Adapter.Hooks[Name]['promise']>[0];
type HookOf<Name extends keyof Adapter.Hooks> = AsyncSeriesWaterfallHook<
  Omit<DataOf<Name>, 'plugin'> & { plugin: HtmlWebpackPlugin }
>;

declare class HtmlWebpackPlugin {
  static readonly version: number;
  static getCompilationHooks(compilation: Compilation): HtmlWebpackPlugin.Hooks;
  static getHooks(compilation: Compilation): HtmlWebpackPlugin.Hooks;
  static createHtmlTagObject: typeof Adapter.createHtmlTagObject;

  version: number;
  userOptions: HtmlWebpackPlugin.Options;
  options?: HtmlWebpackPlugin.ProcessedOptions;

  constructor(options?: HtmlWebpackPlugin.Options);
  apply(compiler: Compiler): void;
}

// Interfaces, so that a project can add to them.
declare namespace HtmlWebpackPlugin {
  interface Options extends Adapter.Options {}
  interface ProcessedOptions extends Adapter.ProcessedOptions {
    filename: string;
  }
  interface HtmlTagObject extends Adapter.HtmlTagObject {}
  interface TemplateParameter extends Adapter.TemplateParameter {
    compilation: Compilation;
  }
  interface Hooks {
    beforeAssetTagGeneration: HookOf<'beforeAssetTagGeneration'>;
    alterAssetTags: HookOf<'alterAssetTags'>;
    alterAssetTagGroups: HookOf<'alterAssetTagGroups'>;
    afterTemplateExecution: HookOf<'afterTemplateExecution'>;
    beforeEmit: HookOf<'beforeEmit'>;
    afterEmit: HookOf<'afterEmit'>;
  }
  type MinifyOptions = Adapter.MinifyOptions;
}

export = HtmlWebpackPlugin;
