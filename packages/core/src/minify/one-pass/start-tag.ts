import { detach, trimSpace } from '../characters.ts';
import { needsValue } from '../elements.ts';
import { UNSURE } from './unsure.ts';

interface Attribute {
  name: string;
  writtenName: string;
  value: string | undefined;
}

const NAME = `[^\\s"'<>/=]+`;
const VALUE = `"([^"]*)"|'([^']*)'|([^\\s"'\`=<>]+)`;
const ATTRIBUTE = new RegExp(`[\\t\\n\\f\\r ]+(${NAME})(?:[\\t\\n\\f\\r ]*=[\\t\\n\\f\\r ]*(?:${VALUE}))?`, 'y');
const TAG_END = /[\t\n\f\r ]*\/?>$/y;

/** Written bare, these get their name as their value. */
const FILLED = new Set(
  'checked compact declare defer disabled ismap multiple nohref noresize noshade nowrap readonly selected'.split(' '),
);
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

const MEMO_ENTRIES = 1000;
const MEMO_TAG_LENGTH = 1000;
const htmlMemo = new Map<string, string>();
const svgMemo = new Map<string, string>();

/** A whole start tag as the preset writes it. In SVG, attribute names keep their case. */
export function minifyStartTag(source: string, name: string, inSvg: boolean): string {
  if (source.length > MEMO_TAG_LENGTH) return rewrite(source, name, inSvg);
  const memo = inSvg ? svgMemo : htmlMemo;
  let tag = memo.get(source);
  if (tag === undefined) {
    const key = detach(source);
    tag = rewrite(key, name, inSvg);
    if (memo.size === MEMO_ENTRIES) memo.clear();
    memo.set(key, tag);
  }
  return tag;
}

function rewrite(source: string, tag: string, inSvg: boolean): string {
  const attributes: Attribute[] = [];
  let position = tag.length + 1;
  ATTRIBUTE.lastIndex = position;
  for (let match = ATTRIBUTE.exec(source); match; match = ATTRIBUTE.exec(source)) {
    const writtenName = match[1] as string;
    // Server code, which must stay as written.
    if (/[{}]/.test(writtenName + (match[4] ?? ''))) throw UNSURE;
    const lowerName = writtenName.toLowerCase();
    const value = match[2] ?? match[3] ?? match[4] ?? (FILLED.has(lowerName) ? writtenName : undefined);
    attributes.push({ name: inSvg ? writtenName : lowerName, writtenName, value });
    position = ATTRIBUTE.lastIndex;
  }
  TAG_END.lastIndex = position;
  if (!TAG_END.test(source)) throw UNSURE;

  const facts = factsOf(tag, attributes);
  const parts = ['<', tag];
  for (const { name, value } of attributes) {
    if (isRedundant(tag, name, value ?? '', facts)) continue;
    parts.push(' ', name);
    if (value !== undefined) parts.push('=', quote(value && cleanValue(tag, name, value, facts)));
  }
  parts.push(source.includes('/', position) ? '/>' : '>');
  return parts.join('');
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
  let type: string | undefined;
  for (const { writtenName, value } of attributes) {
    const name = writtenName.toLowerCase();
    if (value === undefined && needsValue(tag, name)) throw UNSURE;
    if (name === 'id') facts.hasId = true;
    else if (name === 'src') facts.hasSrc = true;
    else if (name === 'type') type ??= value;
    else if (tag === 'link') facts.isStylesheet ||= writtenName === 'rel' && value === 'stylesheet';
    else if (tag === 'meta') {
      facts.isViewport ||= writtenName === 'name' && value === 'viewport';
      facts.isPolicy ||= name === 'http-equiv' && value?.toLowerCase() === 'content-security-policy';
    }
  }
  if (tag === 'style') facts.isStylesheet = isCss(type ?? '');
  return facts;
}

function keyword(value: string): string {
  return trimSpace(value).toLowerCase();
}

function isCss(type: string): boolean {
  return keyword(type) === '' || keyword(type) === 'text/css';
}

function isRedundant(tag: string, name: string, value: string, facts: Facts): boolean {
  switch (name) {
    case 'type':
      if (tag === 'script') return CLASSIC_SCRIPT.test(keyword(value.split(';', 1)[0] as string));
      if (tag === 'input') return keyword(value) === 'text';
      return (tag === 'link' || tag === 'style') && isCss(value);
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
  if (name === 'class') return collapse(trimSpace(value));
  if (name === 'style') return cleanStyle(trimSpace(value));
  if (name === 'srcset' && (tag === 'img' || tag === 'source')) return cleanSrcset(trimSpace(value));
  if (name === 'content' && facts.isViewport) return cleanViewport(value);
  if (facts.isPolicy && name.toLowerCase() === 'content') return collapse(value);
  if (name === 'type' && tag === 'script') return cleanScriptType(value);
  if (name.startsWith('on') && /^on[a-z]{3,}$/.test(name)) return cleanHandler(trimSpace(value));
  const isTrimmed = name === 'media' ? facts.isStylesheet : TRIMMED.get(tag)?.includes(name);
  return isTrimmed ? trimSpace(value) : value;
}

/** A lone tab stays, unless it touches a no-break space. */
function collapse(value: string): string {
  return value.replace(/[\t\n\f\r ]{2,}|[\n\f\r]|\t(?=\xa0)|(?<=\xa0)\t/g, ' ');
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

/** A value never holds both kinds of quote, since one kind enclosed it. */
function quote(value: string): string {
  return value.includes('"') ? `'${value}'` : `"${value}"`;
}
