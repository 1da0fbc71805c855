import { Markup, type MarkupElement } from './markup.ts';

/** The first declaration decides, and it is near the top, so most pages are spared a scan, which would add a tenth to their time. */
const FIRST_DECLARED = /<meta\s[^<>]*?charset\s*=[\s"']*([\w:.-]*)/i;
const IN_CONTENT_TYPE = /(charset\s*=\s*["']?)([^\s"';]+)/i;

/** The encoding that a page's first charset declaration names. */
export function declaredCharset(html: string): string | undefined {
  for (const meta of new Markup(html).find('meta')) {
    const charset = charsetOf(meta);
    if (charset) return charset;
  }
  return undefined;
}

/** Makes every charset declaration say UTF-8. */
export function declareUtf8(html: string): string {
  const markup = new Markup(html);
  for (const meta of markup.find('meta')) {
    if (!/^(?!utf-?8$)[\w:.-]+$/i.test(charsetOf(meta) ?? '')) continue;
    const { charset, content = '' } = meta.attributes;
    if (charset) meta.setAttribute('charset', 'utf-8');
    else meta.setAttribute('content', content.replace(IN_CONTENT_TYPE, '$1utf-8'));
  }
  return markup.toString();
}

/** Pages are written as UTF-8, so another declaration is true only of a page that is all ASCII. */
export function withTrueCharset(html: string): string {
  const declared = FIRST_DECLARED.exec(html)?.[1] ?? 'utf-8';
  const wrong = !/^utf-?8$/i.test(declared) && (/^utf-?16/i.test(declared) || /[^\0-\x7f]/.test(html));
  return wrong ? declareUtf8(html) : html;
}

function charsetOf({ attributes }: MarkupElement): string | undefined {
  if (attributes.charset) return attributes.charset.trim();
  const isContentType = attributes['http-equiv']?.toLowerCase() === 'content-type';
  return isContentType ? IN_CONTENT_TYPE.exec(attributes.content ?? '')?.[2] : undefined;
}
