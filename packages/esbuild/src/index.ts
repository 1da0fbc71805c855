import type { Options } from '@htmlweave/core';
import { HtmlweaveError, type Instance, withDefaults } from '@htmlweave/core/adapter';
import type { Plugin } from 'esbuild';
import { DEFAULTS, SiteBuild } from './site-build.ts';

const instances = new WeakMap<Plugin, Instance>();
const RELOAD: Plugin = { name: 'htmlweave:live-reload', setup() {} };

/** Writes the HTML pages that load an esbuild build. */
function html(options: Options = {}): Plugin {
  const plugin: Plugin = {
    name: 'htmlweave',
    async setup(build) {
      const { plugins = [] } = build.initialOptions;
      const ours = plugins.filter((other) => instances.has(other));
      if (ours.length > 0 && !ours.includes(plugin))
        throw new HtmlweaveError('one html() is in the plugins, and another inside a plugin. List both side by side.');
      // The first instance works for all, so that they share their work.
      if (ours.length > 0 && ours[0] !== plugin) return;
      const members = [...new Set([plugin, ...ours])].map((member) => instances.get(member) as Instance);
      await new SiteBuild(build, members, plugins.includes(RELOAD)).setUp();
    },
  };
  instances.set(plugin, { userOptions: options, options: withDefaults(options, DEFAULTS) });
  return plugin;
}

/** For `context.serve()`, which a plugin cannot detect: gives each page a script that reloads it after an edit. */
export function liveReload(): Plugin {
  return RELOAD;
}

const forRequire: typeof html & { liveReload: typeof liveReload } = Object.assign(html, { liveReload });

export { forRequire as 'module.exports', html as default };
