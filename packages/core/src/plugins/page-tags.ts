/** What the script and link tags of a page are for. */

import type { Markup, MarkupElement } from '../html/markup.ts';
import { hasRel } from '../html/tag-kinds.ts';
import type { Build } from '../model/plugin-api.ts';

export interface AssetTag {
  element: MarkupElement;
  /** A hint is a preload, modulepreload or prefetch link. */
  kind: 'script' | 'stylesheet' | 'hint' | 'other';
  url: string;
  /** The asset that it leads to. */
  file: string;
}

export const SCRIPT_FILE: RegExp = /\.[cm]?js(?:\?|$)/i;
export const STYLE_FILE: RegExp = /\.css(?:\?|$)/i;
/** The type under which `inline` parks a deferred script until its turn. */
export const PARKED_TYPE = 'text/deferred';

export function urlIn({ tagName, attributes }: MarkupElement): string | undefined {
  return (tagName === 'link' ? attributes.href : attributes.src)?.trim();
}

/** The script and link tags that lead to files of the build, whoever wrote them. */
export function assetTags(markup: Markup, build: Build): AssetTag[] {
  return markup.find('script', 'link').flatMap((element) => {
    const url = urlIn(element);
    const file = url && build.page.assetAt(url);
    return url && file ? { element, kind: kindOf(element), url, file } : [];
  });
}

function kindOf(element: MarkupElement): AssetTag['kind'] {
  if (element.tagName === 'script') return 'script';
  if (hasRel(element, 'stylesheet')) return 'stylesheet';
  return hasRel(element, 'preload', 'modulepreload', 'prefetch') ? 'hint' : 'other';
}
