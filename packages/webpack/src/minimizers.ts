import type { Open } from '@htmlweave/core/internal/compat';
import type { Compiler } from 'webpack';

/**
 * Whether the config has a minimizer of its own for this page, such as html-minimizer-webpack-plugin. Otherwise a page
 * is marked as minimized, or webpack's built-in minimizer would rewrite it whatever `minify` says.
 */
export function hasOwnMinimizer({ options, webpack }: Compiler, page: string): boolean {
  return [...(options.optimization.minimizer ?? []), ...options.plugins].some((plugin: Open) => {
    const { minimizer, test, include } = plugin?.options ?? {};
    return minimizer && (test ?? include) && webpack.ModuleFilenameHelpers.matchObject(plugin.options, page);
  });
}
