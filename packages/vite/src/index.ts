import type { Options } from '@htmlweave/core';
import type { Instance } from '@htmlweave/core/adapter';
import { createInstance } from '@htmlweave/rollup/adapter';
import type { ConfigEnv, Plugin } from 'vite';
import { buildPlugins, VITE } from './build.ts';

/** Vite makes one such object each time it reads a config, so it tells which instances belong together. */
const instancesByConfig = new WeakMap<ConfigEnv, Instance[]>();

/** Serves and writes the HTML pages of a Vite app. */
function html(options: Options = {}): Plugin {
  const instance = createInstance(options, VITE);
  let instances = [instance];
  return {
    name: 'htmlweave',
    // The first instance works for all, and the others leave the plugin list.
    apply(_, configEnv) {
      const earlier = instancesByConfig.get(configEnv);
      if (earlier) earlier.push(instance);
      else {
        instances = [instance];
        instancesByConfig.set(configEnv, instances);
      }
      return !earlier;
    },
    applyToEnvironment({ config }) {
      const hasPages =
        config.command === 'build' && config.consumer === 'client' && !config.build.lib && !config.build.ssr;
      return hasPages && buildPlugins(instances, config);
    },
  };
}

export { html as default, html as 'module.exports' };
