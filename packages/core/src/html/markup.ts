import type { Attributes } from '../model/tag.ts';
import { escapeRawText, quoteAttribute } from './escape.ts';
import { Outline } from './outline.ts';
import { type Attribute, readAttributes, type Token } from './scanner.ts';
import { type StartTag, startTags } from './start-tags.ts';
import { checkAttributeName, renderAttribute } from './tags.ts';

export type Place = 'head-start' | 'head-end' | 'body-start' | 'body-end';

/** The elements that change what the tags in them mean. */
type Container = 'template' | 'noscript' | 'svg';

/** A start tag in a page. For a script, style, title or textarea it stands for the whole element. */
export interface MarkupElement {
  /** In lower case. */
  readonly tagName: string;
  /** Where it starts in the page as given. */
  readonly position: number;
  /** As written, by lower-case name; `''` for one with no value. Edits do not show here. */
  readonly attributes: Readonly<Record<string, string>>;
  /** The content of a script, style, title or textarea. */
  readonly text: string;
  /** The tag as written; for a script, style, title or textarea, the whole element. */
  readonly html: string;
  isInside(container: Container): boolean;
  /** Adds, changes or (with `false`) removes an attribute. */
  setAttribute(name: string, value: Attributes[string]): void;
  /** Replaces `text`, escaped so that it cannot end the element. */
  setText(text: string): void;
  insertBefore(html: string): void;
  insertAfter(html: string): void;
  replaceWith(html: string): void;
}

/** Edits a page by position: every byte that no edit names stays as its author wrote it. */
export class Markup {
  readonly #html: string;
  readonly #edits = new Edits();
  #outline: Outline | undefined;
  #headAdded = false;

  constructor(html: string) {
    this.#html = html;
  }

  /** The elements with these lower-case names, or all, in page order. A tag in a comment or script is not one. */
  find(...tagNames: string[]): MarkupElement[] {
    if (tagNames.length === 0) return this.#elements(startTags(this.#html, 'all'));
    return this.#elements(startTags(this.#html, tagNames).filter(({ token }) => tagNames.includes(token.name)));
  }

  /**
   * Every element that may load, run or style something, and those with these names. It passes over most paragraphs,
   * lists and the like, and so is many times faster than `find()`.
   */
  findActive(...tagNames: string[]): MarkupElement[] {
    return this.#elements(startTags(this.#html, tagNames));
  }

  /** Adds text to the head or the body. A page with no head gets one. */
  insert(place: Place, html: string): void {
    this.#outline ??= new Outline(this.#html);
    const outline = this.#outline;
    if (place.startsWith('head') && !outline.hasHead && !this.#headAdded) {
      this.#headAdded = true;
      this.#edits.insert(outline.headStart, '<head>', ORDER['head-start'] - 1);
      this.#edits.insert(outline.headStart, '</head>', ORDER['head-end'] + 1);
    }
    this.#edits.insert(outline[POSITION[place]], html, ORDER[place]);
  }

  toString(): string {
    return this.#edits.apply(this.#html);
  }

  #elements(tags: readonly StartTag[]): MarkupElement[] {
    return tags.map(({ token, containers }) => new Element(this.#html, token, this.#edits, containers));
  }
}

/** It is in a part of the page that does not act as the page loads. */
export function isInert(element: MarkupElement): boolean {
  return element.isInside('template') || element.isInside('noscript');
}

const POSITION = {
  'head-start': 'headStart',
  'head-end': 'headEnd',
  'body-start': 'bodyStart',
  'body-end': 'bodyEnd',
} as const;
/** Decides between edits at one position, as in an empty page. */
const ORDER = {
  after: -1,
  'head-start': 1,
  'head-end': 2,
  'body-start': 4,
  'body-end': 5,
  before: 6,
  replace: 7,
  inside: 8,
};

class Edits {
  readonly #edits = new Map<unknown, { start: number; end: number; text: string; order: number }>();

  insert(position: number, text: string, order: number): void {
    this.#edits.set({}, { start: position, end: position, text, order });
  }

  /** A later edit with the same key takes the place of an earlier one. */
  replace(key: string, start: number, end: number, text: string, order: number): void {
    this.#edits.set(key, { start, end, text, order });
  }

  apply(html: string): string {
    if (this.#edits.size === 0) return html;
    let result = '';
    let position = 0;
    for (const { start, end, text } of [...this.#edits.values()].sort(
      (a, b) => a.start - b.start || a.order - b.order,
    )) {
      // It is inside an element that was replaced.
      if (start < position) continue;
      result += html.slice(position, start) + text;
      position = end;
    }
    return result + html.slice(position);
  }
}

class Element implements MarkupElement {
  readonly tagName: string;
  readonly position: number;
  readonly #html: string;
  readonly #token: Token;
  readonly #edits: Edits;
  readonly #containers: readonly string[];
  #written: Attribute[] | undefined;
  #attributes: Record<string, string> | undefined;

  constructor(html: string, token: Token, edits: Edits, containers: readonly string[]) {
    this.tagName = token.name;
    this.position = token.start;
    this.#html = html;
    this.#token = token;
    this.#edits = edits;
    this.#containers = containers;
  }

  get attributes(): Record<string, string> {
    if (this.#attributes) return this.#attributes;
    const attributes: Record<string, string> = {};
    // Of two attributes with one name, the first counts.
    for (const { name, value } of this.#read()) if (!Object.hasOwn(attributes, name)) attributes[name] = value;
    this.#attributes = attributes;
    return attributes;
  }

  get text(): string {
    return this.#html.slice(this.#token.end, this.#token.textEnd);
  }

  get html(): string {
    return this.#html.slice(this.position, this.#token.outerEnd);
  }

  isInside(container: Container): boolean {
    return this.#containers.includes(container);
  }

  setAttribute(name: string, value: Attributes[string]): void {
    checkAttributeName(name, this.tagName);
    const written = this.#read();
    const old = written.find((attribute) => attribute.name === name.toLowerCase());
    const replace = (start: number, end: number, text: string): void =>
      this.#edits.replace(`${this.position} ${name.toLowerCase()}`, start, end, text, ORDER.inside);

    if (!old) {
      const end = written.at(-1)?.end ?? this.position + 1 + this.tagName.length;
      replace(end, end, renderAttribute(name, value, false));
    } else if (typeof value === 'string' && old.valueStart < old.end) {
      const keepsQuote = this.#html[old.valueStart] === "'" && !value.includes("'");
      replace(old.valueStart, old.end, keepsQuote ? `'${value}'` : quoteAttribute(value));
    } else {
      const start = /\s/.test(this.#html[old.start - 1] ?? '') ? old.start - 1 : old.start;
      replace(start, old.end, renderAttribute(name, value, false));
    }
  }

  setText(text: string): void {
    const { end, textEnd } = this.#token;
    this.#edits.replace(`${this.position}>`, end, textEnd, escapeRawText(this.tagName, text), ORDER.inside);
  }

  insertBefore(html: string): void {
    this.#edits.insert(this.position, html, ORDER.before);
  }

  insertAfter(html: string): void {
    this.#edits.insert(this.#token.outerEnd, html, ORDER.after);
  }

  replaceWith(html: string): void {
    this.#edits.replace(`${this.position}`, this.position, this.#token.outerEnd, html, ORDER.replace);
  }

  #read(): Attribute[] {
    this.#written ??= readAttributes(this.#html, this.#token);
    return this.#written;
  }
}
