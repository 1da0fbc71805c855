/** Reads attributes and inline code into a form in which what means the same is equal. */
import { type Link, linkInCode, linkTo, type Place } from './links.ts';
import { digestOf } from './site.ts';
import { tidyCss, tidyJs, tidyJson } from './tidy-code.ts';

/** Text to be compared as it is, a link, or text that is compared by another key than it is shown. */
export type Piece = string | Link | { written: string; key: string };

export interface Context extends Place {
  /** The page's inline scripts and styles, which its security policy may list by digest. */
  inlineCode: string[];
  /** Takes each link whose file the browser would refuse. */
  blocked: Link[];
}

const names = (list: string) => new Set(list.split(' '));
const BOOLEAN = names(
  'allowfullscreen async autofocus autoplay checked controls default defer disabled formnovalidate inert ismap itemscope loop multiple muted nomodule novalidate open playsinline readonly required reversed selected',
);
const TOKEN_LIST = names('class rel sandbox blocking');
const CASELESS = names('charset http-equiv method crossorigin loading decoding dir as');
const JS_TYPE = /^(?:(?:text|application)\/(?:java|ecma)script)?$/i;
const SERVER_CODE = /<[?%]|\{[{%]|\$\{/;
const DIGEST = /sha(?:256|384|512)-[\w+/-]{43,}={0,2}/;
const CODE_WORD = new RegExp(String.raw`(${DIGEST.source}|[\w@~./%-]+(?:\?(?:v=)?[\da-f]{8,}\b)?)`);
const FILE_NAME =
  /[\w-]\.(?:[cm]?js|css|json|wasm|webmanifest|html|png|jpe?g|gif|webp|avif|svg|ico|woff2?|mp4)(?:\?|$)/;
const CSS_URL = /(?:(?<![\w-])url\(|(?<=@import ?)(?=["']))(?:"([^"]*)"|'([^']*)'|([^"')]*))\)?/gi;

export const collapse = (text: string): string => text.replace(/[ \t\n\f\r]+/g, ' ');
const squeeze = (text: string) => collapse(text).replace(/^ | $/g, '');

function digestPiece(written: string, { site, inlineCode }: Context): Piece {
  const [algorithm, digest] = [written.slice(0, 6), written.slice(7)];
  const holds = inlineCode.some((code) => digestOf(code, algorithm) === digest) || site.hasDigest(algorithm, digest);
  return holds ? { written, key: `${algorithm}-[digest]` } : written;
}

/** Text in which a build may have put its files' names, their hashes or their digests. */
function textPieces(text: string, context: Context): Piece[] {
  return text.split(CODE_WORD).map((word, index) => {
    if (index % 2 === 0) return word;
    if (DIGEST.exec(word)?.[0] === word) return digestPiece(word, context);
    if (context.site.hashes.has(word)) return { written: word, key: '[hash]' };
    return FILE_NAME.test(word) ? linkInCode(word, context) : word;
  });
}

function urlPieces(url: string, context: Context): Piece[] {
  return SERVER_CODE.test(url) ? textPieces(url, context) : [linkTo(url.trim(), context)];
}

function cssPieces(code: string, context: Context): Piece[] {
  const css = tidyCss(code);
  let position = 0;
  const pieces = [...css.matchAll(CSS_URL)].flatMap((match) => {
    const before = textPieces(css.slice(position, match.index), context);
    position = match.index + match[0].length;
    return [...before, 'url(', ...urlPieces(match[1] ?? match[2] ?? match[3] ?? '', context), ')'];
  });
  return [...pieces, ...textPieces(css.slice(position), context)];
}

/** A URL runs to the next white space, so it may hold commas; only those at its end separate candidates. */
function srcsetPieces(srcset: string, context: Context): Piece[] {
  return [...srcset.matchAll(/([^\s,](?:\S*[^\s,])?)(?:,|\s*([^,]*))/g)].flatMap(([, url = '', size = ''], index) => [
    index > 0 ? ', ' : '',
    ...urlPieces(url, context),
    /^(?:1x)?$/.test(size.trim()) ? '' : ` ${squeeze(size)}`,
  ]);
}

/** A right value follows from the file, so only a wrong one is compared. */
function integrityPieces(value: string, link: Link | undefined, context: Context): Piece[] {
  const digests = value.match(new RegExp(DIGEST, 'g'))?.sort();
  const strongest = digests?.at(-1)?.slice(0, 6);
  if (!link?.file || !strongest) return [squeeze(value)];
  const right = `${strongest}-${context.site.digest(link.file, strongest)}`;
  if (!digests?.includes(right)) context.blocked.push(link);
  return [{ written: value, key: `${strongest}-[digest]` }];
}

function isDefault(tag: string, name: string, value: string, all: Map<string, string>): boolean {
  if (name === 'type')
    return tag === 'script' ? JS_TYPE.test(value) : /^(?:style|link)$/.test(tag) && value === 'text/css';
  if (name === 'defer') return all.get('type') === 'module';
  if (name === 'method') return tag === 'form' && value.toLowerCase() === 'get';
  return /^(?:class|style|id)$/.test(name) && value.trim() === '';
}

function valuePieces(tag: string, name: string, all: Map<string, string>, context: Context): Piece[] {
  const value = all.get(name) ?? '';
  // A custom element gives its attributes its own meanings.
  if (BOOLEAN.has(name) && (!tag.includes('-') || value === name)) return [];
  if (name === 'crossorigin' && value.toLowerCase() === 'anonymous') return [];
  if (CASELESS.has(name)) return [value.trim().toLowerCase()];
  if (TOKEN_LIST.has(name)) return [[...new Set(squeeze(value).split(' '))].sort().join(' ')];
  if (name === 'style') return cssPieces(value, context);
  if (name.startsWith('on') && !tag.includes('-')) return textPieces(tidyJs(value), context);
  if (name === 'media' || name === 'sizes') return [tidyCss(value)];
  if (name === 'content' && all.get('name') === 'viewport') return [squeeze(value).replace(/ ?([,=]) ?/g, '$1')];
  if (name.endsWith('srcset') && !SERVER_CODE.test(value)) return srcsetPieces(value, context);
  if (name === 'integrity')
    return integrityPieces(value, linkTo(all.get('src') ?? all.get('href') ?? '', context), context);
  if (tag === 'base') return [value.trim()];
  if (/^(?:src|href|poster)$/.test(name) || (name === 'data' && tag === 'object')) return urlPieces(value, context);
  return textPieces(value, context);
}

export function tagPieces(tag: string, attributes: Map<string, string>, context: Context): Piece[] {
  const kept = [...attributes].filter(([name, value]) => !isDefault(tag, name, value, attributes));
  const pieces = kept
    .map(([name]) => name)
    .sort()
    .flatMap((name) => {
      const value = valuePieces(tag, name, attributes, context).filter(Boolean);
      const escaped = value.map((piece) => (typeof piece === 'string' ? piece.replaceAll('"', '&quot;') : piece));
      return value.length > 0 ? [` ${name}="`, ...escaped, '"'] : [` ${name}`];
    });
  return [`<${tag}`, ...pieces, '>'];
}

/** The content of a `script` or a `style`. */
export function codePieces(tag: string, type: string, code: string, context: Context): Piece[] {
  if (tag === 'style') return cssPieces(code, context);
  if (type === 'module' || JS_TYPE.test(type)) return textPieces(tidyJs(code), context);
  return textPieces(/json$|^importmap$|^speculationrules$/.test(type) ? tidyJson(code) : code.trim(), context);
}
