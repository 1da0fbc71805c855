import type { Options } from '@htmlweave/core';
import { HtmlweaveError, type Instance, withDefaults } from '@htmlweave/core/adapter';
import type { Plugin } from 'esbuild';
import { DEFAULTS, setUp } from './set-up.ts';

const instances = new WeakMap<Plugin, Instance>();

/** Writes the HTML pages that load an esbuild build. */
function html(options: Options = {}): Plugin {
  const plugin: Plugin = {
    name: 'htmlweave',
    async setup(build) {
      const [first = plugin, ...others] = build.initialOptions.plugins?.filter((other) => instances.has(other)) ?? [];
      const members = [first, ...others].map((member) => instances.get(member) as Instance);
      // The first instance works for all, so that they share their work.
      if (first === plugin) await setUp(build, members);
      else if (!others.includes(plugin)) throw new HtmlweaveError('List every html() in plugins itself, side by side.');
    },
  };
  instances.set(plugin, { userOptions: options, options: withDefaults(options, DEFAULTS) });
  return plugin;
}

/** For `context.serve()`, which a plugin cannot detect: gives each page a script that reloads it after an edit. */
export function liveReload(): Plugin {
  return { name: 'htmlweave:live-reload', setup() {} };
}

const required: typeof html & { liveReload: typeof liveReload } = Object.assign(html, { liveReload });

export { html as default, required as 'module.exports' };
