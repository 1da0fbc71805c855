/** How html-minifier-terser sorts elements. It differs from the HTML standard, and its view decides the output. */

/** Whitespace next to the outer side of the element's tags stays. */
export const SPACED_OUTSIDE = 1;
/** Whitespace next to the inner side of the element's tags stays. */
export const SPACED_INSIDE = 2;
/** A void element with whitespace kept on both sides. */
export const SPACED_VOID = 4;
export const VOID = 8;
/** Its start tag ends a `<p>` that is the innermost open element. */
export const ENDS_PARAGRAPH = 16;
/** Its start tag ends an innermost open element of the same name. */
export const ENDS_SIBLING = 32;
/** Its text is not markup to a browser. */
export const RAW_TEXT = 64;

const NAMES_BY_TRAITS: [traits: number, names: string][] = [
  [
    SPACED_OUTSIDE | SPACED_INSIDE,
    'a abbr acronym b big del em font i ins kbd mark nobr rp s samp small span strike strong sub sup time tt u var',
  ],
  [SPACED_OUTSIDE, 'bdi bdo button cite code dfn label math object q rt rtc ruby select svg textarea'],
  [SPACED_VOID, 'img input wbr'],
  [VOID, 'area base basefont br col embed frame hr img input isindex keygen link meta param source track wbr'],
  [
    ENDS_PARAGRAPH,
    'address article aside base blockquote body caption col colgroup dd details dialog div dl dt fieldset ' +
      'figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li menuitem meta ol ' +
      'optgroup option param rp rt source style summary tbody td tfoot th thead title tr track ul',
  ],
  [ENDS_SIBLING, 'colgroup dd dt li option p td tfoot th thead tr'],
  [RAW_TEXT, 'script style textarea title'],
];

const TRAITS = new Map<string, number>();
for (const [traits, names] of NAMES_BY_TRAITS) {
  for (const name of names.split(' ')) TRAITS.set(name, traitsOf(name) | traits);
}

/** `name` is in lower case. */
export function traitsOf(name: string): number {
  return TRAITS.get(name) ?? 0;
}

/** Whether the library can crash on this attribute when it has no value. Both names are in lower case. */
export function needsValue(tag: string, name: string): boolean {
  if (name === 'type') return tag === 'link' || tag === 'script' || tag === 'style';
  return name === 'http-equiv' && tag === 'meta';
}
