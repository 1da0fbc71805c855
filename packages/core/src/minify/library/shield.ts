import { readAttributes, Scanner, type Token } from '../../html/scanner.ts';

export interface Range {
  start: number;
  end: number;
}

/** Elements whose text is shown as written, and in which the library would drop comments and balance tags. */
const LITERAL_TEXT = new Set(['textarea', 'title', 'xmp']);
const REVEALED_CONDITION = /^<!\[(?:if\s[^\]]+|endif)]>$/;

/** The parts of a page that the library reads differently from a browser, and would damage. */
export function findEndangered(html: string): Range[] {
  const ranges: Range[] = [];
  const scanner = new Scanner(html);
  for (let token = scanner.next(); token; token = scanner.next()) {
    const range = token.kind === 'comment' ? inComment(html, token) : inRawText(html, token);
    if (range) ranges.push(range);
  }
  return ranges;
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
