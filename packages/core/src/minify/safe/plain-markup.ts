/** Tells the ordinary text and tags of a page from the parts whose every character may matter to someone. */

import { Scanner, type Token } from '../../html/scanner.ts';

/** Elements whose content is shown as written, or is there for a script to read. So is that of a custom element. */
const VERBATIM = 'pre|listing|template|noscript|svg|math';
const RAW_TEXT = 'script|style|title|textarea|xmp|iframe|noembed|noframes|plaintext';
const IS_VERBATIM = new RegExp(`^(?:${VERBATIM})$|-`);

const TEXT = '[^<{]+';
const TAG = `</?(?!(?:${VERBATIM}|${RAW_TEXT})[ />])[a-z][a-z0-9]*(?: [-\\w]+(?:="[^"<]*")?){0,20}(?: ?/)?>`;
/** Code in braces passes as text if it has no markup in it. Razor's `@{` never does: only C# can tell where it ends. */
const BRACES = '\\{[{%#][^<]*?[}%#]\\}|(?<!@)\\{(?![{%#])';
/** With no tag inside, it can hold nothing to replace. */
const CODE_BLOCK = '<pre><code(?: class="[^"<]*")?>[^<]*</code></pre>';
const LESS_THAN = '<(?![!/?%a-zA-Z])';
/** Crosses most of a page many times faster than the scanner. The bound keeps the stack small. */
const PLAIN_RUN = new RegExp(`(?:${TEXT}|${TAG}|${CODE_BLOCK}|${BRACES}|${LESS_THAN}){1,1000}`, 'y');

/** Like `html.replace`, for a pattern that matches whitespace or a comment. Other parts keep their matches. */
export function replaceInPlainMarkup(
  html: string,
  pattern: RegExp,
  replacer: (match: string, index: number) => string,
): string {
  const pieces: string[] = [];
  let copied = 0;
  let plainStart = 0;
  let plainEnd = 0;
  pattern.lastIndex = 0;
  for (let found = pattern.exec(html); found; found = pattern.exec(html)) {
    const match = found[0];
    const { index } = found;
    // A match may begin with the `>` of the tag before it.
    const position = match[0] === '>' ? index + 1 : index;
    while (plainEnd < position) {
      PLAIN_RUN.lastIndex = plainEnd;
      if (PLAIN_RUN.test(html)) plainEnd = PLAIN_RUN.lastIndex;
      else plainStart = plainEnd += lengthOfOtherMarkup(html.slice(plainEnd));
    }
    if (position < plainStart) continue;
    pieces.push(html.slice(copied, index), replacer(match, index));
    copied = index + match.length;
  }
  pieces.push(html.slice(copied));
  return pieces.join('');
}

/** The length of the comment, tag or verbatim element that `rest` starts with. Infinite if its end is in doubt. */
function lengthOfOtherMarkup(rest: string): number {
  const scanner = new Scanner(rest);
  let token = scanner.next();
  if (token?.start !== 0) return Infinity;
  if (token.kind === 'start' && IS_VERBATIM.test(token.name)) token = endTagOf(token, scanner);
  if (!token || token.kind === 'unclosed' || leavesCodeOpen(rest.slice(0, token.outerEnd))) return Infinity;
  return token.outerEnd;
}

/** Undefined if the verbatim elements inside are not closed in order. */
function endTagOf({ name }: Token, scanner: Scanner): Token | undefined {
  const open = [name];
  for (let token = scanner.next(); token; token = scanner.next()) {
    if (!IS_VERBATIM.test(token.name)) continue;
    if (token.kind === 'start') open.push(token.name);
    else if (open.pop() !== token.name) return undefined;
    if (open.length === 0) return token;
  }
  return undefined;
}

/** The scanner reads a tag as a browser does, so a quote or `>` in server code can end it too soon. */
function leavesCodeOpen(markup: string): boolean {
  const isOpen = (opening: string, closing: string): boolean =>
    markup.includes(opening) && !markup.includes(closing, markup.lastIndexOf(opening));
  return isOpen('<?', '?>') || isOpen('<%', '%>') || isOpen('{%', '%}');
}
