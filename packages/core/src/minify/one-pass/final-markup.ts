/**
 * Patterns for markup that the library would write back unchanged. Most of a page is such markup, and a native regular
 * expression crosses it many times faster than JavaScript that has not been optimised yet. A pattern that stops early
 * costs only time: what it stops at gets the full treatment.
 */

import type { Options } from 'html-minifier-terser';
import { rewritesUrls } from './options.ts';

export interface FinalMarkup {
  /** From the end of a tag's name to the end of the tag. */
  attributes: RegExp;
  /**
   * Words and simple inline elements, with single spaces between them. Such an element acts as a word, except that the
   * library looks back at its end tag from a comment.
   */
  text: RegExp;
  /**
   * A run of blocks that hold only such content, of plain lists, and of the lines of a head that differ from page to
   * page. It is final but for line breaks: one between two tags goes, with its indentation, and any other becomes a
   * space.
   */
  blocks: RegExp;
  /** Inside `<pre>`: any text, and the spans of a syntax highlighter. */
  preformatted: RegExp;
  codeBlock: RegExp;
}

const VALUE = '"(?:[^\\0- "]+(?: [^\\0- "]+)*)?"';
/** The names of attributes that no option drops or rewrites for anything but their quotes, whitespace or URL. */
const UNRULED = '(?!on|(?:style|media|srcset|type|name|method|shape|charset|language|http-equiv)=)[a-z][-a-z0-9]*';
/** A shorter pattern compiles sooner, and content seldom has other attributes. */
const IN_CONTENT = 'href|class|id|title|align|rel|target';
const IN_HEAD = 'name(?!="viewport)|property|content|rel|href';

const WORD = '[^\\0- <]+';
const INLINE = 'a|code|em|strong|span|b|i';
/** Final but for line breaks, which become spaces. Written so that no text can match in two ways. */
const PHRASE = `[^\\0- <]*(?:[ \\n]${WORD})*`;
const GAP = '(?:\\n *)?';

export function finalMarkup(options: Options): FinalMarkup {
  const changesAnyValue = options.removeAttributeQuotes || rewritesUrls(options);
  const value = options.removeEmptyAttributes ? `(?!"\\s*")${VALUE}` : VALUE;
  const attributes = (names: string): string => (changesAnyValue ? '' : `(?: (?:${names})=${value})*`);
  const simple = attributes(IN_CONTENT);

  /** Text and simple inline elements, with no line break between two tags. `group` is the number its group gets. */
  const content = (group: number): string => {
    const inline = `<(${INLINE})${simple}>(?![\\s<])${PHRASE}(?<!\\s)</\\${group}>`;
    return `(?!\\s)${PHRASE}(?:(?: |(?<!>)\\n)?${inline}${PHRASE})*`;
  };
  const blocks = [
    `<(p|li|t[dh]|h[1-6]|d[dt]|div|title(?=>[^<]*</title))${simple}>${content(2)}</\\1>`,
    `<([ou]l)>(?:${GAP}<li>${content(4)}</li>)+${GAP}</\\3>`,
    `<(?:meta|link)${attributes(IN_HEAD)}>`,
  ];
  const highlighted = `[^<]*(?:<span${simple}>[^<]*</span>[^<]*)*`;
  const anyAttributes = options.collapseBooleanAttributes ? simple : attributes(UNRULED);

  return {
    attributes: sticky(`${anyAttributes}${options.keepClosingSlash ? '/?' : ''}>`),
    text: sticky(`(?:(?:[^\\t\\n\\f\\r <]+|<(${INLINE})${simple}>${WORD}(?: ${WORD})*(?<!\\s)</\\1>(?!\\s*<!)) ?)*`),
    // The bound keeps the stack of the regular expression small.
    blocks: sticky(`(?:${GAP}(?:${blocks.join('|')})){1,100}`),
    preformatted: sticky(highlighted),
    codeBlock: sticky(`<pre><code${simple}>${highlighted}</code></pre>`),
  };
}

function sticky(source: string): RegExp {
  return new RegExp(source, 'y');
}

/** Where a match at `start` ends, or -1. */
export function endOfMatch(pattern: RegExp, html: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(html) ? pattern.lastIndex : -1;
}
