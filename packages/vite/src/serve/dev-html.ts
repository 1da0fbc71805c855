import { Markup, type MarkupElement } from '@htmlweave/core';

/** The attributes in which Vite's dev server puts the base in front of a URL that starts with a slash. */
const URL_ATTRIBUTES: Record<string, string[]> = {
  audio: ['src'],
  embed: ['src'],
  image: ['href', 'xlink:href'],
  img: ['src', 'srcset'],
  input: ['src'],
  link: ['href', 'imagesrcset'],
  meta: ['content'],
  object: ['data'],
  script: ['src'],
  source: ['src', 'srcset'],
  track: ['src'],
  use: ['href', 'xlink:href'],
  video: ['src', 'poster'],
};
const URL_META =
  /^(?:og:(?:image(?::url)?|audio|video|(?:image|audio|video):secure_url)|twitter:image|msapplication-(?:tileimage|\w+logo|config))$/i;

interface Served {
  base: string;
  /** The URLs of the page's entries. */
  modules: Set<string>;
  /** Whether a URL leads to a file that exists only in memory. */
  isEmitted(url: string): boolean;
}

/**
 * Makes a page into what `server.transformIndexHtml` expects. Templates and plugins see URLs with their base, as in a
 * build, but Vite adds the base itself and looks modules up by the URL without it.
 */
export function asSourceHtml(html: string, { base, modules, isEmitted }: Served): string {
  // Vite would fill this in first, and then add the base again.
  const markup = new Markup(html.replaceAll('%BASE_URL%', () => base));
  for (const element of markup.find('style', ...Object.keys(URL_ATTRIBUTES))) {
    const { tagName, attributes } = element;
    const isScript = tagName === 'script';
    // Whatever `scriptLoading` says of the bundle, a source file is a module.
    if (isScript && modules.has(attributes.src ?? '')) element.setAttribute('type', 'module');
    // Vite would log that it cannot find the script.
    if (isScript && isEmitted(attributes.src ?? '')) element.setAttribute('vite-ignore', true);
    else if (base !== '/' && !('vite-ignore' in attributes)) removeBase(element, base);
  }
  return markup.toString();
}

function removeBase(element: MarkupElement, base: string): void {
  const { tagName, attributes } = element;
  if (tagName === 'meta' && !URL_META.test(attributes.property ?? attributes.name ?? '')) return;
  const strip = (url: string): string => (url.startsWith(base) ? url.slice(base.length - 1) : url);
  for (const name of URL_ATTRIBUTES[tagName] ?? []) {
    const value = attributes[name];
    if (value?.includes(base))
      element.setAttribute(
        name,
        name.endsWith('srcset') ? value.replace(/(?<=^|[\s,])\/[^\s,]*/g, strip) : strip(value),
      );
  }
  if (tagName === 'script' && attributes.type !== 'module' && element.text.includes(base)) {
    element.setText(element.text.replace(/(?<=\bimport\s*\(\s*["'])\/[^"']*/g, strip));
  } else if (tagName === 'style' && element.text.includes(base)) {
    element.setText(element.text.replace(/(?<=@import\s*(?:url\(\s*)?["']?)\/[^"')\s]*/gi, strip));
  }
}
