/**
 * Divides a page's elements between Vite and `sources`. Vite gets what it builds as `sources` promises to. The rest
 * it would copy as it is, pass over in silence, or put in another order.
 */
import path from 'node:path';
import type { MarkupElement } from '@htmlweave/core';
import { isStylesheet, samePath } from '@htmlweave/core/adapter';
import { serverCode, sourceAttributes } from '@htmlweave/core/internal/templates';
import type { ResolvedConfig } from 'vite';
import { dependsOnFolder, isLocal, localUrls, pathIn, urlAttributes } from '../html/references.ts';
import { isFile } from '../is-file.ts';

export interface Setting {
  config: ResolvedConfig;
  /** The template's folder. */
  folder: string;
  /** The page is in another folder than its template. */
  moved: boolean;
  /** The page's URLs are not the ones that Vite would write. */
  ownUrls: boolean;
  /** The config asks for few files, so nothing gets one of its own just to keep its place or attributes. */
  merges: boolean;
  /** The files that are entries of the page anyway. */
  entryFiles: string[];
}

/** The elements to leave to `sources`. The page's server code must be masked. */
export function leftToSources(html: string, all: MarkupElement[], setting: Setting): MarkupElement[] {
  const elements = all.filter(({ attributes }) => !('vite-ignore' in attributes));
  const scripts = elements.filter((element) => isMergedScript(element, setting));
  const links = elements.filter((element) => isMergedLink(element, setting));
  const isIgnored = ({ position }: MarkupElement): boolean =>
    /<!--\s*webpackIgnore:\s*true\s*-->\s*$/.test(html.slice(Math.max(0, position - 200), position));
  const hasBase = elements.some(({ tagName, attributes }) => tagName === 'base' && (attributes.href ?? '/') !== '/');
  const cannotMerge = (element: MarkupElement): boolean => {
    const url = element.attributes.src ?? element.attributes.href;
    if (isInert(element) || 'nomodule' in element.attributes || isIgnored(element)) return true;
    if (url === undefined) return (setting.moved && dependsOnFolder(element)) || importsMapped(element, all);
    return /^~|[\\&\s]|%23/.test(url) || serverCode.inUrl(url) || (hasBase && !url.startsWith('/'));
  };

  const left = new Set(
    elements.filter(
      (element) =>
        hasServerCode(element, setting) ||
        (scripts.includes(element) || links.includes(element)
          ? cannotMerge(element)
          : isIgnored(element) || needsSources(element, { ...setting, ownUrls: setting.ownUrls || hasBase })),
    ),
  );
  if (setting.merges) return [...left];

  const hints = [...left].filter(({ attributes }) => /preload|prefetch/i.test(attributes.rel ?? ''));
  const isHinted = (type: string): boolean =>
    hints.some(({ attributes }) => (attributes.as ?? 'script').toLowerCase() === type);
  const merged = scripts.filter((script) => !left.has(script));
  const isEntry = ({ attributes: { src } }: MarkupElement): boolean =>
    setting.entryFiles.some((file) => samePath(file, (src && fileAt(src, setting)) || setting.folder));
  if (isHinted('script') || merged.some(isEntry) || !canBeOneScript(merged, all))
    for (const script of merged) left.add(script);

  // Vite puts one link for them all at the end of the head. From the last, since each that stays holds up the others.
  const headEnd = Math.max(0, html.search(/<\/head>|<body[\s>]/i));
  const staying = all.filter((element) => isStyle(element) && (!links.includes(element) || left.has(element)));
  const away = (link: MarkupElement): number => Math.abs(link.position - headEnd);
  for (const link of links.toSorted((a, b) => away(a) - away(b))) {
    const crosses = staying.some(({ position }) => isBetween(position, link.position, headEnd));
    const hasMore = Object.keys(link.attributes).some((name) => !/^(?:rel|href|type|crossorigin)$/.test(name));
    if (!crosses && !hasMore && !isHinted('style')) continue;
    left.add(link);
    staying.push(link);
  }
  return [...left];
}

/** Vite would make it part of the page's one script. */
export function isMergedScript({ tagName, attributes, text }: MarkupElement, { config }: Setting): boolean {
  if (tagName !== 'script' || attributes.type !== 'module') return false;
  return attributes.src ? isLocal(attributes.src) && !isPublic(attributes.src, config) : text !== '';
}

/** Vite would make it part of the page's one stylesheet. */
export function isMergedLink({ tagName, attributes }: MarkupElement, { config }: Setting): boolean {
  const { rel, href = '' } = attributes;
  const isConditional = 'media' in attributes || 'disabled' in attributes;
  const isLink = tagName === 'link' && rel?.toLowerCase() === 'stylesheet' && !isConditional;
  return isLink && isLocal(href) && isStylesheet(href) && !isPublic(href, config);
}

