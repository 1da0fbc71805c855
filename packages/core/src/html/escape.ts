import type * as Entities from 'entities/decode';
import { loadPackage } from '../model/load-package.ts';

const SERVER_CODE = /\{[{%]|<[?%]|\$\{|@[\w.]*\(/;

/** Whether a text has a placeholder or expression for a server to fill in. */
export function hasServerCode(text: string): boolean {
  return SERVER_CODE.test(text);
}

/**
 * An attribute's value in its quotes. `&` is left alone, as html-webpack-plugin leaves it, so that query strings pass
 * through. A server could not read `&quot;` in its code, so such a value goes in single quotes.
 */
export function quoteAttribute(value: string): string {
  if (!value.includes('"')) return `"${value}"`;
  return hasServerCode(value) ? `'${value.replaceAll("'", '&#39;')}'` : `"${value.replaceAll('"', '&quot;')}"`;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] as string);
}

const CHARACTERS = new Map(Object.entries(ENTITIES).map(([character, reference]) => [reference, character]));
/** Any reference but those of `ENTITIES`. In an attribute, a query's `&name=` is none. */
const OTHER_REFERENCE = /&(?!(?:amp|lt|gt|quot|#39);|[a-zA-Z\d]+=)[#a-zA-Z]/;

/** What a browser makes of the character references in an attribute's value, or in an element's text. */
export function decodeReferences(text: string, place: 'attribute' | 'text' = 'attribute'): string {
  if (!text.includes('&')) return text;
  // The library's tables take milliseconds to load, and few pages need them.
  if (place === 'attribute' && !OTHER_REFERENCE.test(text))
    return text.replace(/&[#\w]+;/g, (reference) => CHARACTERS.get(reference) ?? reference);
  const { decodeHTML, decodeHTMLAttribute } = loadPackage<typeof Entities>('entities/decode');
  return place === 'text' ? decodeHTML(text) : decodeHTMLAttribute(text);
}

/** Keeps the content of a script, style, title or textarea from ending its element, without changing its meaning. */
export function escapeRawText(tagName: string, text: string): string {
  switch (tagName.toLowerCase()) {
    case 'script': {
      const escaped = text.replace(/<\/(script)/gi, '<\\/$1');
      // After `<!--`, a `<script` makes the parser skip the real end tag. This escape is valid in strings, regular
      // expressions, identifiers and JSON alike.
      if (!escaped.includes('<!--')) return escaped;
      return escaped.replace(/<(s)(?=cript[\s/>])/gi, (_, s: string) => `<\\u00${s.charCodeAt(0).toString(16)}`);
    }
    case 'style':
      return text.replace(/<\/(style)/gi, '<\\/$1');
    case 'title':
    case 'textarea':
      return text.replace(/<(?=\/(?:title|textarea))/gi, '&lt;');
    default:
      return text;
  }
}
