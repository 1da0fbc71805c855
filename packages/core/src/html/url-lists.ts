/** The URLs in CSS and in `srcset`, by position. */

export interface UrlSpan {
  url: string;
  start: number;
  end: number;
  /** It is the target of a CSS `@import`. */
  isImport?: boolean;
}

// Comments and strings are matched too, so that what is in them is passed over. Each may run to the end of the
// text, which keeps an unclosed one from being searched again.
const STRING = String.raw`"([^"\\\n]*(?:\\[\s\S][^"\\\n]*)*)"?|'([^'\\\n]*(?:\\[\s\S][^'\\\n]*)*)'?`;
const UNQUOTED = String.raw`([^\s"')\\]*(?:\\(?:[\da-f]{1,6}\s?|[\s\S])[^\s"')\\]*)*)`;
/** A quote in a `style` attribute, as template engines escape it. */
const QUOTE = '(?:quot|apos|#3[49]|#x2[27]);';
const ESCAPED_STRING = `&${QUOTE}([^&]*(?:&(?!${QUOTE})[^&]*)*)(?:&${QUOTE})?`;
const CSS_TOKEN = new RegExp(
  String.raw`/\*[\s\S]*?(?:\*/|$)|(@import\s*)?(?:(?<![\w-])(url\(\s*)(?:["']?(data:[\w/+.=;-]{0,99};base64,)|${ESCAPED_STRING}|${STRING}|${UNQUOTED})|${STRING})|(image-set\()|[;}]`,
  'dgi',
);
const BASE64_END = /["')]/g;

export function urlsInCss(css: string): UrlSpan[] {
  const spans: UrlSpan[] = [];
  // In image-set(), a plain string is a URL too.
  let inImageSet = false;
  CSS_TOKEN.lastIndex = 0;
  for (let match = CSS_TOKEN.exec(css); match; match = CSS_TOKEN.exec(css)) {
    const [text, atImport, urlFunction, base64] = match;
    if (match[10] || text === ';' || text === '}') inImageSet = Boolean(match[10]);
    const group = [3, 4, 5, 6, 7, 8, 9].find((index) => match[index] !== undefined);
    const isUrl = urlFunction || atImport || (inImageSet && !css.endsWith('type(', match.index));
    if (group === undefined || !isUrl) continue;
    let [start, end] = match.indices?.[group] ?? [0, 0];
    if (base64) {
      // A pattern that repeats over megabytes can run out of stack, and a search cannot.
      BASE64_END.lastIndex = end;
      end = CSS_TOKEN.lastIndex = BASE64_END.exec(css)?.index ?? css.length;
      if (css[end] !== ')') CSS_TOKEN.lastIndex++;
    }
    spans.push({ url: css.slice(start, end), start, end, isImport: Boolean(atImport) });
  }
  return spans;
}

/** What a URL in CSS means, without its backslash escapes. */
export function unescapeCss(url: string): string {
  return url.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_, hex, character) =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : character,
  );
}

/** A URL runs to the next white space, so it may hold commas; only those at its end separate candidates. */
export function urlsInSrcset(srcset: string): UrlSpan[] {
  const spans: UrlSpan[] = [];
  const candidate = /[^\s,]\S*/g;
  for (let match = candidate.exec(srcset); match; match = candidate.exec(srcset)) {
    let end = candidate.lastIndex;
    while (srcset[end - 1] === ',') end--;
    spans.push({ url: srcset.slice(match.index, end), start: match.index, end });
    if (end < candidate.lastIndex) continue;
    const comma = srcset.indexOf(',', end);
    candidate.lastIndex = comma === -1 ? srcset.length : comma;
  }
  return spans;
}

/** `change` returns a new URL, or undefined to keep the old one. */
export function replaceUrls<Span extends UrlSpan>(
  text: string,
  spans: Span[],
  change: (span: Span) => string | undefined,
): string {
  let result = '';
  let position = 0;
  for (const span of spans) {
    const url = change(span);
    if (url === undefined) continue;
    result += text.slice(position, span.start) + url;
    position = span.end;
  }
  return result + text.slice(position);
}