/** Vite would take the code for a URL, a script or CSS, or lose track of the tag at one of its quotes. */
export function hasServerCode(element: MarkupElement, { config }: Setting): boolean {
  const { tagName, attributes, text } = element;
  if (tagName === 'style') return serverCode.inCode(text.replace(/"[^"\n]*"|'[^'\n]*'/g, ''));
  // A module that imports must be built, and what looks like a server's code in it may be a template of Vue's.
  if (attributes.type === 'module' && serverCode.inCode(text) && !/\bimport\b/.test(text)) return true;
  const urls = [...localUrls(element, config), ...(attributes.style?.includes('url(') ? [attributes.style] : [])];
  const hasQuote = (value: string): boolean => !value.includes('"') && serverCode.unmask(value).includes('"');
  return urls.some(serverCode.inUrl) || (urls.length > 0 && Object.values(attributes).some(hasQuote));
}

/** It runs once the page is parsed, in the page's order. */
export function isDeferred(element: MarkupElement): boolean {
  const { tagName, attributes } = element;
  const waits = attributes.type === 'module' || ('defer' in attributes && 'src' in attributes);
  return tagName === 'script' && waits && !('async' in attributes) && !isInert(element);
}

/** The file that a URL names outright. */
export function fileAt(url: string, { config, folder }: Setting): string | undefined {
  const file = path.join(url.startsWith('/') ? config.root : folder, pathIn(url));
  return isFile(file) ? file : undefined;
}

/** Vite would look for the package, which is the browser's to find. */
function importsMapped({ text }: MarkupElement, all: MarkupElement[]): boolean {
  const maps = all.filter(({ attributes }) => attributes.type === 'importmap');
  const keys = maps.flatMap((map) => [...map.text.matchAll(/"([^"]+)"\s*:\s*"/g)].map(([, key]) => key));
  return keys.some((key) => text.includes(`"${key}`) || text.includes(`'${key}`));
}

function canBeOneScript(scripts: MarkupElement[], all: MarkupElement[]): boolean {
  const [first, last] = [scripts[0], scripts.at(-1)];
  if (!first || !last) return true;
  const values = new Map<string, string>();
  for (const { attributes } of scripts) {
    if ('async' in attributes !== 'async' in first.attributes) return false;
    for (const [name, value] of Object.entries(attributes)) {
      if (name !== 'src' && (values.get(name) ?? value) !== value) return false;
      values.set(name, value);
    }
  }
  return !all.some(
    (other) =>
      isDeferred(other) && !scripts.includes(other) && isBetween(other.position, first.position, last.position),
  );
}

/** For any element but a script or stylesheet that Vite would merge. */
function needsSources(element: MarkupElement, setting: Setting): boolean {
  const { tagName, attributes, text } = element;
  const { config, moved, ownUrls } = setting;
  if (tagName === 'style') {
    return (
      'lang' in attributes || (ownUrls ? /url\(|image-set\(|@import/i.test(text) : moved && dependsOnFolder(element))
    );
  }
  const known = [...urlAttributes(element, config), ...(moved || ownUrls ? [] : ['style'])];
  if (sourceAttributes(element).some((name) => attributes[name] && !known.includes(name))) return true;
  if (tagName === 'script' && !attributes.src)
    return (attributes.type === 'importmap' ? /:\s*"[./]/ : /\bimport\s*\(\s*["'](?!https?:|\/\/)/).test(text);

  const isNoImage =
    tagName === 'script' ||
    (/stylesheet|manifest|preload|prefetch|alternate|search/i.test(attributes.rel ?? '') &&
      !/^(?:image|font|audio|video|track)$/i.test(attributes.as ?? ''));
  return localUrls(element, config).some((url) => {
    if (ownUrls || serverCode.inUrl(url)) return true;
    return !isPublic(url, config) && (isNoImage || !fileAt(url, setting));
  });
}

function isPublic(url: string, { publicDir }: ResolvedConfig): boolean {
  return publicDir !== '' && url.startsWith('/') && isFile(path.join(publicDir, pathIn(url)));
}

function isStyle(element: MarkupElement): boolean {
  const isSheet = element.tagName === 'style' || /(?:^|\s)stylesheet(?:\s|$)/i.test(element.attributes.rel ?? '');
  return isSheet && !isInert(element);
}

function isInert(element: MarkupElement): boolean {
  return element.isInside('template') || element.isInside('noscript');
}

export function isBetween(position: number, a: number, b: number): boolean {
  return position > Math.min(a, b) && position < Math.max(a, b);
}
