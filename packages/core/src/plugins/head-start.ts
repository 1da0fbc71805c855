/** Browsers look for the charset in a page's first 1,024 bytes only, so whatever grows the head must mind it. */
import { Markup, type MarkupElement } from '../html/markup.ts';
import { createHtmlTagObject, renderTag } from '../html/tags.ts';

export function isCharset({ tagName, attributes }: MarkupElement): boolean {
  return tagName === 'meta' && ('charset' in attributes || attributes['http-equiv']?.toLowerCase() === 'content-type');
}

/** Adds to the start of the head, or right after the charset if that is the first thing there. */
export function prependToHead(markup: Markup, html: string): void {
  const [first] = markup.find('meta', 'title', 'base', 'link', 'script', 'style', 'noscript', 'template', 'body');
  if (first && isCharset(first)) first.insertAfter(html);
  else markup.insert('head-start', html);
}

/** Declares UTF-8 in a head that declares nothing. */
export function declareCharset(markup: Markup, xhtml: boolean): void {
  const elements = markup.find('head', 'meta');
  if (elements[0]?.tagName === 'head' && !elements.some(isCharset))
    markup.insert('head-start', renderTag(createHtmlTagObject('meta', { charset: 'utf-8' }), xhtml));
}

/** Moves the charset to the start of the head if it has been pushed too far. */
export function withEarlyCharset(html: string, xhtml: boolean): string {
  // Nearly every page passes this test, and is spared a scan of its edited text.
  if (/^[\0-\x7f]{0,900}?<meta charset=[^>]{0,40}>/i.test(html)) return html;
  const markup = new Markup(html);
  const charset = markup.find('meta').find(isCharset);
  if (!charset || Buffer.byteLength(html.slice(0, html.indexOf('>', charset.position) + 1)) <= 1024) return html;
  charset.replaceWith('');
  markup.insert('head-start', renderTag(createHtmlTagObject('meta', charset.attributes), xhtml));
  return markup.toString();
}
