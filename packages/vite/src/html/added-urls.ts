/** Checks on the URLs that a plugin's hook added to a page. */
import path from 'node:path';
import { Markup } from '@htmlweave/core';
import type { Bundle } from '@htmlweave/core/adapter';
import { relativeUrl } from '../built-urls.ts';

/**
 * With a relative base, plugins write URLs from the wrong folder: vite-plugin-pwa from the root, and plugin-legacy
 * from the entry's source file. One that leads nowhere, but names an output file, is pointed at that file.
 */
export function mendRelativeUrls(before: string, after: string, pageName: string, bundle: Bundle): string {
  if (before === after) return after;
  const written = new Set(urlsOf(new Markup(before)).map(({ url }) => url));
  const markup = new Markup(after);
  for (const { url, set } of urlsOf(markup)) {
    const [, up, name = '', suffix] = /^((?:\.\.?\/)+)([^?#]+)(.*)$/.exec(url) ?? [];
    if (!up || written.has(url) || !bundle.hasAsset(name)) continue;
    if (!bundle.hasAsset(path.posix.join(path.posix.dirname(pageName), up, name)))
      set(relativeUrl(name, pageName) + suffix);
  }
  return markup.toString();
}

function urlsOf(markup: Markup): Array<{ url: string; set(url: string): void }> {
  return markup.find('script', 'link').flatMap((element) =>
    ['src', 'href', 'data-src'].flatMap((name) => {
      const url = element.attributes[name];
      return url === undefined ? [] : { url, set: (to: string) => element.setAttribute(name, to) };
    }),
  );
}

/** The first URL of an image or stylesheet that is new in `after`, and leads to a file that `isSource` knows. */
export function addedAsset(before: string, after: string, isSource: (url: string) => boolean): string | undefined {
  if (before === after) return undefined;
  const assetsOf = (html: string): string[] =>
    new Markup(html)
      .find('img', 'link', 'source', 'video', 'audio')
      .flatMap(({ attributes }) => ('vite-ignore' in attributes ? [] : (attributes.src ?? attributes.href ?? [])));
  const known = new Set(assetsOf(before));
  return assetsOf(after).find((url) => !known.has(url) && isSource(url));
}

/** The first module script that is new in `after` and would need bundling: its URL, or its first line. */
export function addedModule(before: string, after: string, isBuilt: (url: string) => boolean): string | undefined {
  if (before === after) return undefined;
  const modulesOf = (html: string): Array<{ src: string | undefined; text: string }> =>
    new Markup(html)
      .find('script')
      .filter(({ attributes }) => attributes.type === 'module' && !('vite-ignore' in attributes))
      .map(({ attributes, text }) => ({ src: attributes.src, text }));
  const known = new Set(modulesOf(before).map(({ src, text }) => src ?? text));
  const added = modulesOf(after).find(({ src, text }) => {
    if (known.has(src ?? text)) return false;
    if (src === undefined) return /\b(?:import|from)\s*\(?\s*["'](?!https?:|data:|\/\/)/.test(text);
    return !/^(?:https?:|data:|\/\/)/.test(src) && !isBuilt(src);
  });
  return added && (added.src ?? added.text.trim().split('\n')[0]);
}
