import type { ScriptLoading } from '../model/basics.ts';
import type { PageFiles, ResolvedOptions } from '../model/config.ts';
import type { AssetTags, Attributes, Tag, TagGroups } from '../model/tag.ts';

/** Add-ons recognise generated tags by html-webpack-plugin's mark. */
function generated(tagName: string, attributes: Attributes): Tag {
  return { tagName, voidTag: tagName !== 'script', meta: { plugin: 'html-webpack-plugin' }, attributes };
}

export function scriptTag(src: string, loading: ScriptLoading): Tag {
  if (loading === 'blocking') return generated('script', { src });
  return generated('script', loading === 'defer' ? { defer: true, src } : { type: loading, src });
}

export const styleTag = (href: string): Tag => generated('link', { href, rel: 'stylesheet' });
export const preloadTag = (href: string): Tag => generated('link', { rel: 'modulepreload', href });

export function generateTags(files: PageFiles, preloads: string[], options: ResolvedOptions): AssetTags {
  const { base, meta: metaOption, scriptLoading } = options;
  const meta: Tag[] = [];
  if (base !== false) meta.push(generated('base', typeof base === 'string' ? { href: base } : { ...base }));
  for (const [name, content] of Object.entries(metaOption || {})) {
    if (typeof content === 'string') meta.push(generated('meta', { name, content }));
    else if (content) meta.push(generated('meta', { ...content }));
  }
  if (files.favicon) meta.push(generated('link', { rel: 'icon', href: files.favicon }));
  // Plugins expect every item of `scripts` to be a script and of `styles` a stylesheet.
  for (const url of preloads) meta.push(preloadTag(url));
  return { scripts: files.js.map((url) => scriptTag(url, scriptLoading)), styles: files.css.map(styleTag), meta };
}

export function groupTags({ scripts, styles, meta }: AssetTags, { inject, scriptLoading }: ResolvedOptions): TagGroups {
  const blocking = scriptLoading === 'blocking';
  if (inject === 'body' || (blocking && inject !== 'head'))
    return { headTags: [...meta, ...styles], bodyTags: [...scripts] };
  // A blocking script would hold up the stylesheets after it; any other can start loading first.
  return { headTags: blocking ? [...meta, ...styles, ...scripts] : [...meta, ...scripts, ...styles], bodyTags: [] };
}
