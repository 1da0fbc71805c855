/** The URLs and anchors that a page has. */
import { decodeReferences } from '../../html/escape.ts';
import { urlsInImportMap } from '../../html/import-maps.ts';
import { importsIn } from '../../html/imports.ts';
import { isInert, Markup } from '../../html/markup.ts';
import { hasRel, scriptType } from '../../html/tag-kinds.ts';
import { unescapeCss } from '../../html/url-lists.ts';
import type { SiteBuild } from '../../model/plugin-api.ts';
import { urlPlaces } from '../element-urls.ts';
import { fromText } from '../page-assets.ts';
import { isPlaceholder } from './addresses.ts';

export interface Link {
  /** As the page has it. */
  written: string;
  /** As a browser reads it. */
  url: string;
  /** A `link` is followed by a click, and may name an anchor. A `stylesheet` has URLs of its own. */
  kind: 'link' | 'stylesheet' | 'file';
}

export function linksIn(html: string, build: SiteBuild): { base: string | undefined; links: Link[] } {
  const links: Link[] = [];
  let base: string | undefined;
  for (const element of new Markup(html).findActive('a')) {
    const { tagName } = element;
    if (tagName === 'base' && !isInert(element)) base ??= element.attributes.href;
    const isStylesheet = tagName === 'link' && hasRel(element, 'stylesheet');
    for (const { attribute, text, spans } of urlPlaces(element)) {
      // Server code may have spaces and commas, which would cut it into several candidates.
      if (attribute?.endsWith('srcset') && isPlaceholder(text)) continue;
      const isLink = attribute === 'href' && (tagName === 'a' || tagName === 'area');
      const isCss = attribute === undefined || attribute === 'style';
      for (const { url, isImport } of spans) {
        const decoded = attribute ? decodeReferences(url) : url;
        const kind = isLink ? 'link' : isStylesheet || isImport ? 'stylesheet' : 'file';
        links.push({ written: url, url: isCss ? unescapeCss(decoded) : decoded, kind });
      }
    }
    if (tagName === 'script')
      for (const url of urlsInScript(scriptType(element), element.text, build))
        links.push({ written: url, url, kind: 'file' });
  }
  return { base: base && decodeReferences(base), links };
}

function urlsInScript(type: string, text: string, build: SiteBuild): string[] {
  if (type === 'importmap') return urlsInImportMap(text).filter((url) => !url.endsWith('/'));
  if (type !== 'module') return [];
  const imports = fromText(build, text, 'check imports', importsIn);
  // Any other specifier is a name for the import map, and one with a `*` stands for many files.
  return imports.map(({ url }) => url).filter((url) => /^\.{0,2}\/[^*]*$/.test(url));
}

/** What may follow the `#` of a link to this page. */
export function anchorsIn(html: string): Set<string> {
  const anchors = new Set<string>();
  for (const { tagName, attributes } of new Markup(html).find()) {
    if (attributes.id) anchors.add(decodeReferences(attributes.id));
    if (tagName === 'a' && attributes.name) anchors.add(decodeReferences(attributes.name));
  }
  return anchors;
}
