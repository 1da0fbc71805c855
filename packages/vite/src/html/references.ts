/** What Vite's HTML plugin takes for a reference. */
import type { MarkupElement } from '@htmlweave/core';
import type { ResolvedConfig } from 'vite';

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

/** The names of those of an element's attributes in which Vite looks for URLs. */
export function urlAttributes({ tagName, attributes }: MarkupElement, { html }: ResolvedConfig): string[] {
  const isText = tagName === 'meta' && !URL_META.test(attributes.property ?? attributes.name ?? '');
  const own = !isText && Object.hasOwn(URL_ATTRIBUTES, tagName) ? URL_ATTRIBUTES[tagName] : undefined;
  const { srcAttributes = [], srcsetAttributes = [], filter } = html?.additionalAssetSources?.[tagName] ?? {};
  const added = [...srcAttributes, ...srcsetAttributes].filter(
    (key) => attributes[key] && (filter?.({ key, value: attributes[key], attributes }) ?? true),
  );
  return [...new Set([...(own ?? []), ...added])].filter((name) => attributes[name]);
}

/** An attribute's value, with `change` applied to each URL in it. */
export function mapUrls(name: string, value: string, change: (url: string) => string): string {
  if (!name.endsWith('srcset')) return change(value);
  return value.replace(
    /([\s,]*)([^\s,](?:\S*[^\s,])?)([^,]*)/g,
    (_, before, url, after) => before + change(url) + after,
  );
}

/** The URLs of an element's attributes that may lead into the project. */
export function localUrls(element: MarkupElement, config: ResolvedConfig): string[] {
  const urls: string[] = [];
  for (const name of urlAttributes(element, config)) {
    mapUrls(name, element.attributes[name] as string, (url) => {
      if (isLocal(url)) urls.push(url);
      return url;
    });
  }
  return urls;
}

/** A URL with a scheme may still be a plugin's, as `virtual:app` is. */
export function isLocal(url: string): boolean {
  return !/^\s*(?:(?:[a-z][a-z\d+.-]*:)?\/\/|(?:data|blob|about|javascript|mailto|tel|cid):|[?#]|$)/i.test(url);
}

/** The path in a URL, as Vite decodes it. */
export function pathIn(url: string): string {
  const written = url.replace(/[?#].*/s, '');
  try {
    return decodeURI(written);
  } catch {
    return written;
  }
}

/** Whether a script's or a stylesheet's text may mean something else in another folder. */
export function dependsOnFolder({ tagName, text }: MarkupElement): boolean {
  return tagName === 'style'
    ? /(?:url|image-set)\((?!\s*["']?(?:data:|https?:|[/#]))|@(?:import|use|source|config|plugin|reference)\b/i.test(
        text,
      )
    : /["'`]\.\.?\/|\bimport\.meta\.(?:url|glob)/.test(text);
}
