/** What the library does to each attribute of a start tag. */

import type { Options } from 'html-minifier-terser';
import { collapseSpace, trimSpace } from '../characters.ts';
import { needsValue } from '../elements.ts';
import { rewritesUrls } from './options.ts';
import { UNSURE } from './unsure.ts';

export interface Attribute {
  /** In lower case, except in SVG. */
  name: string;
  writtenName: string;
  value: string | undefined;
}

const HANDLER = /^on[a-z]{3,}$/;
const DROPPED_IF_EMPTY =
  /^(?:class|id|style|title|lang|dir|on(?:focus|blur|change|click|dblclick|mouse(?:down|up|over|move|out)|key(?:press|down|up)))$/;
const CLASSIC_SCRIPT = /^(?:|text\/(?:java|ecma|j)script|application\/(?:java|x-java|ecma)script)$/;
/** The URLs and numbers of each element, which lose the whitespace around them. */
const TRIMMED = new Map(
  Object.entries({
    a: ['href', 'tabindex'],
    area: ['href', 'tabindex'],
    base: ['href'],
    blockquote: ['cite'],
    button: ['tabindex'],
    col: ['span'],
    colgroup: ['span'],
    del: ['cite'],
    form: ['action'],
    head: ['profile'],
    img: ['src', 'longdesc', 'usemap'],
    input: ['src', 'usemap', 'maxlength', 'tabindex'],
    ins: ['cite'],
    link: ['href'],
    object: ['classid', 'codebase', 'data', 'usemap', 'tabindex'],
    q: ['cite'],
    script: ['src', 'for'],
    select: ['size', 'tabindex'],
    td: ['rowspan', 'colspan'],
    textarea: ['rows', 'cols', 'tabindex'],
    th: ['rowspan', 'colspan'],
  }),
);

/** The attributes that stay, with their values tidied. */
export function minifyAttributes(tag: string, attributes: Attribute[], options: Options): Attribute[] {
  const facts = factsOf(tag, attributes);
  return attributes
    .filter(({ name, value }) => !isRedundant(tag, name, value ?? '', facts, options))
    .map((attribute) => ({
      ...attribute,
      value: attribute.value && cleanValue(tag, attribute.name, attribute.value, facts),
    }))
    .filter((attribute) => !(options.removeEmptyAttributes && isDroppedAsEmpty(tag, attribute)));
}

/** Whether the attribute may hold code or a URL that the options would have minified. */
export function needsLibrary(tag: string, { name }: Attribute, options: Options): boolean {
  if (name === 'style' || name === 'media') return Boolean(options.minifyCSS);
  if (HANDLER.test(name)) return Boolean(options.minifyJS);
  return rewritesUrls(options) && (name === 'srcset' || TRIMMED.get(tag)?.includes(name) === true);
}

/** Whether this is a script or style whose text the options would have minified. */
export function holdsCodeToMinify(tag: string, attributes: Attribute[], options: Options): boolean {
  if (tag === 'style') return Boolean(options.minifyCSS) && isCss(typeOf(attributes));
  if (tag !== 'script' || !options.minifyJS) return false;
  const type = scriptKind(typeOf(attributes));
  return type === 'module' || CLASSIC_SCRIPT.test(type);
}

function typeOf(attributes: Attribute[]): string {
  return attributes.find(({ name }) => name.toLowerCase() === 'type')?.value ?? '';
}

/** What one attribute's fate can depend on in the others. */
interface Facts {
  hasId: boolean;
  hasSrc: boolean;
  isViewport: boolean;
  isPolicy: boolean;
  isStylesheet: boolean;
}

function factsOf(tag: string, attributes: Attribute[]): Facts {
  const facts = { hasId: false, hasSrc: false, isViewport: false, isPolicy: false, isStylesheet: false };
  for (const { writtenName, value } of attributes) {
    const name = writtenName.toLowerCase();
    if (value === undefined && needsValue(tag, name)) throw UNSURE;
    if (name === 'id') facts.hasId = true;
    else if (name === 'src') facts.hasSrc = true;
    else if (tag === 'link') facts.isStylesheet ||= writtenName === 'rel' && value === 'stylesheet';
    else if (tag === 'meta') {
      facts.isViewport ||= writtenName === 'name' && value === 'viewport';
      facts.isPolicy ||= name === 'http-equiv' && value?.toLowerCase() === 'content-security-policy';
    }
  }
  if (tag === 'style') facts.isStylesheet = isCss(typeOf(attributes));
  return facts;
}

