/** Keeps an inlined script running as its file did: once, and in its turn. */
import path from 'node:path';
import { importsIn } from '../html/imports.ts';
import { isInert, type Markup } from '../html/markup.ts';
import { scriptType } from '../html/tag-kinds.ts';
import { createHtmlTagObject, renderTag } from '../html/tags.ts';
import type { Build } from '../model/plugin-api.ts';
import type { Tag } from '../model/tag.ts';
import { splitUrl, withoutQuery } from '../model/urls.ts';
import { fromAsset, importedScripts, isEntryScript, textOf } from './page-assets.ts';
import { type AssetTag, PARKED_TYPE } from './page-tags.ts';

/** Makes the function that tells why one of a page's scripts has to stay a file, if it does. */
export function obstaclesIn(markup: Markup, build: Build): (tag: AssetTag) => string | undefined {
  let importers: ((file: string) => string | undefined) | undefined;
  return ({ element, file }) => {
    const type = scriptType(element);
    const isSystem = build.scriptLoading === 'systemjs-module' && isEntryScript(file, build);
    if (isSystem || type === 'systemjs-module')
      return 'SystemJS loads modules by URL. Use the format "es" or "iife", or exclude the file.';
    if (type !== 'module') return undefined;
    importers ??= findImporters(markup, build);
    const importer = importers(withoutQuery(file));
    if (!importer) return undefined;
    if (importer === file)
      return 'it imports itself, so a copy in the page would run twice. Turn runtimeChunk off, or exclude the file.';
    return `${importer} imports it, so a copy in the page would run twice. Turn code splitting off, move the shared code to a chunk of its own, or exclude the file.`;
  };
}

function findImporters(markup: Markup, build: Build): (file: string) => string | undefined {
  const modules = markup.find('script').filter((script) => /^(?:module|importmap)$/.test(scriptType(script)));
  const inPage = modules.map(({ text }) => text).join(' ');
  const byBaseName = new Map<string, Array<{ name: string; importer: string }>>();
  for (const importer of new Set([...build.page.entries.flatMap(({ js }) => js), ...importedScripts(build)])) {
    const imported = fromAsset(build, importer, 'imports', (content) => {
      const folder = path.posix.dirname(withoutQuery(importer));
      const specifiers = importsIn(textOf(content));
      return specifiers.map(({ url }) => path.posix.join(url.startsWith('.') ? folder : '', splitUrl(url)[0]));
    });
    for (const name of imported ?? []) {
      const base = path.posix.basename(name);
      if (!byBaseName.has(base)) byBaseName.set(base, []);
      byBaseName.get(base)?.push({ name, importer });
    }
  }
  return (file) => {
    const base = path.posix.basename(file);
    if (inPage.includes(`/${base}`)) return 'the page';
    // What is not relative starts with a public path.
    const leadsThere = (name: string): boolean => name === file || (/^\/|:/.test(name) && name.endsWith(`/${file}`));
    return byBaseName.get(base)?.find(({ name }) => leadsThere(name))?.importer;
  };
}

/**
 * `defer` means nothing on an inline script, but an inline module waits in the same queue. This one runs the next
 * parked script as a classic one, so that its declarations are still global.
 */
const RUN_PARKED =
  `const a=document.querySelector('script[type="${PARKED_TYPE}"]'),b=document.createElement("script");` +
  'for(const{name:n,value:v}of a.attributes)n=="type"||b.setAttribute(n,v);b.nonce=a.nonce;b.text=a.text;a.replaceWith(b)';

/** Puts each of `copies` in the stead of the script at its position. */
export function placeScripts(markup: Markup, copies: ReadonlyMap<number, Tag>, xhtml: boolean): void {
  const elements = markup.find('script', 'body').filter((element) => !isInert(element));
  // The end of the body comes before every script that the browser itself defers.
  let endOfBodyFits = elements.some(({ tagName }) => tagName === 'body');
  for (const element of elements) {
    const { attributes } = element;
    const type = scriptType(element);
    const copy = copies.get(element.position);
    const isAsync = 'async' in attributes;
    const waits =
      type === 'module' || (type === 'classic' && 'src' in attributes && ('defer' in attributes || isAsync));

    if (copy && (!waits || copy.attributes.type)) element.replaceWith(renderTag(copy, xhtml));
    else if (copy && endOfBodyFits) {
      element.replaceWith('');
      markup.insert('body-end', renderTag(copy, xhtml));
      continue;
    } else if (copy) {
      const parked = { ...copy, attributes: { type: PARKED_TYPE, ...copy.attributes } };
      const runner = createHtmlTagObject('script', { type: 'module', nonce: attributes.nonce }, RUN_PARKED);
      element.replaceWith(renderTag(parked, xhtml) + renderTag(runner, xhtml));
    }
    if (waits && !isAsync) endOfBodyFits = false;
  }
}
