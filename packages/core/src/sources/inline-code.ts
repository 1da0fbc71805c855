/** Makes the code that is written in a page into modules beside its template, one for each distinct text. */
import path from 'node:path';
import { importsIn } from '../html/imports.ts';
import type { MarkupElement } from '../html/markup.ts';
import type { UrlSpan } from '../html/url-lists.ts';
import { digest } from '../model/digest.ts';
import { isStylesheet, toPosix } from '../model/urls.ts';
import type { Locator } from './locate.ts';
import { movedModule } from './moved-module.ts';
import { isLocal, type Reference, type ScannedPage } from './references.ts';
import { hasServerTags, unmask } from './server-code.ts';

export interface InlineFile {
  file: string;
  code: string;
  template: string;
  /** It works as it is written. */
  optional: boolean;
}

/** A thousand pages often have the same text. */
const known = new WeakMap<Locator, Map<string, unknown>>();

function once<Value>(locator: Locator, key: string, compute: () => Value): Value {
  const values = known.get(locator) ?? new Map<string, unknown>();
  known.set(locator, values);
  if (!values.has(key)) values.set(key, compute());
  return values.get(key) as Value;
}

function inlineFile(code: string, ending: string, optional: boolean, { origin }: Locator, count = 0): InlineFile {
  const folder = origin.resolve ? path.dirname(origin.file) : origin.root;
  const hash = digest(toPosix(path.relative(origin.root, folder)), code, String(count)).slice(0, 8);
  return { file: path.join(folder, `inline-${hash}.${ending}`), code, template: origin.file, optional };
}

