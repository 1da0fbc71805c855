/** `&` is left alone, as html-webpack-plugin leaves it, so that query strings and server placeholders pass through. */
export function escapeAttribute(value: string): string {
  return value.includes('"') ? value.replaceAll('"', '&quot;') : value;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] as string);
}

const CHARACTERS = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' }));

/** Resolves numeric character references and the usual named ones. Any other is passed to `onUnknown`, and stays. */
export function decodeReferences(text: string, onUnknown?: (reference: string) => void): string {
  return text.replace(/&(?:#(\d+|x[\da-f]+);?|([a-z][a-z\d]+);)/gi, (reference, number, name, at) => {
    if (number) return Number(`0${number}`) <= 0x10ffff ? String.fromCodePoint(Number(`0${number}`)) : '\uFFFD';
    // `a&&b;` is only code.
    if (!CHARACTERS.has(name) && text[at - 1] !== '&') onUnknown?.(reference);
    return CHARACTERS.get(name) ?? reference;
  });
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
