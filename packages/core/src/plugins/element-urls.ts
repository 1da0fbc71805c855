/** The places in an element that hold URLs. */
import type { MarkupElement } from '../html/markup.ts';
import { hasRel } from '../html/tag-kinds.ts';
import { type UrlSpan, urlsInCss, urlsInSrcset } from '../html/url-lists.ts';

export interface UrlPlace {
  /** Undefined for the text of a style element. */
  attribute: string | undefined;
  text: string;
  spans: UrlSpan[];
}

const ATTRIBUTES = new Map(
  Object.entries({
    a: ['href'],
    area: ['href'],
    audio: ['src'],
    embed: ['src'],
    feimage: ['href', 'xlink:href'],
    iframe: ['src'],
    image: ['href', 'xlink:href'],
    img: ['src', 'srcset'],
    input: ['src'],
    link: ['href', 'imagesrcset'],
    object: ['data'],
    script: ['src'],
    source: ['src', 'srcset'],
    track: ['src'],
    use: ['href', 'xlink:href'],
    video: ['src', 'poster'],
  }),
);

export function urlPlaces(element: MarkupElement): UrlPlace[] {
  const { tagName, attributes } = element;
  const places: UrlPlace[] = [];
  // These name a host, not a file.
  if (tagName === 'link' && hasRel(element, 'preconnect', 'dns-prefetch')) return places;
  for (const attribute of ATTRIBUTES.get(tagName) ?? []) {
    const text = attributes[attribute];
    if (!text) continue;
    const spans = attribute.endsWith('srcset')
      ? urlsInSrcset(text)
      : [{ url: text.trim(), start: 0, end: text.length }];
    places.push({ attribute, text, spans });
  }
  if (attributes.style) places.push({ attribute: 'style', text: attributes.style, spans: urlsInCss(attributes.style) });
  if (tagName === 'style') places.push({ attribute: undefined, text: element.text, spans: urlsInCss(element.text) });
  return places;
}
