import type { Options } from 'html-minifier-terser';
import { readAttributes, Scanner, type Token } from '../../html/scanner.ts';
import { serverAttributes } from './server-tags.ts';

export interface Range {
  start: number;
  end: number;
  /** It is the attributes of a start tag, so what stands in for it needs a space in front. */
  isInTag?: boolean;
}

/** Elements whose text is shown as written, and in which the library would drop comments and balance tags. */
const LITERAL_TEXT = new Set(['textarea', 'title', 'xmp']);
const REVEALED_CONDITION = /^<!\[(?:if\s[^\]]+|endif)]>$/;

/** The parts of a page that the library reads differently from a browser or a server, and would damage. */
export function findEndangered(html: string, options: Options): Range[] {
  const ranges: Range[] = [];
  const add = (range: Range | undefined): void => {
    if (range && range.start >= (ranges.at(-1)?.end ?? 0)) ranges.push(range);
  };
  // With this option, the user has told the library how to read code in tags.
  const guardsTags = !options.customAttrSurround?.length;
  const scanner = new Scanner(html);
  for (let token = scanner.next(); token; token = scanner.next()) {
    if (guardsTags && token.kind === 'start') add(inServerTag(html, token));
    add(token.kind === 'comment' ? inComment(html, token) : inRawText(html, token));
  }
  return ranges;
}

/** The library would put server code in lower case, and move its spaces and quotes. */
function inServerTag(html: string, tag: Token): Range | undefined {
  const attributes = serverAttributes(html, tag);
  if (!attributes) return undefined;
  // With its attributes hidden, the library could not tell what a script or style holds.
  if (tag.name === 'script' || tag.name === 'style') return { start: tag.start, end: tag.outerEnd };
  return { ...attributes, isInTag: true };
}

/** The library drops CDATA sections, and reads on past a comment that ends in `--!>`. */
function inComment(html: string, { start, end }: Token): Range | undefined {
  const source = html.slice(start, end);
  const isMisread = source.startsWith('<![') ? !REVEALED_CONDITION.test(source) : source.endsWith('--!>');
  return isMisread ? { start, end } : undefined;
}

function inRawText(html: string, tag: Token): Range | undefined {
  const { name, start, end, textEnd, outerEnd } = tag;
  if (outerEnd === end) return undefined;
  const text = html.slice(end, textEnd);
  const hasMarkup = text.includes('<');
  // It takes `<script/>` for a whole element, and drops the end tag that a browser waits for.
  if (closesItself(html, tag)) return hasMarkup ? undefined : { start, end: outerEnd };
  if (LITERAL_TEXT.has(name)) return hasMarkup ? { start: end, end: textEnd } : undefined;
  // It ends a script at anything that begins like the end tag.
  return hasMarkup && text.toLowerCase().includes(`</${name}`) ? { start, end: outerEnd } : undefined;
}

function closesItself(html: string, tag: Token): boolean {
  return html[tag.end - 2] === '/' && readAttributes(html, tag).at(-1)?.end !== tag.end - 1;
}

export function replaceRanges(html: string, ranges: Range[], filler: (range: Range, index: number) => string): string {
  const pieces: string[] = [];
  let copied = 0;
  for (const [index, range] of ranges.entries()) {
    pieces.push(html.slice(copied, range.start), filler(range, index));
    copied = range.end;
  }
  pieces.push(html.slice(copied));
  return pieces.join('');
}
