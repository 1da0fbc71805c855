/** The inputs and outputs of the user's config. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Instance, samePath } from '@htmlweave/core/adapter';
import { namedInputs } from '@htmlweave/rollup/adapter';
import { normalizePath, type Plugin, type ResolvedConfig, type Rollup } from 'vite';
import { templateFile } from './host.ts';

interface Inputs {
  /** As module ids. */
  html: string[];
  scripts: string[];
}

/** Each page asks, and there may be an input for each. */
const known = new WeakMap<ResolvedConfig, Inputs>();

export function configuredInputs(config: ResolvedConfig): Inputs {
  let inputs = known.get(config);
  if (inputs) return inputs;
  const all = [...namedInputs(config.build.rollupOptions.input || config.input).values()];
  inputs = {
    html: all.filter((id) => id.endsWith('.html')).map((file) => normalizePath(path.resolve(config.root, file))),
    scripts: all.filter((id) => !id.endsWith('.html')),
  };
  known.set(config, inputs);
  return inputs;
}

export function outputsOf({ build }: ResolvedConfig): Rollup.OutputOptions[] {
  return [build.rollupOptions.output ?? []].flat();
}

export function isSingleChunk(config: ResolvedConfig): boolean {
  return outputsOf(config).some((output) => output.codeSplitting === false || output.inlineDynamicImports === true);
}

/** For a page that was plain Vite's input. There the other inputs, such as a service worker, are not its scripts. */
export function skipOtherInputs({ options, userOptions }: Instance): void {
  if (!options.entry && !userOptions.chunks) options.chunks = [];
}

/** Takes index.html, which is Vite's default, out of the input. What other plugins have added to it stays. */
export function withoutDefaultInput(plugin: Plugin, instances: Instance[], config: ResolvedConfig): Plugin {
  const hook = plugin.options;
  const { html, scripts } = configuredInputs(config);
  if (typeof hook !== 'object' || html.length + scripts.length > 0 || hasOwnIndex(instances, config.root))
    return plugin;
  const index = path.join(config.root, 'index.html');
  return {
    ...plugin,
    options: {
      ...hook,
      handler(options) {
        const others = [...namedInputs(options.input)].filter(([, id]) => !samePath(id, index));
        return hook.handler.call(this, { ...options, input: Object.fromEntries(others) });
      },
    },
  };
}

/** Whether the root has an index.html that is surely neither a template nor the name of a page: Vite's to build. */
function hasOwnIndex(instances: Instance[], root: string): boolean {
  const index = path.join(root, 'index.html');
  const isOther = ({ filename, template }: Pick<Instance['userOptions'], 'filename' | 'template'>): boolean =>
    typeof filename === 'string' &&
    !filename.includes('[name]') &&
    !samePath(path.resolve(root, filename), index) &&
    !samePath(templateFile({ template }, root) ?? root, index);
  return (
    existsSync(index) &&
    instances.every(({ options }) =>
      options.pages
        ? Array.isArray(options.pages) && options.pages.every((page) => isOther({ ...options, ...page }))
        : isOther(options),
    )
  );
}
