/** Images and other assets of pages on the shared path. */
import { type Instance, withoutQuery } from '@htmlweave/core/adapter';
import type { ResolvedConfig } from 'vite';
import { isFile } from '../is-file.ts';

/** The ids to try in turn for an asset's URL. With none, the core copies the file. */
export function assetRequests(id: string, config: ResolvedConfig): string[] {
  // Vite would cut the file's name at either sign.
  if (/[#?]/.test(id) && isFile(id)) return [];
  return [...(config.assetsInclude(withoutQuery(id)) ? [id] : []), `${id}${id.includes('?') ? '&' : '?'}url`];
}

const extended = new WeakSet<Instance>();

/** Adds `html.additionalAssetSources` to a page's `sources.attributes`. A source with a `filter` has no like there. */
export function addAssetSources(page: Instance, { html }: ResolvedConfig): void {
  const { sources } = page.options;
  if (!html?.additionalAssetSources || !sources || extended.has(page)) return;
  extended.add(page);
  const own = typeof sources === 'object' ? sources : {};
  const attributes = { ...own.attributes };
  for (const [tag, { srcAttributes = [], srcsetAttributes = [], filter }] of Object.entries(
    html.additionalAssetSources,
  ))
    if (!filter) attributes[tag] = [...(attributes[tag] ?? []), ...srcAttributes, ...srcsetAttributes];
  page.options.sources = { ...own, attributes };
}
