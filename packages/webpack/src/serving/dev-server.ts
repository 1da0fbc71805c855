import type { Compiler } from 'webpack';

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
