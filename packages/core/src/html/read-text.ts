import { isAscii, isUtf8 } from 'node:buffer';
import { HtmlweaveError, lineAt, show } from '../model/errors.ts';
import { declaredCharset, declareUtf8 } from './charset.ts';

const MAX_MEGABYTES = 64;

export interface DecodedText {
  text: string;
  /** Set if the file declared a legacy encoding, which its partials may then share. */
  legacyEncoding?: string | undefined;
}

export function checkSize(size: number, name: string): void {
  if (size <= MAX_MEGABYTES * 2 ** 20) return;
  throw new HtmlweaveError(
    `${name} is over the limit of ${MAX_MEGABYTES} MB for a template. Check that it is the file you meant.`,
  );
}

/** Decodes a file as people save it: with a byte-order mark, as UTF-16, with CRLF, or in the charset that it declares. */
export function decodeText(bytes: Buffer, name: string, inherited?: string): DecodedText {
  checkSize(bytes.length, name);
  const wide = wideEncodingOf(bytes);
  if (wide) return { text: declareUtf8(clean(decode(bytes, wide, name))) };
  if (isUtf8(bytes)) {
    const text = clean(bytes.toString());
    return { text, legacyEncoding: isAscii(bytes) ? legacyEncodingOf(text) : undefined };
  }

  const declared = legacyEncodingOf(bytes.toString('latin1')) ?? inherited;
  if (declared) return { text: declareUtf8(clean(decode(bytes, declared, name))), legacyEncoding: declared };
  const lossy = bytes.toString();
  throw new HtmlweaveError(
    `${name}:${lineAt(lossy, lossy.search(/\uFFFD/))}: the file is not UTF-8, and declares no other encoding. Save it as UTF-8, or name its encoding, as in <meta charset="windows-1252">.`,
  );
}

function legacyEncodingOf(text: string): string | undefined {
  if (!/charset\s*=\s*["']?(?!utf-?(?:8|16))\w/i.test(text)) return undefined;
  const inPug = /^[ \t]*meta\([^\n)]*?charset=["']?([\w-]+)/m;
  const declared = declaredCharset(text) ?? inPug.exec(text)?.[1];
  return declared && !/^utf-?(?:8|16)/i.test(declared) ? declared : undefined;
}

function clean(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

/** Without a byte-order mark, UTF-16 shows in the zero byte of a template's first character, which is ASCII. */
function wideEncodingOf([first, second, third, fourth]: Buffer): string | undefined {
  if ((third === 0 && fourth === 0) || (first === 0 && second === 0)) return 'utf-32';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

function decode(bytes: Buffer, encoding: string, name: string): string {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Some Node versions read windows-1252 as ISO-8859-1 unless they are streaming.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    throw new HtmlweaveError(`${name}: the file cannot be read as ${show(encoding)}. Save it as UTF-8.`, { cause });
  }
}
