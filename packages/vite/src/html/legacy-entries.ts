import path from 'node:path';
import { Markup } from '@htmlweave/core';
import { type Bundle, digest, HtmlweaveError } from '@htmlweave/core/adapter';
import type { HtmlTagDescriptor } from 'vite';
import { encodePath } from '../host.ts';
import type { Answer } from './hooks.ts';

const ENTRY_ID = 'vite-legacy-entry';

/** plugin-legacy gives a page one entry. `answers` are the plugin's for each entry, and the first is made to load all. */
export function joinLegacyEntries(answers: Answer[], bundle: Bundle): void {
  const tags = entryTagsOf(answers);
  if (tags[0]?.attrs && tags.length > 1) tags[0].attrs['data-src'] = joined(tags.map(urlOf), bundle);
}

/** For a page that Vite built, which has the plugin's tags already: its entry loads those of `answers` first. */
export function withLegacyEntries(html: string, answers: Answer[], bundle: Bundle): string {
  const urls = entryTagsOf(answers).map(urlOf);
  if (urls.length === 0) return html;
  const markup = new Markup(html);
  const script = markup.find('script').find(({ attributes }) => attributes.id === ENTRY_ID);
  if (!script) throw changed();
  script.setAttribute('data-src', joined([...urls, script.attributes['data-src'] ?? ''], bundle));
  return markup.toString();
}

/** With no modern chunks, the page has tags for the entries that plugin-legacy loads. Those would run in any order. */
export function withoutOwnEntries(html: string, entries: string[], bundle: Bundle): string {
  if (!html.includes('systemjs-module') || !html.includes(ENTRY_ID)) return html;
  const markup = new Markup(html);
  for (const script of markup.find('script')) {
    const { type, src = '' } = script.attributes;
    if (type === 'systemjs-module' && entries.includes(assetIn(src, bundle) ?? '')) script.replaceWith('');
  }
  return markup.toString();
}

/** Emits a SystemJS module that imports these URLs in turn, and returns its own. */
function joined(urls: string[], bundle: Bundle): string {
  const files = urls.map((url) => assetIn(url, bundle));
  const folder = path.posix.dirname(files[0] ?? '');
  const imports = files.map((file, index) =>
    file ? `./${encodePath(path.posix.relative(folder, file))}` : urls[index],
  );
  const code = `System.register(${JSON.stringify(imports)},function(){return{setters:[],execute:function(){}}});\n`;
  const name = `page-legacy-${digest(code).slice(0, 8)}.js`;
  bundle.emitAsset(path.posix.join(folder, name), code);
  return (urls[0] as string).replace(/[^/]*$/, name);
}

function entryTagsOf(answers: Answer[]): HtmlTagDescriptor[] {
  return answers.flatMap((answer) => {
    const tags = typeof answer === 'object' && 'tags' in answer ? answer.tags : [];
    const tag = tags.find(({ attrs }) => attrs?.id === ENTRY_ID && attrs['data-src']);
    // With `renderLegacyChunks: false` it adds no more than a module with polyfills.
    if (!tag && tags.some(({ attrs }) => attrs?.type !== 'module')) throw changed();
    return tag ?? [];
  });
}

function urlOf({ attrs }: HtmlTagDescriptor): string {
  return String(attrs?.['data-src']);
}

function changed(): Error {
  return new HtmlweaveError(
    `this release of @vitejs/plugin-legacy writes no script with the id "${ENTRY_ID}", so old browsers would miss some of the page's entries. Update htmlweave.`,
  );
}

/** The output file that a URL ends with, whatever base it has. */
function assetIn(url: string, bundle: Bundle): string | undefined {
  const parts = url.replace(/[?#].*/, '').split('/');
  return parts.map((_, index) => parts.slice(index).join('/')).find((name) => bundle.hasAsset(name));
}
