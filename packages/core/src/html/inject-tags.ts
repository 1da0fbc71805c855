import { renderAttribute, renderTag, type Tag, type TagGroups } from '../tags/tag.ts';
import { Outline } from './outline.ts';
import { readAttributes } from './scanner.ts';

export function injectTags(html: string, tags: TagGroups, manifest: string | undefined, xhtml: boolean): string {
  const outline = new Outline(html);
  const hasMeta = (name: string, value?: string): boolean =>
    outline.metas.some((meta) =>
      readAttributes(html, meta).some((own) => own.name === name && (!value || own.value.toLowerCase() === value)),
    );

  let first = '';
  let head = '';
  for (const tag of tags.headTags) {
    const text = renderTag(tag, xhtml);
    if (isMeta(tag) && tag.attributes.name === 'viewport') {
      outline.readAll();
      if (hasMeta('name', 'viewport')) continue;
    }
    // Browsers look for the charset in the first 1,024 bytes only.
    if (isMeta(tag) && tag.attributes.charset && !hasMeta('charset')) first += text;
    else head += text;
  }
  const body = tags.bodyTags.map((tag) => renderTag(tag, xhtml)).join('');

  const { htmlTag, hasHead, headStart, headEnd } = outline;
  const bodyEnd = body ? outline.bodyEnd : html.length;
  let before = html.slice(0, headStart);
  if (manifest && htmlTag && !readAttributes(html, htmlTag).some(({ name }) => name === 'manifest')) {
    const close = htmlTag.end - 1;
    before = before.slice(0, close) + renderAttribute('manifest', manifest, xhtml) + before.slice(close);
  }
  const content = first + html.slice(headStart, headEnd) + head;
  return (
    before +
    (hasHead || !content ? content : `<head>${content}</head>`) +
    html.slice(headEnd, bodyEnd) +
    body +
    html.slice(bodyEnd)
  );
}

function isMeta(tag: Tag): boolean {
  return tag.tagName === 'meta' && Boolean(tag.attributes);
}
