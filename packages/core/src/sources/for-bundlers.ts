/** What a bundler that takes a page needs to tell which elements to leave to `sources`. */
import type { MarkupElement } from '../html/markup.ts';
import { CSS_ATTRIBUTES, HAS_BACKGROUND, PLACES } from './places.ts';
import { hasServerTags, isServersUrl, mask, unmask } from './server-code.ts';

/** Finds a server's code, and hides it from whatever reads the page as HTML. */
export const serverCode: Record<'mask' | 'unmask', (html: string) => string> &
  Record<'inUrl' | 'inCode', (text: string) => boolean> = { mask, unmask, inUrl: isServersUrl, inCode: hasServerTags };

/** The names of those of an element's attributes that `sources` reads. */
export function sourceAttributes({ tagName, attributes }: MarkupElement): string[] {
  const places = PLACES.get(tagName);
  return Object.keys(attributes).filter((name) => {
    const place = places && Object.hasOwn(places, name) ? places[name] : undefined;
    if (place) return typeof place !== 'function' || place(attributes) !== undefined;
    if (CSS_ATTRIBUTES.includes(name)) return /(?:url|image-set)\((?!["']?#)/i.test(attributes[name] as string);
    return name === 'srcdoc' || (name === 'background' && HAS_BACKGROUND.test(tagName));
  });
}
