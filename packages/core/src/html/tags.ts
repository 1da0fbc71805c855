import { HtmlweaveError, show } from '../model/errors.ts';
import { isObject } from '../model/objects.ts';
import type { Attributes, Tag } from '../model/tag.ts';
import { escapeRawText, quoteAttribute } from './escape.ts';

const VOID_TAGS = new Set('area base br col embed hr img input keygen link meta param source track wbr'.split(' '));
// biome-ignore-start lint/suspicious/noControlCharactersInRegex: `\p{Cc}` would load Unicode tables in every build
const TAG_NAME = /^[a-zA-Z][^\s"'<>/=\0-\x1f\x7f-\x9f]*$/;
const ATTRIBUTE_NAME = /^[^\s"'<>/=\0-\x1f\x7f-\x9f]+$/;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: as above

export function createHtmlTagObject(
  tagName: string,
  attributes?: Attributes,
  innerHTML?: string,
  meta?: Tag['meta'],
): Tag {
  return { tagName, voidTag: VOID_TAGS.has(tagName), attributes: attributes ?? {}, meta: meta ?? {}, innerHTML };
}

/** Only `tagName` is required: add-ons leave out the rest. */
export function checkTag(tag: unknown): void {
  if (!isObject(tag)) throw new HtmlweaveError(`${show(tag)} is not a tag. Use { tagName, attributes, innerHTML }.`);
  if (typeof tag.tagName !== 'string' || !TAG_NAME.test(tag.tagName)) {
    throw new HtmlweaveError(
      `${show(tag.tagName)} is not a valid tag name. Start tagName with a letter, and leave out spaces, quotes, <, >, / and =.`,
    );
  }
  if (tag.attributes && !isObject(tag.attributes)) {
    throw new HtmlweaveError(`the attributes of <${tag.tagName}> are ${show(tag.attributes)}. Use an object.`);
  }
  for (const name in tag.attributes as Attributes) checkAttributeName(name, tag.tagName);
}

export function checkAttributeName(name: string, tagName: string): void {
  if (ATTRIBUTE_NAME.test(name)) return;
  throw new HtmlweaveError(
    `${show(name)} is not a valid attribute name, on <${tagName}>. Leave out spaces, quotes, <, >, / and =.`,
  );
}

/** An attribute with its leading space, or nothing. */
export function renderAttribute(name: string, value: Attributes[string], xhtml: boolean): string {
  if (value === true) return xhtml ? ` ${name}="${name}"` : ` ${name}`;
  return value || value === '' ? ` ${name}=${quoteAttribute(String(value))}` : '';
}

export function renderTag(tag: Tag, xhtml = false): string {
  checkTag(tag);
  const { tagName, attributes, innerHTML, voidTag = VOID_TAGS.has(tagName) } = tag;
  let html = `<${tagName}`;
  for (const name in attributes) html += renderAttribute(name, attributes[name], xhtml);
  const content = innerHTML ? escapeRawText(tagName, String(innerHTML)) : '';
  return voidTag ? `${html}${xhtml ? '/' : ''}>${content}` : `${html}>${content}</${tagName}>`;
}

/** A list that prints without commas, and stays so through `filter` and `map`. */
class TagList extends Array<Tag> {
  override toString(): string {
    return this.join('');
  }
}

/** Copies of tags that a template can print, one at a time or as a list. */
export function printable(tags: Tag[], xhtml: boolean): Tag[] {
  const print = xhtml ? printXhtml : printHtml;
  const list = new TagList();
  for (const tag of tags) list.push({ ...tag, toString: print } as Tag);
  return list;
}

function printHtml(this: Tag): string {
  return renderTag(this, false);
}

function printXhtml(this: Tag): string {
  return renderTag(this, true);
}
