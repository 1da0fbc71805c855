import type { Options } from 'html-minifier-terser';
import { detach } from '../characters.ts';
import { type Attribute, holdsCodeToMinify, minifyAttributes, needsLibrary } from './attributes.ts';
import { UNSURE } from './unsure.ts';

export interface StartTag {
  /** Undefined if an attribute holds something that only the library can minify. */
  minified: string | undefined;
  closesItself: boolean;
  /** It starts a script or style whose text the library must minify. */
  holdsCode: boolean;
}

const NAME = `[^\\s"'<>/=]+`;
const VALUE = `"([^"]*)"|'([^']*)'|([^\\s"'\`=<>]+)`;
const ATTRIBUTE = new RegExp(`[\\t\\n\\f\\r ]+(${NAME})(?:[\\t\\n\\f\\r ]*=[\\t\\n\\f\\r ]*(?:${VALUE}))?`, 'y');
const TAG_END = /[\t\n\f\r ]*\/?>$/y;

/** Written bare, these get their name as their value. */
const FILLED = new Set(
  'checked compact declare defer disabled ismap multiple nohref noresize noshade nowrap readonly selected'.split(' '),
);
const BOOLEAN = new Set(
  (
    'allowfullscreen async autofocus autoplay checked compact controls declare default defaultchecked defaultmuted ' +
    'defaultselected defer disabled enabled formnovalidate hidden indeterminate inert ismap itemscope loop multiple ' +
    'muted nohref noresize noshade novalidate nowrap open pauseonexit readonly required reversed scoped seamless ' +
    'selected sortable truespeed typemustmatch visible'
  ).split(' '),
);
const NEEDS_NO_QUOTES = /^[^\t\n\f\r "'`=<>]+$/;

const MEMO_ENTRIES = 1000;
const MEMO_TAG_LENGTH = 1000;

/** Minifies whole start tags, and remembers the latest. In SVG, attribute names keep their case and tags their slash. */
export class StartTags {
  private readonly options: Options;
  private readonly htmlMemo = new Map<string, StartTag>();
  private readonly svgMemo = new Map<string, StartTag>();

  constructor(options: Options) {
    this.options = options;
  }

  minify(source: string, name: string, inSvg: boolean): StartTag {
    if (source.length > MEMO_TAG_LENGTH) return this.rewrite(source, name, inSvg);
    const memo = inSvg ? this.svgMemo : this.htmlMemo;
    let tag = memo.get(source);
    if (tag === undefined) {
      const key = detach(source);
      tag = this.rewrite(key, name, inSvg);
      if (memo.size === MEMO_ENTRIES) memo.clear();
      memo.set(key, tag);
    }
    return tag;
  }

  private rewrite(source: string, name: string, inSvg: boolean): StartTag {
    const { options } = this;
    const { attributes, closesItself } = parse(source, name, inSvg);
    const kept = minifyAttributes(name, attributes, options);
    const holdsCode = holdsCodeToMinify(name, attributes, options);
    if (attributes.some((attribute) => needsLibrary(name, attribute, options))) {
      return { minified: undefined, closesItself, holdsCode };
    }
    const written = kept.map((attribute) => write(attribute, options));
    const slash = closesItself && (inSvg || options.keepClosingSlash) ? '/' : '';
    // A slash beside an unquoted value would be ambiguous.
    const last = written.at(-1) ?? '';
    const gap = last.includes('=') && !/["']$/.test(last) && (slash || last.endsWith('/')) ? ' ' : '';
    return { minified: `<${[name, ...written].join(' ')}${gap}${slash}>`, closesItself, holdsCode };
  }
}

function parse(source: string, tag: string, inSvg: boolean): { attributes: Attribute[]; closesItself: boolean } {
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
  return { attributes, closesItself: source.includes('/', position) };
}

function write({ name, value }: Attribute, options: Options): string {
  if (value === undefined || (options.collapseBooleanAttributes && isBoolean(name, value))) return name;
  // The library mistakes the word "undefined" for one of its own markers.
  if (options.removeAttributeQuotes && NEEDS_NO_QUOTES.test(value) && !value.includes('undefined')) {
    return `${name}=${value}`;
  }
  // A value never holds both kinds of quote, since one kind enclosed it.
  return value.includes('"') ? `${name}='${value}'` : `${name}="${value}"`;
}

function isBoolean(name: string, value: string): boolean {
  const lowerName = name.toLowerCase();
  return BOOLEAN.has(lowerName) || (lowerName === 'draggable' && !/^(?:true|false)$/i.test(value));
}
