/** As much of webpack's compiler as add-ons for HTML pages use. */

import fs from 'node:fs';
import type { Instance } from '@htmlweave/core/adapter';
import type { Open } from '@htmlweave/core/internal/compat';
import tapable from 'tapable';
import { addOwnClass, getCompilationHooks } from '../add-ons/bridge.ts';
import { RawSource } from './assets.ts';
import { lacking, onlyThese } from './lacking.ts';

/** Add-ons find html-webpack-plugin among the compiler's plugins, by this class name or with `instanceof`. */
class HtmlWebpackPlugin {
  static readonly version = 5;
  static readonly getHooks = getCompilationHooks;
  static readonly getCompilationHooks = getCompilationHooks;
  readonly options: Instance['options'];
  readonly userOptions: Instance['userOptions'];

  constructor({ options, userOptions }: Instance) {
    this.options = options;
    this.userOptions = userOptions;
  }
}
addOwnClass(HtmlWebpackPlugin);

const STAGES = {
  ADDITIONAL: -2000,
  PRE_PROCESS: -1000,
  DERIVED: -200,
  ADDITIONS: -100,
  OPTIMIZE: 100,
  OPTIMIZE_COUNT: 200,
  OPTIMIZE_COMPATIBILITY: 300,
  OPTIMIZE_SIZE: 400,
  DEV_TOOLING: 500,
  OPTIMIZE_INLINE: 700,
  SUMMARIZE: 1000,
  OPTIMIZE_HASH: 2500,
  OPTIMIZE_TRANSFER: 3000,
  ANALYSE: 4000,
  REPORT: 5000,
};

export const PAGE_STAGE: number = STAGES.OPTIMIZE_INLINE;

const webpack = onlyThese('compiler.webpack', {
  version: '5.0.0',
  Compilation: Object.fromEntries(
    Object.entries(STAGES).map(([name, stage]) => [`PROCESS_ASSETS_STAGE_${name}`, stage]),
  ),
  sources: onlyThese('compiler.webpack.sources', { RawSource }),
  WebpackError: class WebpackError extends Error {},
});

export interface Settings {
  context: string;
  mode: string;
  entryNames: string[];
  output: { path: string; publicPath: string };
  page: Instance;
}

export function createCompiler({ context, mode, entryNames, output, page }: Settings): Open {
  const { AsyncParallelHook, AsyncSeriesHook, SyncHook } = tapable;
  const options = {
    context,
    mode,
    entry: Object.fromEntries(entryNames.map((name) => [name, {}])),
    output: { ...output },
    plugins: [new HtmlWebpackPlugin(page)],
  };
  const compiler = {
    context,
    outputPath: output.path,
    options: lacking('compiler.options', options, 'module optimization resolve resolveLoader'),
    webpack,
    inputFileSystem: fs,
    hooks: onlyThese('compiler.hooks', {
      afterPlugins: new SyncHook(['compiler']),
      initialize: new SyncHook(),
      thisCompilation: new SyncHook(['compilation']),
      compilation: new SyncHook(['compilation']),
      make: new AsyncParallelHook(['compilation']),
      afterCompile: new AsyncSeriesHook(['compilation']),
      emit: new AsyncSeriesHook(['compilation']),
      afterEmit: new AsyncSeriesHook(['compilation']),
    }),
  };
  return lacking(
    'compiler',
    compiler,
    'cache createChildCompiler getCache outputFileSystem resolverFactory watchFileSystem',
  );
}
