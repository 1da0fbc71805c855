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