/** The path in `new URL('./logo.png', import.meta.url)`. */
const ASSET_URL = /(?<=\bURL\(\s*["'])[\w.][^"'\n:]*(?=["']\s*,\s*import\.meta\.url\b)/g;

/** What a script imports that neither a remote server nor the page's import map has. */
export async function localImports(code: string, { mapped }: ScannedPage): Promise<{ local: UrlSpan[]; all: number }> {
  const all = await importsIn(code);
  const isMapped = (url: string): boolean =>
    mapped.some((key) => (key.endsWith('/') ? url.startsWith(key) : url === key));
  return { local: all.filter((span) => isLocal(span) && !isMapped(span.url)), all: all.length };
}

/** Undefined for a module that the browser or a server must get as it is. */
export function inlineModule(
  { element, count }: Extract<Reference, { use: 'module' }>,
  page: ScannedPage,
  locator: Locator,
): Promise<(InlineFile & { paths: UrlSpan[] }) | undefined> {
  return once(locator, `module ${count} ${element.attributes.lang} ${page.mapped} ${element.text}`, async () => {
    const code = unmask(element.text);
    const { local, all } = await localImports(code, page);
    const urls = [...code.matchAll(ASSET_URL)].map(({ 0: url, index }) => ({
      url: `./${url}`,
      start: index,
      end: index + url.length,
    }));
    const files = urls.filter(({ url }) => locator.find(url, 'asset').status === 'source');
    const paths = [...local, ...files].sort((a, b) => a.start - b.start);
    const ending = /^(?:ts|[jt]sx)$/.exec(element.attributes.lang ?? '')?.[0] ?? 'js';
    const optional = paths.length === 0 && ending === 'js' && !/\bimport\.meta\.(?:env|glob)\b/.test(code);
    const { resolve, root } = locator.origin;
    if (optional && (!resolve || all > 0 || urls.length > 0 || hasServerTags(code))) return undefined;
    const moved = resolve
      ? code
      : movedModule(code, paths, locator, (file) => `./${toPosix(path.relative(root, file))}`);
    return { ...inlineFile(moved, ending, optional, locator, count), paths };
  });
}

/** The global in which `importer` leaves its promise. */
export const IMPORTS = 'htmlweaveImports';

/** A module for a classic script to import in place of `specifier`. A classic bundle has no exports to hand over. */
export function importer(specifier: string, locator: Locator): InlineFile & { key: string } {
  const { file, root } = locator.origin;
  const key = JSON.stringify(digest(toPosix(path.relative(root, path.dirname(file))), specifier).slice(0, 8));
  const code = `(self.${IMPORTS} = self.${IMPORTS} || {})[${key}] = import(/* webpackMode: "eager" */ ${JSON.stringify(specifier)});`;
  return { ...inlineFile(code, 'js', true, locator), key };
}

/** What only a preprocessor, PostCSS or Tailwind can make into CSS. */
const NEEDS_TOOLS =
  /@(?:apply|tailwind|theme|reference|source|plugin|config|utility|variant|custom-(?:variant|media|selector)|screen|use|forward|include|mixin|extend|unocss)\b/;
/** A longer style is mostly data URIs, on which the patterns of CSS tools can run out of stack. */
const MAX_PLAIN_LENGTH = 2_000_000;
const LANGUAGE = /^(?:text\/(?:x-)?)?(s[ac]ss|less|styl(?:us)?|p(?:ost)?css)$/i;
/** An `@import` with no condition, and the comments in front of it. */
const LEADING_IMPORT = /(?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/)*@import\s*(?:url\(\s*)?["']?([^"')\s;]+)["']?\s*\)?\s*;/y;

export interface InlineStyle {
  /** The stylesheets at its start that are built on their own: css-loader would give an imported file no Sass. */
  imports: string[];
  rest: InlineFile | undefined;
  /** The text is CSS as it stands. */
  isPlain: boolean;
}

/** Undefined for a style that is not for the bundler. */
export function inlineStyle(
  { element, spans }: Extract<Reference, { use: 'style' }>,
  locator: Locator,
): InlineStyle | undefined {
  const { lang = '', type = '' } = element.attributes;
  return once(locator, `style ${lang} ${type} ${element.text}`, () => {
    const code = unmask(element.text);
    // Less and Tailwind can also compile a style in the browser, and know it by its type.
    const language = (LANGUAGE.exec(lang) ?? LANGUAGE.exec(/less/i.test(type) ? '' : type))?.[1]?.toLowerCase();
    if (!language && !/^(?:|text\/css)$/i.test(type.trim())) return undefined;
    const importsSource = spans.some(({ url, isImport }) => isImport && !/\.css(?:[?#]|$)/i.test(url));
    const isPlain = !language && !importsSource && !NEEDS_TOOLS.test(code);
    if (isPlain && (code.length > MAX_PLAIN_LENGTH || hasServerTags(code))) return undefined;
    const { imports, length } = language || isPlain ? { imports: [], length: 0 } : leadingSources(code);
    const rest = code.slice(length);
    const ending = language === 'stylus' ? 'styl' : /^p/.test(language ?? 'p') ? 'css' : (language as string);
    return {
      imports,
      rest: rest.trim() ? inlineFile(dedented(rest, ending), ending, isPlain, locator) : undefined,
      isPlain,
    };
  });
}

/** The local imports at the start, up to the last that needs a preprocessor. */
function leadingSources(code: string): { imports: string[]; length: number } {
  const all: string[] = [];
  let found = { imports: [] as string[], length: 0 };
  LEADING_IMPORT.lastIndex = 0;
  for (
    let match = LEADING_IMPORT.exec(code);
    match && isLocal({ url: match[1] as string });
    match = LEADING_IMPORT.exec(code)
  ) {
    const url = match[1] as string;
    all.push(url);
    if (isStylesheet(url) && !/\.css(?:\?|$)/i.test(url))
      found = { imports: [...all], length: LEADING_IMPORT.lastIndex };
  }
  return found;
}

/** Two languages read indentation, and the page's own is not theirs. */
function dedented(code: string, ending: string): string {
  const indent = ending === 'sass' || ending === 'styl' ? /^[ \t]*(?=\S)/m.exec(code)?.[0] : '';
  return indent ? code.replace(new RegExp(`^${indent}`, 'gm'), '') : code;
}

/** Takes away the attributes that named the source's language. */
export function dropLanguage(element: MarkupElement): void {
  const { lang = '', type = '' } = element.attributes;
  if (LANGUAGE.test(lang) || /^(?:ts|[jt]sx)$/.test(lang)) element.setAttribute('lang', false);
  if (LANGUAGE.test(type)) element.setAttribute('type', false);
}