function keyword(value: string): string {
  return trimSpace(value).toLowerCase();
}

function isCss(type: string): boolean {
  return keyword(type) === '' || keyword(type) === 'text/css';
}

function scriptKind(type: string): string {
  return keyword(type.split(';', 1)[0] as string);
}

function isDroppedAsEmpty(tag: string, { name, value = '' }: Attribute): boolean {
  return value.trim() === '' && (DROPPED_IF_EMPTY.test(name) || (tag === 'input' && name === 'value'));
}

function isRedundant(tag: string, name: string, value: string, facts: Facts, options: Options): boolean {
  if (name === 'type' && tag === 'script') {
    return options.removeScriptTypeAttributes === true && CLASSIC_SCRIPT.test(scriptKind(value));
  }
  if (name === 'type' && (tag === 'link' || tag === 'style')) {
    return options.removeStyleLinkTypeAttributes === true && isCss(value);
  }
  if (!options.removeRedundantAttributes) return false;
  switch (name) {
    case 'type':
      return tag === 'input' && keyword(value) === 'text';
    case 'language':
      return tag === 'script' && keyword(value) === 'javascript';
    case 'charset':
      return tag === 'script' && !facts.hasSrc;
    case 'method':
      return tag === 'form' && keyword(value) === 'get';
    case 'name':
      return tag === 'a' && facts.hasId;
    case 'shape':
      return tag === 'area' && keyword(value) === 'rect';
    default:
      return false;
  }
}

function cleanValue(tag: string, name: string, value: string, facts: Facts): string {
  if (name === 'class') return collapseSpace(trimSpace(value));
  if (name === 'style') return cleanStyle(trimSpace(value));
  if (name === 'srcset' && (tag === 'img' || tag === 'source')) return cleanSrcset(trimSpace(value));
  if (name === 'content' && facts.isViewport) return cleanViewport(value);
  if (facts.isPolicy && name.toLowerCase() === 'content') return collapseSpace(value);
  if (name === 'type' && tag === 'script') return cleanScriptType(value);
  if (HANDLER.test(name)) return cleanHandler(trimSpace(value));
  const isTrimmed = name === 'media' ? facts.isStylesheet : TRIMMED.get(tag)?.includes(name);
  return isTrimmed ? trimSpace(value) : value;
}

function cleanHandler(code: string): string {
  return /^javascript:/i.test(code) ? code.slice('javascript:'.length).trimStart() : code;
}

function cleanStyle(style: string): string {
  return style.endsWith(';') ? `${style.slice(0, -1).trimEnd()};` : style;
}

function cleanScriptType(type: string): string {
  if (/\s;|;\s/.test(type)) throw UNSURE;
  return trimSpace(type);
}

function cleanViewport(content: string): string {
  return content.replace(/\s/g, '').replace(/\d+(\.\d+)?/g, (number, fraction) => (fraction ? `${+number}` : number));
}

/** Only a comma that touches whitespace parts two candidates: URLs may hold commas. */
function cleanSrcset(srcset: string): string {
  if (/[^\S\t\n\f\r ]|,\s*,/.test(srcset)) throw UNSURE;
  return srcset
    .split(/(?<=\s),|,(?=\s)/)
    .map((written) => {
      const candidate = trimSpace(written);
      const descriptor = /\s([1-9]\d*(?=w)|\d+(?:\.\d+)?(?=x))([wx])$/.exec(candidate);
      if (!descriptor) return candidate;
      const url = candidate.slice(0, descriptor.index).trimEnd();
      const size = `${Number(descriptor[1])}${descriptor[2]}`;
      return size === '1x' ? url : `${url} ${size}`;
    })
    .join(', ');
}
