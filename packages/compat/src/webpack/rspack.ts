/** Where add-ons meet Rspack's own plugins, and what Rspack lacks. */

import type { Instance } from '@htmlweave/core/adapter';
import type { AddOn, Open } from '@htmlweave/core/internal/compat';
import type { Compilation } from 'webpack';
import { getCompilationHooks } from '../add-ons/bridge.ts';
import { acceptEntrypoints, fileSystemInfo } from '../add-ons/webpack-parts.ts';

/** Rspack's snapshots never call back, and its entry points are not of webpack's class. */
export function supplyWebpackParts(compilation: Compilation): void {
  if (!compilation.fileSystemInfo?.checkSnapshotValid) Object.assign(compilation, { fileSystemInfo });
  acceptEntrypoints();
}

/**
 * Unless its `htmlPlugin` option names another module, Rspack's SubresourceIntegrityPlugin hashes only the tags of
 * HtmlRspackPlugin, in Rust. This calls the methods that it has for other HTML plugins; they skip a tag that is done.
 */
export function joinNativeIntegrity(compilation: Compilation, listed: ReadonlySet<AddOn>, Integrity: Open): void {
  const { compiler, outputOptions } = compilation;
  for (const plugin of [...compiler.options.plugins, ...listed] as Open[]) {
    if (!(plugin instanceof Integrity) || plugin.options.htmlPlugin === false || !plugin.isEnabled(compiler)) continue;
    plugin.integrities = integritiesOf(compilation, plugin.options.hashFuncNames);
    const actsOn = (page: Instance): boolean => !listed.has(plugin) || page.options.plugins?.includes(plugin) === true;
    const name = 'SubresourceIntegrityPlugin';
    getCompilationHooks(compilation).beforeAssetTagGeneration.tap(name, (data) => {
      if (actsOn(data.plugin)) plugin.handleHwpPluginArgs(data);
      return data;
    });
    getCompilationHooks(compilation).alterAssetTagGroups.tap({ name, stage: 10_000 }, (data) => {
      if (actsOn(data.plugin)) plugin.handleHwpBodyTags(data, compiler.outputPath, outputOptions.crossOriginLoading);
      return data;
    });
  }
}

/** The plugin's Rust side has the same values, and replaces them in every page if `realContentHash` changes a file. */
function integritiesOf({ assets }: Compilation, algorithms: string[]): Map<string, string> {
  const { createHash } = process.getBuiltinModule('node:crypto');
  const integrities = new Map<string, string>();
  for (const name of Object.keys(assets).filter((file) => /\.(?:m?js|css)(?:\?|$)/.test(file))) {
    const bytes = assets[name]?.source() ?? '';
    const hashes = algorithms.map(
      (algorithm) => `${algorithm}-${createHash(algorithm).update(bytes).digest('base64')}`,
    );
    integrities.set(name, hashes.join(' '));
  }
  return integrities;
}
