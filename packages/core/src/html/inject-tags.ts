import type { ResolvedOptions } from '../model/config.ts';
import type { Tag, TagGroups } from '../model/tag.ts';
import { withImportMapsFirst } from './import-maps.ts';
import { isInert, Markup } from './markup.ts';
import { Outline } from './outline.ts';
import { readAttributes } from './scanner.ts';
import { renderAttribute, renderTag } from './tags.ts';

/** The page with the tags in it, unless `inject` leaves them to the template. */
export function injectTags(
  html: string,
  tags: TagGroups,
  manifest: string | undefined,
  { inject, xhtml }: ResolvedOptions,
): string {
  if (!inject) return html;
  const outline = new Outline(html);
  const { htmlTag, hasHead, headStart, headEnd } = outline;
  const firstUrl = tags.headTags.some(isBase) ? firstUrlIn(html, outline) : undefined;
  let first = '';
  let base = '';
  let head = '';
  for (const tag of tags.headTags) {
    const text = renderTag(tag, xhtml);
    if (isMeta(tag) && tag.attributes.name === 'viewport' && hasMeta(html, 'name', 'viewport')) continue;
    // Browsers look for the charset in the first 1,024 bytes only.
    if (isMeta(tag) && tag.attributes.charset && !hasMeta(html, 'charset')) first += text;
    else if (isBase(tag) && firstUrl !== undefined) base += text;
    else head += text;
  }
  let body = '';
  for (const tag of tags.bodyTags) body += renderTag(tag, xhtml);

  const bodyEnd = body ? outline.bodyEnd : html.length;
  let before = html.slice(0, headStart);
  if (manifest && htmlTag && !readAttributes(html, htmlTag).some(({ name }) => name === 'manifest')) {
    const close = htmlTag.end - 1;
    before = before.slice(0, close) + renderAttribute('manifest', manifest, xhtml) + before.slice(close);
  }
  const baseAt = firstUrl ?? headEnd;
  const content = first + html.slice(headStart, baseAt) + base + html.slice(baseAt, headEnd) + head;
  before += hasHead || !content ? content : `<head>${content}</head>`;
  return withImportMapsFirst(before + html.slice(headEnd, bodyEnd) + body + html.slice(bodyEnd));
}

function isBase(tag: Tag): boolean {
  return tag.tagName === 'base' && Boolean(tag.attributes?.href);
}

/** Where the head first has something that may use a URL. A base counts only for what follows it. */
function firstUrlIn(html: string, { headStart, headEnd }: Outline): number | undefined {
  return new Markup(html).find('link', 'script', 'style', 'noscript', 'template', 'meta').find((element) => {
    const usesUrl = element.tagName !== 'meta' || element.attributes['http-equiv']?.toLowerCase() === 'refresh';
    return usesUrl && element.position >= headStart && element.position < headEnd;
  })?.position;
}

function hasMeta(html: string, name: string, value?: string): boolean {
  return new Markup(html).find('meta').some((meta) => {
    const own = meta.attributes[name]?.toLowerCase();
    return own !== undefined && own === (value ?? own) && !isInert(meta);
  });
}

function isMeta(tag: Tag): boolean {
  return tag.tagName === 'meta' && Boolean(tag.attributes);
}
