/** What Vite itself does to an HTML input, around the hooks of plugins. It exports none of this. */
import { createHtmlTagObject, Markup, renderTag } from '@htmlweave/core';
import type { Bundle } from '@htmlweave/core/adapter';
import type { ResolvedConfig } from 'vite';

/** Makes the function that fills in `%VITE_NAME%`. */
export function envFiller(config: ResolvedConfig): (html: string, warn: (message: string) => void) => string {
  const values = new Map(Object.entries(config.env).map(([name, value]) => [name, String(value)]));
  for (const [key, code] of Object.entries(config.define ?? {})) {
    if (key.startsWith('import.meta.env.')) values.set(key.slice('import.meta.env.'.length), definedText(code));
  }
  const prefixes = [config.envPrefix ?? 'VITE_'].flat();
  // The closing sign is looked at and not taken: after an encoded character such as %C3, it opens the real name.
  return (html, warn) => {
    let filled = '';
    let position = 0;
    for (const { 1: name = '', index } of html.matchAll(/%([A-Za-z_]\w*)(?=%)/g)) {
      if (index < position) continue;
      if (values.has(name)) {
        filled += html.slice(position, index) + values.get(name);
        position = index + name.length + 2;
      } else if (prefixes.some((prefix) => name.startsWith(prefix))) {
        warn(`%${name}% is not defined. Check the name, or set it in an .env file.`);
      }
    }
    return filled + html.slice(position);
  };
}

function definedText(code: unknown): string {
  if (typeof code !== 'string') return JSON.stringify(code);
  try {
    const value: unknown = JSON.parse(code);
    return typeof value === 'string' ? value : code;
  } catch {
    return code;
  }
}

export function withNonces(html: string, nonce: string): string {
  const markup = new Markup(html);
  for (const element of markup.find('script', 'style', 'link')) {
    const { tagName, attributes } = element;
    const loadsCode =
      tagName !== 'link' || /(?:^|\s)(?:stylesheet|(?:module)?preload)(?:\s|$)/i.test(attributes.rel ?? '');
    if (loadsCode && !('nonce' in attributes)) element.setAttribute('nonce', nonce);
  }
  return markup.toString();
}

/** The import map of `build.chunkImportMap`, as a tag. */
export function chunkImportMap({ build }: ResolvedConfig, bundle: Bundle): string {
  if (!build.chunkImportMap) return '';
  const option = build.rolldownOptions.experimental?.chunkImportMap;
  const map = bundle.readAsset((typeof option === 'object' && option.fileName) || 'importmap.json');
  return map ? renderTag(createHtmlTagObject('script', { type: 'importmap' }, Buffer.from(map).toString())) : '';
}

/** An import map counts only if it comes before every module. `added` is one more. */
export function withImportMapsFirst(html: string, added: string): string {
  if (!added && !html.includes('importmap')) return html;
  const markup = new Markup(html);
  const elements = markup.find('script', 'link');
  const first = elements.find(({ attributes }) => attributes.type === 'module' || attributes.rel === 'modulepreload');
  if (!first) return html;
  for (const element of elements) {
    if (element.attributes.type !== 'importmap' || element.position < first.position) continue;
    first.insertBefore(renderTag(createHtmlTagObject('script', { ...element.attributes }, element.text)));
    element.replaceWith('');
  }
  first.insertBefore(added);
  return markup.toString();
}
