import type { Instance } from '@htmlweave/core/adapter';
import { buildPlugin } from '@htmlweave/rollup/adapter';
import type { Plugin, ResolvedConfig } from 'vite';
import { Outputs } from './bundle/outputs.ts';
import { SpreadHook } from './bundle/spread-hook.ts';
import { cssEntries } from './css-entries.ts';
import { modeOf, VITE } from './host.ts';
import type { LastPreHook } from './html/last-pre-hook.ts';
import { withLegacyPass } from './html/legacy-pass.ts';
import { preparer } from './html/prepare.ts';
import { withoutDefaultInput } from './inputs.ts';
import { NativePages } from './native/native-pages.ts';
import { preloadPolyfill } from './preload-polyfill.ts';
import { PublicTemplates } from './public-templates.ts';
import { addAssetSources, assetRequests } from './sources/assets.ts';

interface Extras {
  /** All of the config's, and Vite's own. */
  plugins: readonly Plugin[];
  lastPreHook: LastPreHook;
  /** The config lists some plugin besides htmlweave, which may look for pages in the bundle. */
  hasCompany: boolean;
  wantsPolyfill: boolean;
}

/** The Rollup adapter, with what Vite adds to it. */
export function buildPlugins(instances: Instance[], config: ResolvedConfig, extras: Extras): Plugin[] {
  const { plugins, lastPreHook, hasCompany, wantsPolyfill } = extras;
  const hookPlugins = plugins.filter(({ name, transformIndexHtml }) => transformIndexHtml && name !== 'htmlweave');
  const { build, publicDir, root } = config;
  const natives = new NativePages(config, lastPreHook);
  const templates = new PublicTemplates(config);
  const spread = hasCompany ? new SpreadHook() : undefined;
  const outputs = new Outputs(config, { hookPlugins, natives, templates, wait: spread?.wait });
  const prepare = preparer(config, hookPlugins, () => natives.context);

  const adapter = buildPlugin(instances, {
    ...VITE,
    root,
    mode: modeOf(config),
    publicDir: publicDir || undefined,
    loadsCss: true,
    mergesCss: !build.cssCodeSplit,
    assetRequests: (id) => assetRequests(id, config),
    setup: {
      takePage: (html, page) => natives.take(html, page),
      prepare(html, page) {
        natives.noteShared(page);
        addAssetSources(page.plugin, config);
        return prepare(html, page);
      },
    },
    moreInputs: (taken) => natives.inputs(taken),
    graph: (generation) => outputs.graphOf(generation),
    describe: (bundle, generation) => outputs.describe(bundle, generation),
  }) as Plugin;
  const plugin = templates.attachTo(
    withLegacyPass(outputs.attachTo(withoutDefaultInput(adapter, instances, config)), plugins, outputs.legacyFiles),
  );
  const { generateBundle, ...rest } = plugin;
  return [
    outputs.plugin,
    natives.plugin,
    ...(spread && typeof generateBundle === 'object' ? [rest, ...spread.plugins(generateBundle.handler)] : [plugin]),
    ...(build.cssCodeSplit ? [] : [cssEntries()]),
    ...(wantsPolyfill ? [preloadPolyfill()] : []),
  ];
}
