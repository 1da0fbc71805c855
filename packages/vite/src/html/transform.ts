import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Bundle, HtmlweaveError, type PageInfo } from '@htmlweave/core/adapter';
import type { Generation } from '@htmlweave/rollup/adapter';
import type { IndexHtmlTransformContext, IndexHtmlTransformResult, Plugin, ResolvedConfig, Rollup } from 'vite';
import { isRelativeBase } from '../built-urls.ts';
import { isHtml } from '../host.ts';
import { isFile } from '../is-file.ts';
import { addedSource, mendRelativeUrls } from './added-urls.ts';
import { chunkImportMap, envFiller, withImportMapsFirst, withNonces } from './built-in-steps.ts';
import { withResult } from './hook-tags.ts';
import { assetIn, joinLegacyEntries, withoutOwnEntries } from './legacy-entries.ts';
import { askLegacy, htmlHookOf, LEGACY_PLUGIN } from './legacy-pass.ts';

type Answer = IndexHtmlTransformResult | undefined;

/** Vite's steps for an HTML input, in Vite's order, for the pages of one output. */
export function pageTransform(
  config: ResolvedConfig,
  hookPlugins: Plugin[],
  bundle: Bundle,
  { context, files }: Generation,
): (html: string, page: PageInfo) => Promise<string> {
  const output = files as unknown as Rollup.OutputBundle;
  const nonce = config.html?.cspNonce;
  const fillEnv = envFiller(config);
  const importMap = chunkImportMap(config, bundle);
  const inOrder = (order: string | undefined): Plugin[] =>
    hookPlugins.filter(
      ({ transformIndexHtml: hook }) => ((typeof hook === 'object' && hook.order) || undefined) === order,
    );
  const early = inOrder('pre');
  const late = [...inOrder(undefined), ...inOrder('post')];
  const warned = new Set<string>();
  const isBuilt = (url: string): boolean =>
    assetIn(url, bundle) !== undefined || (config.publicDir !== '' && existsSync(path.join(config.publicDir, url)));
  const isSource = (url: string): boolean => !isBuilt(url) && isFile(path.join(config.root, url));

  async function ask(plugin: Plugin, html: string, about: IndexHtmlTransformContext): Promise<Answer> {
    try {
      return (await htmlHookOf(plugin)?.call(context as never, html, about)) ?? undefined;
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new HtmlweaveError(`the plugin "${plugin.name}" failed in transformIndexHtml: ${reason}`, { cause });
    }
  }

  return async (given, { name, entries }) => {
    const warn = (message: string): void => {
      if (!warned.has(message)) bundle.warn(`[htmlweave] ${name}: ${message}`);
      warned.add(message);
    };
    if (!isHtml(name)) return fillEnv(given, warn);
    const about = { path: `/${name}`, filename: path.posix.join(config.root, name) };
    const entryFiles = entries.flatMap(({ js }) => js.slice(-1));
    const chunks = entryFiles.map((file) => output[file] as Rollup.OutputChunk);

    let html = given;
    if (nonce) html = withResult(html, [{ tag: 'meta', attrs: { property: 'csp-nonce', nonce }, injectTo: 'head' }]);
    for (const plugin of early) {
      const before = html;
      html = withResult(html, await ask(plugin, html, about));
      const added = addedSource(before, html, { isBuilt, isSource });
      if (added !== undefined) {
        warn(
          `the plugin "${plugin.name}" adds ${added} after bundling, so it is not bundled. Import it from an entry, or put its tag in the template.`,
        );
      }
    }
    html = fillEnv(html, warn);

    const beforeLate = html;
    for (const plugin of late) {
      const answer = await ask(plugin, html, { ...about, bundle: output, chunk: chunks[0] });
      if (plugin.name === LEGACY_PLUGIN) {
        const others = chunks.slice(1).map((chunk) => askLegacy(plugin, context, { chunk, bundle: output }));
        joinLegacyEntries([answer, ...((await Promise.all(others)) as Answer[])], bundle);
      }
      html = withResult(html, answer);
      if (plugin.name === LEGACY_PLUGIN) html = withoutOwnEntries(html, answer, entryFiles, bundle);
    }
    if (isRelativeBase(config)) html = mendRelativeUrls(beforeLate, html, name, bundle);
    html = withImportMapsFirst(html, importMap);
    return nonce ? withNonces(html, nonce) : html;
  };
}
