import type { Options } from '@htmlweave/core';
import type { Instance } from '@htmlweave/core/adapter';
import { createInstance } from '@htmlweave/rollup/adapter';
import type { ConfigEnv, Plugin, UserConfig } from 'vite';
import { buildPlugins } from './build.ts';
import { VITE } from './host.ts';
import type { LastPreHook } from './html/last-pre-hook.ts';
import { servedSources } from './sources/served-sources.ts';
import { warnOfUnusedIndex } from './unused-index.ts';

/** Vite makes one such object each time it reads a config, so it tells which instances belong together. */
const instancesByConfig = new WeakMap<ConfigEnv, Instance[]>();

/** Serves and writes the HTML pages of a Vite app. */
function html(options: Options = {}): Plugin {
  const instance = createInstance(options, VITE);
  let instances = [instance];
  let wantsPolyfill = false;
  let hasCompany = false;
  const lastPreHook: LastPreHook = new Map();
  return {
    name: 'htmlweave',
    enforce: 'post',
    transformIndexHtml: { order: 'pre', handler: (page, { filename }) => lastPreHook.get(filename)?.(page) },
    // The first instance works for all, and the others leave the plugin list.
    apply(config, configEnv) {
      const { build } = config;
      // The resolved config does not tell the user's `true` from the default.
      wantsPolyfill = typeof build?.modulePreload === 'object' && build.modulePreload.polyfill === true;
      const earlier = instancesByConfig.get(configEnv);
      if (earlier) earlier.push(instance);
      else {
        instances = [instance];
        hasCompany = listsOtherPlugins(config);
        instancesByConfig.set(configEnv, instances);
      }
      return !earlier;
    },
    configResolved: (config) => warnOfUnusedIndex(instances, config),
    applyToEnvironment(environment) {
      const { config } = environment;
      if (config.command === 'serve') return environment.name === 'client' && servedSources(config.root);
      const hasPages = environment.name === 'client' && !config.build.lib && !config.build.ssr;
      const { plugins } = environment.getTopLevelConfig();
      return hasPages && buildPlugins(instances, config, { plugins, lastPreHook, hasCompany, wantsPolyfill });
    },
    // With appType 'custom', HTML is the business of the user's own server.
    async configureServer(server) {
      if (server.config.appType === 'custom') return undefined;
      return (await import('./serve/dev-server.ts')).servePages(server, instances, lastPreHook);
    },
    async configurePreviewServer(server) {
      if (server.config.appType === 'custom') return undefined;
      return (await import('./serve/preview.ts')).routePreview(server);
    },
  };
}

function listsOtherPlugins({ plugins, build }: UserConfig): boolean {
  const lists: unknown[] = [plugins, build?.rollupOptions?.plugins, build?.rolldownOptions?.plugins];
  return lists.flat(Number.POSITIVE_INFINITY).some((plugin) => plugin && (plugin as Plugin).name !== 'htmlweave');
}

export { html as default, html as 'module.exports' };
