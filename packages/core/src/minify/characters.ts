export const TAB = 9;
export const SPACE = 32;
export const EXCLAMATION_MARK = 33;
export const SLASH = 47;
export const LESS_THAN = 60;
export const GREATER_THAN = 62;
export const NO_BREAK_SPACE = 160;

/** Whitespace as HTML defines it. */
export function isSpace(code: number): boolean {
  return code <= SPACE && (code === SPACE || code === 10 || code === TAB || code === 13 || code === 12);
}

/** What JavaScript calls whitespace and HTML does not. The library never removes it, but sometimes counts it. */
export function isOddSpace(code: number): boolean {
  return code === 11 || (code >= NO_BREAK_SPACE && String.fromCharCode(code).trim() === '');
}

export function skipSpace(text: string, from: number): number {
  let position = from;
  while (position < text.length && isSpace(text.charCodeAt(position))) position++;
  return position;
}

export function skipSpaceBack(text: string, from: number, limit: number): number {
  let position = from;
  while (position > limit && isSpace(text.charCodeAt(position - 1))) position--;
  return position;
}

const TAG_NAME = /[^\t\n\f\r />]*/y;

export function tagNameAt(html: string, start: number): string {
  TAG_NAME.lastIndex = start;
  TAG_NAME.test(html);
  return html.slice(start, TAG_NAME.lastIndex);
}

/** A pattern that ends in `+$` would take quadratic time. */
export function trimSpace(text: string): string {
  const start = skipSpace(text, 0);
  return text.slice(start, skipSpaceBack(text, text.length, start));
}

/** As the library does it: a lone tab stays, unless it touches a no-break space. */
export function collapseSpace(text: string): string {
  return text.replace(/[\t\n\f\r ]{2,}|[\n\f\r]|\t(?=\xa0)|(?<=\xa0)\t/g, ' ');
}

/**
 * Copies a slice that is to outlive its page. V8 would otherwise keep the whole page alive, and, if the page has two
 * bytes a character, spread that width to every page that the slice is joined into.
 */
export function detach(slice: string): string {
  return /[\u0100-\uffff]/.test(slice) ? ` ${slice}`.slice(1) : Buffer.from(slice, 'latin1').toString('latin1');
}
