import type { Host, Instance } from '@htmlweave/core/adapter';
import { buildPlugin } from '@htmlweave/rollup/adapter';
import type { Plugin, ResolvedConfig } from 'vite';
import { ViteGraph } from './chunk-graph.ts';

export const VITE: Omit<Host, 'root'> = { bundler: 'vite', defaults: { title: 'App', sources: true } };

/** The Rollup adapter, with what Vite adds to it. */
export function buildPlugins(instances: Instance[], config: ResolvedConfig): Plugin[] {
  const graph = new ViteGraph(config.build.cssCodeSplit);
  const { base, build, mode, publicDir, root } = config;
  // Vite has both a mode and NODE_ENV, and a test runner sets the second to neither value.
  const isProduction =
    mode !== 'development' &&
    (config.isProduction || (mode === 'production' && process.env.NODE_ENV !== 'development'));
  const plugin = buildPlugin(instances, {
    ...VITE,
    root,
    mode: isProduction ? 'production' : 'development',
    publicDir: publicDir || undefined,
    loadsCss: true,
    ignoresInput: !build.rollupOptions.input && !config.input,
    fixedInput: Boolean(build.watch),
    graph: (generation) => graph.complete(generation.files),
    describe: (bundle) => ({
      ...bundle,
      minify: isProduction,
      publicPath: (toRoot, auto) => (auto ? toRoot : base === './' || base === '' ? toRoot || './' : base),
    }),
  });
  return [graph.plugin, plugin as Plugin];
}
