/** Where add-ons meet Rspack's own plugins, and what Rspack lacks. */
import type { Hooks, Instance } from '@htmlweave/core/adapter';
import type * as Shared from '@htmlweave/core/internal/add-ons';
import type { Compilation } from 'webpack';
import { isRspack } from '../is-rspack.ts';

type Open = Shared.Open;

/** What plugins written for HtmlRspackPlugin tap. */
export function nativeHooks(compilation: Compilation): Hooks | undefined {
  return (compilation.compiler.webpack as Open).HtmlRspackPlugin?.getCompilationHooks?.(compilation);
}

export function usesNativeHooks(compilation: Compilation): boolean {
  return Object.values(nativeHooks(compilation) ?? {}).some((hook) => hook.isUsed());
}

/** Rspack's snapshots never call back, and its entry points are not of webpack's class. */
export function supplyWebpackParts(
  compilation: Compilation,
  { acceptEntrypoints, fileSystemInfo }: typeof Shared,
): void {
  if (!compilation.fileSystemInfo?.checkSnapshotValid) Object.assign(compilation, { fileSystemInfo });
  acceptEntrypoints();
}

/**
 * Unless its `htmlPlugin` option names another module, Rspack's SubresourceIntegrityPlugin hashes only the tags of
 * HtmlRspackPlugin, in Rust. This calls the methods that it has for other HTML plugins; they skip a tag that is done.
 */
export function joinNativeIntegrity(
  compilation: Compilation,
  listed: ReadonlySet<Shared.AddOn>,
  getHooks: (compilation: object) => Hooks,
): void {
  const { compiler, outputOptions } = compilation;
  if (!isRspack(compiler)) return;
  const rspack: Open = compiler.webpack;
  const Integrity = rspack.SubresourceIntegrityPlugin ?? rspack.experiments?.SubresourceIntegrityPlugin;
  for (const plugin of Integrity ? ([...compiler.options.plugins, ...listed] as Open[]) : []) {
    if (!(plugin instanceof Integrity) || plugin.options.htmlPlugin === false || !plugin.isEnabled(compiler)) continue;
    plugin.integrities = integritiesOf(compilation, plugin.options.hashFuncNames);
    const actsOn = (page: Instance): boolean => !listed.has(plugin) || page.options.plugins?.includes(plugin) === true;
    const name = 'SubresourceIntegrityPlugin';
    getHooks(compilation).beforeAssetTagGeneration.tap(name, (data) => {
      if (actsOn(data.plugin)) plugin.handleHwpPluginArgs(data);
      return data;
    });
    getHooks(compilation).alterAssetTagGroups.tap({ name, stage: 10_000 }, (data) => {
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
    const bytes = assets[name]?.buffer() ?? '';
    const hashes = algorithms.map(
      (algorithm) => `${algorithm}-${createHash(algorithm).update(bytes).digest('base64')}`,
    );
    integrities.set(name, hashes.join(' '));
  }
  return integrities;
}
