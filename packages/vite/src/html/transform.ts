import type { Bundle, PageInfo } from '@htmlweave/core/adapter';
import type { Generation } from '@htmlweave/rollup/adapter';
import type { Plugin, ResolvedConfig, Rollup } from 'vite';
import { isHtml } from '../host.ts';
import { chunkImportMap, envFiller, withImportMapsFirst, withNonces } from './built-in-steps.ts';
import { withResult } from './hook-tags.ts';
import { aboutPage, ask, withOrder } from './hooks.ts';
import { joinLegacyEntries, withLegacyEntries, withoutOwnEntries } from './legacy-entries.ts';
import { askLegacy, LEGACY_PLUGIN } from './legacy-pass.ts';

export type Transform = (html: string, page: PageInfo) => Promise<string>;

/**
 * Vite's steps after bundling, in Vite's order, for the pages of one output. A page that Vite built has been through
 * them, but its generated tags have not.
 */
export function pageTransform(
  config: ResolvedConfig,
  hookPlugins: Plugin[],
  bundle: Bundle,
  { context, files }: Generation,
): Transform {
  const output = files as unknown as Rollup.OutputBundle;
  const nonce = config.html?.cspNonce;
  const fillEnv = envFiller(config);
  const importMap = chunkImportMap(config, bundle);
  const late = [...withOrder(hookPlugins, undefined), ...withOrder(hookPlugins, 'post')];
  const legacy = late.find(({ name }) => name === LEGACY_PLUGIN);
  const warned = new Set<string>();
  const legacyAnswers = (plugin: Plugin, entryFiles: string[]) =>
    Promise.all(
      entryFiles.map((file) =>
        askLegacy(plugin, context, { chunk: output[file] as Rollup.OutputChunk, bundle: output }),
      ),
    );

  async function withHooks(given: string, name: string, entryFiles: string[]): Promise<string> {
    let html = given;
    if (nonce) html = withResult(html, [{ tag: 'meta', attrs: { property: 'csp-nonce', nonce }, injectTo: 'head' }]);
    const chunk = output[entryFiles[0] as string] as Rollup.OutputChunk;
    for (const plugin of late) {
      const answer = await ask(plugin, context, html, { ...aboutPage(name, config), bundle: output, chunk });
      if (plugin === legacy) joinLegacyEntries([answer, ...(await legacyAnswers(plugin, entryFiles.slice(1)))], bundle);
      html = withResult(html, answer);
      if (plugin === legacy) html = withoutOwnEntries(html, entryFiles, bundle);
    }
    return html;
  }

  return async (given, { name, entries, native }) => {
    let html = fillEnv(given, (message) => {
      // Vite has warned of a page that it built.
      if (!native && !warned.has(message)) bundle.warn(`[htmlweave] ${name}: ${message}`);
      warned.add(message);
    });
    if (!isHtml(name)) return html;
    const ours = native ? entries.filter((entry) => bundle.entries.get(entry.name) === entry) : entries;
    const entryFiles = ours.flatMap(({ js }) => js.slice(-1));
    if (!native) html = await withHooks(html, name, entryFiles);
    else if (legacy && entryFiles.length > 0)
      html = withoutOwnEntries(
        withLegacyEntries(html, await legacyAnswers(legacy, entryFiles), bundle),
        entryFiles,
        bundle,
      );
    html = withImportMapsFirst(html, native ? '' : importMap);
    return nonce ? withNonces(html, nonce) : html;
  };
}
