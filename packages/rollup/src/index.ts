import path from 'node:path';
import type { Options } from '@htmlweave/core';
import type { Instance } from '@htmlweave/core/adapter';
import type { InputPluginOption, MinimalPluginContext, Plugin } from 'rollup';
import { buildPlugin, createInstance } from './build-plugin.ts';
import { ROLLUP } from './flavor.ts';

const instances = new WeakMap<object, Instance>();
/** Plugin lists with no instance left in them, which the other instances need not search. */
const swapped = new WeakSet<object>();

/** Writes the HTML pages that load a Rollup or Rolldown build. */
function html(options: Options = {}): Plugin {
  const instance = createInstance(options, ROLLUP);
  let merged: { members: Instance[]; plugin: Plugin } | undefined;
  const pluginFor = (members: Instance[], { meta }: MinimalPluginContext, cwd?: string): Plugin => {
    // While watching, the options are read again for each build, and what was learnt must stay.
    const same =
      merged?.members.length === members.length && merged.members.every((member, index) => member === members[index]);
    const flavor = {
      ...ROLLUP,
      ...('rolldownVersion' in meta && { bundler: 'rolldown' }),
      root: path.resolve(cwd ?? ''),
    };
    if (!merged || !same) merged = { members, plugin: buildPlugin(members, flavor) };
    return merged.plugin;
  };

  const plugin: Plugin = {
    name: 'htmlweave',
    // The first instance swaps itself and all others for one plugin. They then share their work, and Rollup does not
    // call a thousand plugins for each module.
    options: {
      order: 'post',
      handler(input) {
        if (swapped.has(input.plugins as object)) return null;
        return flatten(input.plugins).then((plugins) => {
          if (!plugins.includes(plugin)) return null;
          const shared = pluginFor(
            plugins.flatMap((other) => instances.get(other) ?? []),
            this,
            (input as { cwd?: string }).cwd,
          );
          const rest = plugins.flatMap((other) => (other === plugin ? shared : instances.has(other) ? [] : other));
          swapped.add(rest);
          return call(shared.options, this, { ...input, plugins: rest });
        });
      },
    },
    // These run only in `output.plugins`, where there is no options hook.
    generateBundle: {
      order: 'post',
      handler(...parameters) {
        return call(pluginFor([instance], this).generateBundle, this, ...parameters);
      },
    },
    writeBundle(...parameters) {
      return call(pluginFor([instance], this).writeBundle, this, ...parameters);
    },
  };
  instances.set(plugin, instance);
  return plugin;
}

function call<Context, Parameters extends unknown[], Result>(
  hook:
    | ((this: Context, ...parameters: Parameters) => Result)
    | { handler(this: Context, ...parameters: Parameters): Result }
    | undefined,
  context: Context,
  ...parameters: Parameters
): Result | undefined {
  return (typeof hook === 'function' ? hook : hook?.handler)?.apply(context, parameters);
}

async function flatten(option: InputPluginOption): Promise<Plugin[]> {
  let list: unknown[] = [option];
  while (list.some((item) => Array.isArray(item) || item instanceof Promise)) list = (await Promise.all(list)).flat();
  return list.filter(Boolean) as Plugin[];
}

export { html as default, html as 'module.exports' };
