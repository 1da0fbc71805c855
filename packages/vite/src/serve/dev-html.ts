import { Markup, type MarkupElement } from '@htmlweave/core';
import type { ResolvedConfig } from 'vite';
import { dependsOnFolder, mapUrls, urlAttributes } from '../html/references.ts';

/** Keeps `sources` off an element, until `asSourceHtml`. */
const VITES = 'htmlweave-vite';

/**
 * Vite serves inline modules and styles itself, as long as it knows their folder. It also knows the URLs that start
 * with `/@`, which plugins add. `inPlace` says that the page is served at its template's own path.
 */
export function leaveToVite(html: string, inPlace: boolean): string {
  const markup = new Markup(html);
  for (const element of markup.find('script', 'style', 'link')) {
    const { tagName, attributes } = element;
    const isInline = tagName === 'style' ? !('lang' in attributes) : attributes.type === 'module' && !attributes.src;
    const isVites = isInline
      ? inPlace || !dependsOnFolder(element)
      : /^\/@/.test(attributes.src ?? attributes.href ?? '');
    if (isVites && !('vite-ignore' in attributes)) element.setAttribute('vite-ignore', VITES);
  }
  return markup.toString();
}

interface Served {
  config: ResolvedConfig;
  /** The URLs of the page's entries. */
  modules: Set<string>;
  /** Whether a URL leads to a file that exists only in memory. */
  isEmitted(url: string): boolean;
}

/**
 * Makes a page into what `server.transformIndexHtml` expects. Templates and plugins see URLs with their base, as in a
 * build, but Vite adds the base itself and looks modules up by the URL without it.
 */
export function asSourceHtml(html: string, { config, modules, isEmitted }: Served): string {
  const { base } = config;
  // Vite would fill this in first, and then add the base again.
  const markup = new Markup(html.replaceAll('%BASE_URL%', () => base).replaceAll(` vite-ignore="${VITES}"`, ''));
  for (const element of markup.find()) {
    const { tagName, attributes } = element;
    const isScript = tagName === 'script';
    // Whatever `scriptLoading` says of the bundle, a source file is a module.
    if (isScript && modules.has(attributes.src ?? '')) element.setAttribute('type', 'module');
    // Vite would log that it cannot find the script.
    if (isScript && isEmitted(attributes.src ?? '')) element.setAttribute('vite-ignore', true);
    else if (base !== '/' && !('vite-ignore' in attributes)) removeBase(element, config);
  }
  return markup.toString();
}

function removeBase(element: MarkupElement, config: ResolvedConfig): void {
  const { tagName, attributes } = element;
  const { base } = config;
  const strip = (url: string): string => (url.startsWith(base) ? url.slice(base.length - 1) : url);
  for (const name of urlAttributes(element, config)) {
    const value = attributes[name] as string;
    if (value.includes(base)) element.setAttribute(name, mapUrls(name, value, strip));
  }
  if (tagName === 'script' && attributes.type !== 'module' && element.text.includes(base)) {
    element.setText(element.text.replace(/(?<=\bimport\s*\(\s*["'])\/[^"']*/g, strip));
  } else if (tagName === 'style' && element.text.includes(base)) {
    element.setText(element.text.replace(/(?<=@import\s*(?:url\(\s*)?["']?)\/[^"')\s]*/gi, strip));
  }
}
