/** The library's passes over the page's text, before it parses anything. */

import type { Options } from 'html-minifier-terser';
import type { Budget } from './faults.ts';

const IGNORE_MARKER = '<!-- htmlmin:ignore -->';
const ANYTHING = '[\\s\\S]*?';
const LONG_RUN = 'this long run of whitespace';
const SERVER_CODE = [`<%${ANYTHING}%>`, `<\\?${ANYTHING}\\?>`];

/** The page as the library's parser gets it, with filler for the parts that it sets aside. Positions do not change. */
export function maskIgnored(html: string, options: Options, budget: Budget): string {
  const masked = html.replace(
    new RegExp(IGNORE_MARKER + ANYTHING + IGNORE_MARKER, 'g'),
    (region) => `<!--${'x'.repeat(region.length - '<!---->'.length)}-->`,
  );
  const fragments = options.ignoreCustomFragments?.map((pattern) => pattern.source) ?? SERVER_CODE;
  if (fragments.length === 0) return masked;
  for (const fragment of fragments) payForUnclosed(masked, fragment, budget);
  return masked.replace(new RegExp(fragments.join('|'), 'g'), ({ length }) =>
    length < 3 ? 'x'.repeat(length) : `\t${'x'.repeat(length - 2)}\t`,
  );
}

/** An opening delimiter with no closing one is searched to the page's end, and again for each space before it. */
function payForUnclosed(html: string, fragment: string, budget: Budget): void {
  const [opening, closing, ...more] = fragment.split(/(?:\[\\s\\S]|\[\\S\\s]|\[\^]|\.)[*+]\?/);
  // What a pattern of any other shape costs is known only to its author.
  if (!opening || !closing || more.length > 0 || /(?<!\\)[(|]/.test(fragment)) return;
  const crossesLines = !/\.[*+]\?/.test(fragment);

  let offset = 0;
  for (const text of crossesLines ? [html] : html.split('\n')) {
    let lastClosing = 0;
    for (const { index } of text.matchAll(new RegExp(closing, 'g'))) lastClosing = index;
    for (const { index } of text.matchAll(new RegExp(opening, 'g'))) {
      if (index < lastClosing - 1) continue;
      const position = offset + index;
      const attempts = 1 + position - html.slice(0, position).trimEnd().length;
      budget.spend(2 * attempts * (text.length - index), position, 'server code that is never closed');
    }
    offset += text.length + 1;
  }
}

/** Several of the library's patterns start again at each character of a run of whitespace. */
export function payForWhitespace(html: string, options: Options, budget: Budget): void {
  // Runs join when a comment or end tag between them is dropped, and entities may turn into whitespace.
  const entities = options.decodeEntities ? '|&(?:#\\w{1,9}|\\w{0,20}(?:sp|Space|Tab|NewLine)\\d{0,2});?' : '';
  const pattern = new RegExp(`(\\s+${entities})|<!--|</[^<>]*>`, 'g');
  const lastCommentEnd = html.lastIndexOf('-->');
  let run = emptyRun(0);
  let runEnd = 0;
  let commentEnd = 0;
  for (const { 0: text, 1: space, index } of html.matchAll(pattern)) {
    const isInComment = index < commentEnd;
    if (!isInComment) {
      if (index !== runEnd) run = emptyRun(index);
      if (text === '<!--' && index < lastCommentEnd) {
        commentEnd = html.indexOf('-->', index) + '-->'.length;
        // What cannot be collapsed is carried over each comment, and searched again.
        budget.spend(4 * run.uncollapsible ** 2, run.start, LONG_RUN);
      }
      runEnd = Math.max(commentEnd, index + text.length);
    }
    if (space === undefined) continue;

    const grown = isInComment ? emptyRun(index) : run;
    const added = space[0] === '&' ? '\xa0' : space;
    grown.length += added.length;
    grown.uncollapsible += added.replace(/[\t\n\f\r ]+/g, '').length;
    // This option's pattern also starts again at each line break.
    if (options.preserveLineBreaks) grown.lineBreaks += added.replace(/[^\n\r]+/g, '').length;
    budget.spend(2 * added.length * grown.length * (1 + grown.lineBreaks / 4), grown.start, LONG_RUN);
  }
}

interface Run {
  start: number;
  length: number;
  uncollapsible: number;
  lineBreaks: number;
}

function emptyRun(start: number): Run {
  return { start, length: 0, uncollapsible: 0, lineBreaks: 0 };
}
