import path from 'node:path';
import { Markup } from '@htmlweave/core';
import { type Bundle, digest } from '@htmlweave/core/adapter';
import type { HtmlTagDescriptor, IndexHtmlTransformResult } from 'vite';
import { encodePath } from '../host.ts';

type Answer = IndexHtmlTransformResult | undefined;

/**
 * plugin-legacy gives a page one entry. For a page with more, that becomes a SystemJS module that imports them all.
 * `answers` are the plugin's for each entry, and the first is changed.
 */
export function joinLegacyEntries(answers: Answer[], bundle: Bundle): void {
  const tags = answers.flatMap((answer) => entryTagOf(answer) ?? []);
  const attributes = tags[0]?.attrs;
  if (!attributes || tags.length < 2) return;
  const urls = tags.map(({ attrs }) => String(attrs?.['data-src']));
  const files = urls.map((url) => assetIn(url, bundle));
  const folder = path.posix.dirname(files[0] ?? '');
  const imports = files.map((file, index) =>
    file ? `./${encodePath(path.posix.relative(folder, file))}` : urls[index],
  );
  const code = `System.register(${JSON.stringify(imports)},function(){return{setters:[],execute:function(){}}});\n`;
  const name = `page-legacy-${digest(code).slice(0, 8)}.js`;
  bundle.emitAsset(path.posix.join(folder, name), code);
  attributes['data-src'] = urls[0]?.replace(/[^/]*$/, name);
}

/** With no modern chunks, the page has tags for the entries that plugin-legacy loads. Those would run in any order. */
export function withoutOwnEntries(html: string, answer: Answer, entries: string[], bundle: Bundle): string {
  if (!html.includes('systemjs-module') || !entryTagOf(answer)) return html;
  const markup = new Markup(html);
  for (const script of markup.find('script')) {
    const { type, src = '' } = script.attributes;
    if (type === 'systemjs-module' && entries.includes(assetIn(src, bundle) ?? '')) script.replaceWith('');
  }
  return markup.toString();
}

function entryTagOf(answer: Answer): HtmlTagDescriptor | undefined {
  return typeof answer === 'object' && 'tags' in answer
    ? answer.tags.find(({ attrs }) => attrs?.id === 'vite-legacy-entry')
    : undefined;
}

/** The output file that a URL ends with, whatever base it has. */
export function assetIn(url: string, bundle: Bundle): string | undefined {
  const parts = url.replace(/[?#].*/, '').split('/');
  return parts.map((_, index) => parts.slice(index).join('/')).find((name) => bundle.hasAsset(name));
}
