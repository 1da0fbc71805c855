import { createHtmlTagObject, Markup, type Place, renderTag } from '@htmlweave/core';
import type { HtmlTagDescriptor, IndexHtmlTransformResult } from 'vite';

const PLACES: Record<NonNullable<HtmlTagDescriptor['injectTo']>, Place> = {
  'head-prepend': 'head-start',
  head: 'head-end',
  'body-prepend': 'body-start',
  body: 'body-end',
};

/** A page, after what a `transformIndexHtml` hook returned for it. */
export function withResult(html: string, result: IndexHtmlTransformResult | undefined): string {
  if (!result || typeof result === 'string') return result || html;
  const { html: text, tags = [] } = Array.isArray(result) ? { html, tags: result } : result;
  const markup = new Markup(text || html);
  for (const tag of tags) markup.insert(PLACES[tag.injectTo ?? 'head-prepend'] ?? 'head-start', render(tag));
  return markup.toString();
}

function render({ tag, attrs = {}, children = '' }: HtmlTagDescriptor): string {
  // Vite takes attribute values for plain text, so an `&` in one starts no character reference.
  const attributes = Object.entries(attrs).map(([name, value]) => [
    name,
    typeof value === 'boolean' || value === undefined ? value : String(value).replaceAll('&', '&amp;'),
  ]);
  const content = typeof children === 'string' ? children : children.map(render).join('');
  return renderTag(createHtmlTagObject(tag, Object.fromEntries(attributes), content));
}
