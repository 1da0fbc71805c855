/** The table of where a page may refer to a file, and what it needs of that file. */
import type { MarkupElement } from '../html/markup.ts';
import { isModule } from '../model/file-kinds.ts';
import { isStylesheet } from '../model/urls.ts';

export type UrlUse =
  | 'script'
  | 'stylesheet'
  | 'manifest'
  /** An image or the like, which may become a data URI. */
  | 'asset'
  /** One that works only as a file. */
  | 'file'
  /** A hint, which goes if there is no file left to fetch. */
  | 'asset-hint'
  | 'script-hint'
  /** A file if the project has it, and otherwise a page or a server's route. */
  | 'maybe';

type Attributes = MarkupElement['attributes'];
type Place = UrlUse | ((attributes: Attributes) => UrlUse | undefined);

const JAVASCRIPT = /^\s*(?:|module|(?:text|application)\/(?:x-)?(?:java|ecma|type)script)\s*$/i;
const META =
  /^(?:og:(?:image|audio|video)(?::url|:secure_url)?|twitter:(?:image(?::src)?|player:stream)|vk:image|thumbnail|msapplication-(?:tileimage|\w+logo|config|task))$/i;
const ITEM_IMAGE = /^(?:image|logo|screenshot|thumbnailurl|layoutimage)$/i;
const ITEM_OTHER = /^(?:(?:content|download|embed|install)url|duringmedia)$/i;

export function isJavaScript({ type = '' }: Attributes): boolean {
  return JAVASCRIPT.test(type);
}

function script(attributes: Attributes): UrlUse | undefined {
  return isJavaScript(attributes) ? 'script' : undefined;
}

function item({ itemprop = '' }: Attributes): UrlUse | undefined {
  return ITEM_IMAGE.test(itemprop) ? 'file' : ITEM_OTHER.test(itemprop) ? 'maybe' : undefined;
}

function link(attributes: Attributes): UrlUse | undefined {
  const rels = (attributes.rel ?? '').toLowerCase().split(/\s+/);
  const has = (...names: string[]): boolean => names.some((name) => rels.includes(name));
  if (has('stylesheet')) return 'stylesheet';
  if (has('manifest')) return 'manifest';
  if (has('apple-touch-startup-image', 'image_src') || rels.some((rel) => rel.includes('icon'))) return 'file';
  if (has('modulepreload')) return 'script-hint';
  if (has('preload', 'prefetch')) return hint(attributes);
  return has('alternate', 'search') ? 'maybe' : item(attributes);
}

function hint({ as = '', href = '' }: Attributes): UrlUse {
  if (as ? /^style$/i.test(as) : isStylesheet(href)) return 'stylesheet';
  if (as ? /^(?:script|worker)$/i.test(as) : isModule(href)) return 'script-hint';
  return /^(?:image|font|audio|video|track)$/i.test(as) ? 'asset-hint' : 'maybe';
}

function meta(attributes: Attributes): UrlUse | undefined {
  if (attributes.content === 'none') return undefined;
  return META.test(attributes.property ?? '') || META.test(attributes.name ?? '') ? 'file' : item(attributes);
}

function each(names: string, places: Record<string, Place>): Array<[string, Record<string, Place>]> {
  return names.split(' ').map((name) => [name, places]);
}

/** Tag name to attribute. */
export const PLACES: ReadonlyMap<string, Record<string, Place>> = new Map([
  ...each('script', { src: script, href: script, 'xlink:href': script }),
  ...each('link', { href: link, imagesrcset: 'asset' }),
  ...each('meta', { content: meta }),
  ...each('img source', { src: 'asset', srcset: 'asset' }),
  ...each('video', { src: 'asset', poster: 'asset' }),
  ...each('audio track input mglyph', { src: 'asset' }),
  ...each('embed', { src: 'file' }),
  ...each('object', { data: 'file' }),
  ...each('param', { value: ({ valuetype }) => (valuetype === 'ref' ? 'file' : undefined) }),
  ...each('image feimage', { href: 'asset', 'xlink:href': 'asset' }),
  ...each('use filter pattern lineargradient radialgradient mpath textpath', { href: 'file', 'xlink:href': 'file' }),
]);

/** The attributes of any element that hold CSS, with `url()` in it. */
export const CSS_ATTRIBUTES: readonly string[] =
  'style fill stroke clip-path mask filter marker marker-start marker-mid marker-end cursor'.split(' ');

/** The elements whose `background` is an image. */
export const HAS_BACKGROUND: RegExp = /^(?:body|table|t[dhr])$/;
