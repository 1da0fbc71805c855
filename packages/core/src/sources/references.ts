/** Reads a page once, for all the places in it that refer to local files or hold code to build. */
import { decodeReferences } from '../html/escape.ts';
import { isInert, Markup, type MarkupElement } from '../html/markup.ts';
import { type UrlSpan, urlsInCss, urlsInSrcset } from '../html/url-lists.ts';
import type { SourcesOptions } from '../model/config.ts';
import { SOURCE_MARK } from '../model/source.ts';
import { CSS_ATTRIBUTES, HAS_BACKGROUND, isJavaScript, PLACES, type UrlUse } from './places.ts';
import { mask, unmask } from './server-code.ts';

/** Any number of URLs in an attribute's value or, with no attribute, in the element's text. */
export interface UrlReference {
  use: UrlUse;
  element: MarkupElement;
  attribute: string | undefined;
  spans: UrlSpan[];
}

export type Reference =
  | UrlReference
  /** `isWhole` says that `filter` refused none of its URLs. */
  | { use: 'style'; element: MarkupElement; spans: UrlSpan[]; isWhole: boolean }
  /** `count` tells apart the modules of a page that have the same text, so that each runs. */
  | { use: 'module'; element: MarkupElement; count: number }
  | { use: 'classic' | 'import-map'; element: MarkupElement }
  | { use: 'document'; element: MarkupElement; page: ScannedPage };

