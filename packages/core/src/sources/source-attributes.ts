import type { MarkupElement } from '../html/markup.ts';
import { CSS_ATTRIBUTES, HAS_BACKGROUND, PLACES } from './places.ts';

/** The names of those of an element's attributes that `sources` reads. A bundler that takes a page may know fewer. */
export function sourceAttributes({ tagName, attributes }: MarkupElement): string[] {
  const places = PLACES.get(tagName);
  return Object.keys(attributes).filter((name) => {
    const place = places && Object.hasOwn(places, name) ? places[name] : undefined;
    if (place) return typeof place !== 'function' || place(attributes) !== undefined;
    if (CSS_ATTRIBUTES.includes(name)) return /(?:url|image-set)\((?!["']?#)/i.test(attributes[name] as string);
    return name === 'srcdoc' || (name === 'background' && HAS_BACKGROUND.test(tagName));
  });
}
