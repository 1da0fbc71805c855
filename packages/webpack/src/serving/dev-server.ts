import type { Compiler } from 'webpack';
import { reportWarning } from '../report.ts';

/**
 * Whether webpack-dev-server or @rspack/dev-server runs this compiler. Their options need not be in the config, and
 * WEBPACK_SERVE is set for every compiler of a process that has merely loaded one.
 */
export function isServed({ watchMode, hooks }: Compiler): boolean {
  return watchMode && hooks.invalid.taps.some(({ name }) => /^(?:webpack|rspack)-dev-server$/.test(name));
}

export function isHot(compiler: Compiler): boolean {
  const { devServer, plugins } = compiler.options;
  if (isServed(compiler) && devServer !== false && devServer?.hot !== false) return true;
  return plugins.some((plugin) => plugin instanceof compiler.webpack.HotModuleReplacementPlugin);
}

/** False if the config has turned off all that updates the browser. */
export function wantsReloads(compiler: Compiler): boolean {
  const { devServer } = compiler.options;
  if (devServer === false || !isServed(compiler)) return false;
  const { client, webSocketServer, hot, liveReload } = devServer ?? {};
  return client !== false && webSocketServer !== false && (hot !== false || liveReload !== false);
}

const CLIENT = /[\\/](?:webpack-|@rspack[\\/])dev-server[\\/]client[\\/]/;

/** The names of a server's taps are private. Its client among the first build's files shows if they have changed. */
export function warnOfUnknownServer(compiler: Compiler): void {
  let isFirst = true;
  compiler.hooks.afterCompile.tap('HtmlWebpackPlugin', (compilation) => {
    if (!isFirst || compilation.compiler !== compiler) return;
    isFirst = false;
    if (!compiler.watchMode || isServed(compiler)) return;
    if (![...compilation.fileDependencies].some((file) => CLIENT.test(file))) return;
    reportWarning(
      compilation,
      "[htmlweave] The build has a dev server's client, but htmlweave does not recognise the server, so pages will not reload when a template changes. Update htmlweave, or reload them by hand.",
    );
  });
}
