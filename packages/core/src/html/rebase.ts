/**
 * Makes code that was at `fileUrl` work inside the page. That URL may be page-relative, root-relative or absolute.
 * No line is added or removed, so that source maps keep their lines.
 */
import path from 'node:path';
import type { Import } from 'es-module-lexer';
import { isLocalUrl } from '../model/urls.ts';
import { lexImports, specifierOf } from './imports.ts';
import { replaceUrls, type UrlSpan, urlsInCss } from './url-lists.ts';

const ORIGIN = /^(?:[a-z][a-z\d+.-]*:)?\/\/[^/?#]*/i;
const PATH_SPECIFIER = /^(?:\.\.?\/|\/(?!\/))/;
const SOURCE_MAP = /^(\/[/*][#@] sourceMappingURL=)([^\s*'"`]+)(?=\s*(?:\*\/\s*)?(?:\/\/.*\s*)?$)/;
const STRICT = /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(['"])use strict\1/;

export function rebaseScript(code: string, fileUrl: string): string {
  // An HTML parser would turn a NUL into another character.
  const text = code.replace(/^\uFEFF?(?:#!.*)?/, '').replaceAll('\0', '\\x00');
  const imports = lexImports(text);
  const edits = imports.flatMap((item) => importEdits(item, text, fileUrl)).sort((a, b) => a.start - b.start);
  const moved = replaceUrls(text, edits, ({ url }) => url);
  return rebaseSourceMap(ownUrlSetup(text, imports, fileUrl) + moved, fileUrl);
}

export function rebaseStyle(css: string, fileUrl: string): string {
  // The URL may end up in quotes of either kind, or in none.
  const base = fileUrl.replace(/['"() ]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  const text = css.replace(/^\uFEFF/, '');
  const moved = replaceUrls(text, urlsInCss(text), ({ url }) => resolveUrl(url, base));
  return rebaseSourceMap(moved, base);
}

/** What `url`, written in the file at `fileUrl`, is on the page. */
export function resolveUrl(url: string, fileUrl: string): string {
  if (!isLocalUrl(url)) return url;
  const origin = ORIGIN.exec(fileUrl)?.[0] ?? '';
  if (url.startsWith('/')) return origin + url;
  const folder = fileUrl.slice(origin.length).replace(/[^/?#]*(?:[?#].*)?$/s, '');
  return origin + url.replace(/^[^?#]*/, (written) => path.posix.join(folder, written));
}

/** A page-relative URL with no `./` would name a package. */
export function asSpecifier(url: string): string {
  return isLocalUrl(url) && !PATH_SPECIFIER.test(url) ? `./${url}` : url;
}

/** Each edit's `url` is its new text. */
function importEdits(item: Import, code: string, fileUrl: string): UrlSpan[] {
  const { type, specifier, start, end } = item;
  if (type === 'import-meta') return [];
  if (type === 'dynamic' && (specifier === undefined || item.glob)) {
    return [
      { start, end: start, url: `(${resolverCode(fileUrl)})(` },
      { start: end, end, url: ')' },
    ];
  }
  if (!PATH_SPECIFIER.test(specifier as string)) return [];
  const span = specifierOf(item, code);
  const base = fileUrl.replace(/['"`$]/g, '\\$&');
  return [{ ...span, url: asSpecifier(resolveUrl(span.url, base)) }];
}

/** A function that does at run time what `resolveUrl` does now. */
function resolverCode(fileUrl: string): string {
  const folder = JSON.stringify(asSpecifier(resolveUrl('./', fileUrl)));
  const origin = ORIGIN.exec(fileUrl)?.[0];
  const other = origin ? String.raw`/^\/(?!\/)/.test(s)?${JSON.stringify(origin)}+s:s` : 's';
  return String.raw`s=>/^\.\.?\//.test(s)?${folder}+s:${other}`;
}

/** Bundlers' runtimes find lazy chunks and assets from the script's own URL, so the script is told its old one. */
function ownUrlSetup(code: string, imports: readonly Import[], fileUrl: string): string {
  const url = JSON.stringify(fileUrl);
  const metas = imports.filter(({ type }) => type === 'import-meta');
  if (metas.length > 0) {
    const setUrl = `import.meta.url=new globalThis.URL(${url},import.meta.url).href;`;
    if (metas.every(({ end }) => code.startsWith('.url', end))) return setUrl;
    return `${setUrl}import.meta.resolve&&=(r=>s=>r((${resolverCode(fileUrl)})(s)))(import.meta.resolve);`;
  }
  if (!code.includes('.currentScript')) return '';
  const strict = STRICT.test(code) ? '"use strict";' : '';
  return `${strict}(function(s){s&&Object.defineProperty(s,"src",{value:new URL(${url},s.baseURI).href})})(document.currentScript);`;
}

/** Only a comment at the very end counts: the same text may be in a string. */
function rebaseSourceMap(code: string, fileUrl: string): string {
  const start = code.lastIndexOf(' sourceMappingURL=') - 3;
  if (start < 0) return code;
  const comment = code.slice(start).replace(SOURCE_MAP, (_, lead, url) => lead + resolveUrl(url, fileUrl));
  return code.slice(0, start) + comment;
}
