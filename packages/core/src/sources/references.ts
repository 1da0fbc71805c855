/** Finds the places in a page that refer to local files. */
import type { Markup, MarkupElement } from '../html/markup.ts';
import { type UrlSpan, urlsInCss, urlsInSrcset } from '../html/url-lists.ts';
import { isLocalUrl } from '../model/urls.ts';

export type Reference =
  | { kind: 'script' | 'stylesheet' | 'preload'; element: MarkupElement; attribute: string; url: string }
  | { kind: 'inline-module'; element: MarkupElement }
  /** Any number of URLs in an attribute's value or, with no attribute, in the element's text. */
  | { kind: 'assets'; element: MarkupElement; attribute: string | undefined; spans: UrlSpan[] };

const ASSET_ATTRIBUTES = new Map([
  ['img', ['src', 'srcset']],
  ['source', ['src', 'srcset']],
  ['video', ['src', 'poster']],
  ['audio', ['src']],
  ['track', ['src']],
  ['input', ['src']],
  ['embed', ['src']],
  ['object', ['data']],
  ['image', ['href', 'xlink:href']],
  ['use', ['href', 'xlink:href']],
]);
const TAG_NAMES = ['script', 'link', 'meta', 'style', ...ASSET_ATTRIBUTES.keys()];
const ASSET_LINK = /(?:^|\s)(?:[\w-]*icon[\w-]*|manifest|apple-touch-startup-image|image_src)(?:\s|$)/i;
const IMAGE_META =
  /^(?:og:(?:image|audio|video)(?::url|:secure_url)?|twitter:image|msapplication-(?:tileimage|\w+logo|config))$/i;
const JAVASCRIPT = /^(?:|module|(?:text|application)\/(?:x-)?(?:java|ecma|type)script)$/i;
const STYLE_ATTRIBUTE_URL = /style\s*=\s*(?:"[^"]*|'[^']*|[^\s"'>]{0,200})url\(/i;

/** One of `TAG_NAMES`, unless it is plainly written and has nothing that could be a reference. */
const TAG_THAT_MAY_REFER = new RegExp(
  `<(?:${TAG_NAMES.join('|')})[\\s/](?!(?: ?(?!src|href|poster|data=|imagesrcset)[a-z-]+="(?!\\s|module|og:|twitter:|msapp)[^"]*"){1,20} ?/?>)`,
  'i',
);
const CSS_URL = /(?<=url|image-set)\(|@import/iy;

export function findReferences(html: string, markup: Markup, onlyMarked: boolean): Reference[] {
  if (onlyMarked)
    return markup.find().flatMap((element) => ('htmlweave-source' in element.attributes ? referencesOf(element) : []));
  const hasCssUrl = hasCssUrlAt(html, '(') || hasCssUrlAt(html, '@');
  if (!hasCssUrl && !TAG_THAT_MAY_REFER.test(html)) return [];
  // Any element may have a style attribute, but reading them all is worth it only if one could hold a URL.
  const elements = hasCssUrl && STYLE_ATTRIBUTE_URL.test(html) ? markup.find() : markup.find(...TAG_NAMES);
  return elements.flatMap((element) => ('vite-ignore' in element.attributes ? [] : referencesOf(element)));
}

/** A search for one rare character is many times faster than a pattern that ignores case. */
function hasCssUrlAt(html: string, sign: string): boolean {
  for (let at = html.indexOf(sign); at !== -1; at = html.indexOf(sign, at + 1)) {
    CSS_URL.lastIndex = at;
    if (CSS_URL.test(html)) return true;
  }
  return false;
}

function referencesOf(element: MarkupElement): Reference[] {
  const { tagName, attributes } = element;
  const found: Reference[] = [];
  const single = (kind: 'script' | 'stylesheet' | 'preload', attribute: string): void => {
    const url = attributes[attribute]?.trim() ?? '';
    if (isLocalUrl(url)) found.push({ kind, element, attribute, url });
  };
  const assets = (attribute: string | undefined): void => {
    const spans = spansOf(attribute, attribute ? (attributes[attribute] ?? '') : element.text).filter(({ url }) =>
      isLocalUrl(url),
    );
    if (spans.length > 0) found.push({ kind: 'assets', element, attribute, spans });
  };

  if (tagName === 'script') {
    const type = attributes.type?.trim().toLowerCase() ?? '';
    if ('src' in attributes && JAVASCRIPT.test(type)) single('script', 'src');
    else if (type === 'module' && /\b(?:import|from)\b/.test(element.text))
      found.push({ kind: 'inline-module', element });
  } else if (tagName === 'link') {
    const rel = attributes.rel ?? '';
    if (/(?:^|\s)stylesheet(?:\s|$)/i.test(rel)) single('stylesheet', 'href');
    else if (ASSET_LINK.test(rel)) assets('href');
    else if (/(?:^|\s)(?:modulepreload|preload|prefetch)(?:\s|$)/i.test(rel)) {
      if (/^(?:image|font|audio|video|track)$/i.test(attributes.as ?? '')) assets('href');
      else single('preload', 'href');
      assets('imagesrcset');
    }
  } else if (tagName === 'meta') {
    if (IMAGE_META.test(attributes.property ?? attributes.name ?? '') && attributes.content !== 'none')
      assets('content');
  } else if (tagName === 'style') assets(undefined);
  else for (const attribute of ASSET_ATTRIBUTES.get(tagName) ?? []) assets(attribute);
  if (attributes.style) assets('style');
  return found;
}

function spansOf(attribute: string | undefined, text: string): UrlSpan[] {
  if (attribute === undefined || attribute === 'style') return urlsInCss(text);
  if (attribute.endsWith('srcset')) return urlsInSrcset(text);
  return [{ url: text.trim(), start: 0, end: text.length }];
}
