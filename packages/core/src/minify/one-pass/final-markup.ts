/**
 * Patterns for markup that the preset would write back unchanged. Most of a page is such markup, and a native regular
 * expression crosses it many times faster than JavaScript that has not been optimised yet. A pattern that stops early
 * costs only time: what it stops at gets the full treatment.
 */

const VALUE = '"(?:[^\\0- "]+(?: [^\\0- "]+)*)?"';
/** Attributes that the preset may drop or rewrite, even if their value has no spare whitespace. */
const RULED = 'on|style=|srcset=|type=|name=|method=|shape=|charset=|language=|http-equiv=';
const ATTRIBUTES = `(?: (?!${RULED})[a-z][-a-z0-9]*=${VALUE}| type="module")*`;
/** A shorter pattern compiles sooner, and content seldom has other attributes. */
const CONTENT_ATTRIBUTES = `(?: (?:href|class|id|title|align|rel|target)=${VALUE})*`;
const WORD = '[^\\0- <]+';
const INLINE = 'a|code|em|strong|span|b|i';

/** From the end of a tag's name to the end of the tag. */
export const FINAL_ATTRIBUTES: RegExp = new RegExp(`${ATTRIBUTES}/?>`, 'y');

/**
 * Words and simple inline elements, with single spaces between them. Such an element acts as a word, except that the
 * library looks back at its end tag from a comment.
 */
export const FINAL_TEXT: RegExp = new RegExp(
  `(?:(?:[^\\t\\n\\f\\r <]+|<(${INLINE})${CONTENT_ATTRIBUTES}>${WORD}(?: ${WORD})*(?<!\\s)</\\1>(?!\\s*<!)) ?)*`,
  'y',
);

/** Final but for line breaks, which become spaces. Written so that no text can match in two ways. */
const PHRASE = `[^\\0- <]*(?:[ \\n]${WORD})*`;

/** Text and simple inline elements, with no line break between two tags. `group` is the number that its group gets. */
function content(group: number): string {
  const inline = `<(${INLINE})${CONTENT_ATTRIBUTES}>(?![\\s<])${PHRASE}(?<!\\s)</\\${group}>`;
  return `(?!\\s)${PHRASE}(?:(?: |(?<!>)\\n)?${inline}${PHRASE})*`;
}

const GAP = '(?:\\n *)?';
const BLOCKS = [
  `<(p|li|t[dh]|h[1-6]|d[dt]|div|title(?=>[^<]*</title))${CONTENT_ATTRIBUTES}>${content(2)}</\\1>`,
  `<([ou]l)>(?:${GAP}<li>${content(4)}</li>)+${GAP}</\\3>`,
  `<(?:meta|link)(?: (?:name(?!="viewport)|property|content|rel|href)=${VALUE})*>`,
];

/**
 * A run of blocks that hold only such content, of plain lists, and of the lines of a head that differ from page to
 * page. It is final but for line breaks: one between two tags goes, with its indentation, and any other becomes a
 * space. The bound keeps the stack of the regular expression small.
 */
export const FINAL_BLOCKS: RegExp = new RegExp(`(?:${GAP}(?:${BLOCKS.join('|')})){1,100}`, 'y');

const HIGHLIGHTED = `[^<]*(?:<span${CONTENT_ATTRIBUTES}>[^<]*</span>[^<]*)*`;

/** Inside `<pre>`: any text, and the spans of a syntax highlighter. */
export const FINAL_PREFORMATTED: RegExp = new RegExp(HIGHLIGHTED, 'y');
export const FINAL_CODE_BLOCK: RegExp = new RegExp(`<pre><code${CONTENT_ATTRIBUTES}>${HIGHLIGHTED}</code></pre>`, 'y');