const TAG_NAMES = new Set(['base', 'style', 'iframe', ...PLACES.keys()]);
/** A URL with a scheme may still be a bundler's, as `virtual:app` is. */
const NOT_LOCAL = /^(?:[a-z][a-z\d+.-]*:\/\/|(?:https?|data|blob|about|javascript|mailto|tel|cid):|\/\/|[?#]|$)/i;
const IGNORE_COMMENT = /<!--\s*webpackIgnore\s*:\s*true\s*-->\s*/g;

export class ScannedPage {
  /** The text as given. */
  readonly html: string;
  readonly markup: Markup;
  readonly references: Reference[] = [];
  /** The `href` of its `<base>`. */
  base: string | undefined;
  /** The specifiers of its import maps. */
  readonly mapped: string[] = [];
  readonly #options: SourcesOptions;
  readonly #isMasked: boolean;

  constructor(html: string, options: SourcesOptions, onlyMarked = false) {
    const masked = mask(html);
    this.html = html;
    this.markup = new Markup(masked);
    this.#options = options;
    this.#isMasked = masked !== html;
    const ignored = html.includes('webpackIgnore')
      ? [...html.matchAll(IGNORE_COMMENT)].map((match) => match.index + match[0].length)
      : [];
    for (const element of options.attributes ? this.markup.find() : this.markup.findActive()) {
      if (!options.attributes && !TAG_NAMES.has(element.tagName) && !/\(|background/i.test(element.html)) continue;
      const { tagName, attributes, position } = element;
      if (tagName === 'base' && !isInert(element)) this.base ??= attributes.href?.trim();
      if (tagName === 'script' && attributes.type === 'importmap') this.mapped.push(...Object.keys(importsOf(element)));
      const isIgnored = 'vite-ignore' in attributes || ignored.includes(position);
      if (!isIgnored && (!onlyMarked || SOURCE_MARK in attributes)) this.#read(element);
    }
  }

  /** The text with the edits made to `markup`. */
  toString(): string {
    return this.#isMasked ? unmask(this.markup.toString()) : this.markup.toString();
  }

  #read(element: MarkupElement): void {
    const { tagName, attributes } = element;
    const places = PLACES.get(tagName);
    const added = this.#options.attributes;
    for (const attribute in attributes) {
      const place = places && Object.hasOwn(places, attribute) ? places[attribute] : undefined;
      const use = typeof place === 'function' ? place(attributes) : place;
      if (use) this.#addUrls(use, element, attribute);
      else if (CSS_ATTRIBUTES.includes(attribute))
        this.#addUrls(attribute === 'style' ? 'asset' : 'file', element, attribute);
      else if (
        (attribute === 'background' && HAS_BACKGROUND.test(tagName)) ||
        (added && isAdded(added, tagName, attribute))
      )
        this.#addUrls('asset', element, attribute);
    }
    if (tagName === 'script') this.#readScript(element);
    else if (tagName === 'style' && element.text.trim()) {
      const local = urlsInCss(element.text).filter(isLocal);
      const spans = this.#wanted(local, element, undefined);
      this.references.push({ use: 'style', element, spans, isWhole: spans.length === local.length });
    } else if (tagName === 'iframe' && attributes.srcdoc) {
      const page = new ScannedPage(decodeReferences(attributes.srcdoc), this.#options);
      if (page.references.length > 0) this.references.push({ use: 'document', element, page });
    }
  }

  #readScript(element: MarkupElement): void {
    const { attributes, text } = element;
    if ('src' in attributes || !text.trim()) return;
    if (attributes.type === 'importmap') this.references.push({ use: 'import-map', element });
    else if (isModuleTag(element)) {
      const count = this.references.filter((other) => other.use === 'module' && other.element.text === text).length;
      this.references.push({ use: 'module', element, count });
    } else if (isJavaScript(attributes) && /\bimport\s*\(/.test(text))
      this.references.push({ use: 'classic', element });
  }

  #addUrls(use: UrlUse, element: MarkupElement, attribute: string): void {
    const spans = this.#wanted(spansOf(attribute, element).filter(isLocal), element, attribute);
    if (spans.length > 0) this.references.push({ use, element, attribute, spans });
  }

  #wanted(spans: UrlSpan[], { tagName }: MarkupElement, attribute: string | undefined): UrlSpan[] {
    const { filter } = this.#options;
    return filter ? spans.filter(({ url }) => filter(unmask(url), { tagName, attribute }) !== false) : spans;
  }
}

export function isLocal({ url }: { url: string }): boolean {
  return !NOT_LOCAL.test(url);
}

export function isModuleTag({ attributes }: MarkupElement): boolean {
  return attributes.type?.trim().toLowerCase() === 'module';
}

/** Whether the browser acts on a script, link or style as the page loads, whatever the browser and the medium. */
export function isUnconditional(element: MarkupElement): boolean {
  const { media = '', rel = 'stylesheet', ...others } = element.attributes;
  const applies = /^(?:|all)$/i.test(media.trim()) && /^\s*stylesheet\s*$/i.test(rel);
  return applies && !('disabled' in others) && !('nomodule' in others) && !isInert(element);
}

/** An import map's specifiers and URLs. One that is not JSON is for the browser to report. */
export function importsOf(map: MarkupElement): Record<string, unknown> {
  try {
    return { ...JSON.parse(map.text).imports };
  } catch {
    return {};
  }
}

function isAdded(added: Record<string, string[]>, tagName: string, attribute: string): boolean {
  return Object.entries(added).some(
    ([tag, names]) =>
      (tag === '*' || tag.toLowerCase() === tagName) && names.some((name) => name.toLowerCase() === attribute),
  );
}

function spansOf(attribute: string, { attributes }: MarkupElement): UrlSpan[] {
  const text = attributes[attribute] as string;
  if (CSS_ATTRIBUTES.includes(attribute)) return urlsInCss(text);
  if (attribute.endsWith('srcset')) return urlsInSrcset(text);
  if (attribute !== 'content' || attributes.name?.toLowerCase() !== 'msapplication-task')
    return [{ url: text.trim(), start: 0, end: text.length }];
  const icon = /(?<=icon-uri\s*=\s*)[^;\s]+/i.exec(text);
  return icon ? [{ url: icon[0], start: icon.index, end: icon.index + icon[0].length }] : [];
}
