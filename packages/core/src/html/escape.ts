/** `&` is left alone, as html-webpack-plugin leaves it, so that query strings and server placeholders pass through. */
export function escapeAttribute(value: string): string {
  return value.includes('"') ? value.replaceAll('"', '&quot;') : value;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] as string);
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
