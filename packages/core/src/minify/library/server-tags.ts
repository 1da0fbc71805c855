/** Tags that a server reads before any browser does, and to which case matters. */

import type { Options } from 'html-minifier-terser';
import { readAttributes, type Token } from '../../html/scanner.ts';

const PREFIXED_NAME = /(?<=<)[a-z][-.\w]*:[-.\w]+/gi;
const NAME = /[^\s/>{]*/y;
/** The bound keeps code that is never closed from costing a search of the whole page. */
const CODE = /\{[{%#].{0,500}?[}%#]\}/sy;

/**
 * Where the attributes are, in a prefixed tag (`<asp:Label ID="a">`) or in one with code among its attributes
 * (`<option {% if isPicked %}selected{% endif %}>`). Undefined for any other tag.
 */
export function serverAttributes(html: string, tag: Token): { start: number; end: number } | undefined {
  if (!/[:{]/.test(tag.name) && !hasCodeOutsideQuotes(html, tag)) return undefined;
  NAME.lastIndex = tag.start + 1;
  NAME.test(html);
  const start = NAME.lastIndex;
  const close = closeOfTag(html, start, tag.end);
  const end = html[close - 1] === '/' ? close - 1 : close;
  return end > start ? { start, end } : undefined;
}

function hasCodeOutsideQuotes(html: string, tag: Token): boolean {
  if (!html.slice(tag.start, tag.end).includes('{')) return false;
  return readAttributes(html, tag).some(
    ({ name, value, valueStart }) => /[{}]/.test(name) || (html.startsWith(value, valueStart) && /[{}]/.test(value)),
  );
}

/** A quote or `>` in code does not count, so the tag may go on a little past where a browser would end it. */
function closeOfTag(html: string, start: number, browsersEnd: number): number {
  const limit = Math.min(html.length, browsersEnd + 2000);
  let quote = '';
  for (let position = start; position < limit; position++) {
    const character = html[position] as string;
    CODE.lastIndex = position;
    if (character === '{' && CODE.test(html)) position = CODE.lastIndex - 1;
    else if (quote !== '') quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === '>') return position;
  }
  return browsersEnd - 1;
}

/** The library passes each name through the option `name`, which is how its own `caseSensitive` works. */
export function keepingPrefixedNames(html: string, options: Options): Options {
  const names = new Set(html.match(PREFIXED_NAME));
  if (names.size === 0 || options.caseSensitive) return options;
  return { ...options, name: (name: string) => (names.has(name) ? name : name.toLowerCase()) } as Options;
}
