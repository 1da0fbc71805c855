import type { Options } from '@htmlweave/core';
import type { Instance } from '@htmlweave/core/adapter';
import { createInstance } from '@htmlweave/rollup/adapter';
import type { ConfigEnv, Plugin } from 'vite';
import { buildPlugins } from './build.ts';
import { VITE } from './host.ts';

/** Vite makes one such object each time it reads a config, so it tells which instances belong together. */
const instancesByConfig = new WeakMap<ConfigEnv, Instance[]>();

/** Serves and writes the HTML pages of a Vite app. */
function html(options: Options = {}): Plugin {
  const instance = createInstance(options, VITE);
  let instances = [instance];
  let wantsPolyfill = false;
  return {
    name: 'htmlweave',
    // The first instance works for all, and the others leave the plugin list.
    apply({ build }, configEnv) {
      // The resolved config does not tell the user's `true` from the default.
      wantsPolyfill = typeof build?.modulePreload === 'object' && build.modulePreload.polyfill === true;
      const earlier = instancesByConfig.get(configEnv);
      if (earlier) earlier.push(instance);
      else {
        instances = [instance];
        instancesByConfig.set(configEnv, instances);
      }
      return !earlier;
    },
    applyToEnvironment(environment) {
      const { config } = environment;
      const hasPages =
        config.command === 'build' && environment.name === 'client' && !config.build.lib && !config.build.ssr;
      const hookPlugins = environment.getTopLevelConfig().plugins.filter((plugin) => plugin.transformIndexHtml);
      return hasPages && buildPlugins(instances, config, { hookPlugins, wantsPolyfill });
    },
    // With appType 'custom', HTML is the business of the user's own server.
    async configureServer(server) {
      if (server.config.appType === 'custom') return undefined;
      return (await import('./serve/dev-server.ts')).servePages(server, instances);
    },
    async configurePreviewServer(server) {
      if (server.config.appType === 'custom') return undefined;
      return (await import('./serve/preview.ts')).routePreview(server);
    },
  };
}

export { html as default, html as 'module.exports' };
