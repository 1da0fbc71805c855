import { isUtf8 } from 'node:buffer';

/** Node takes windows-1252 for Latin-1 unless it is streaming. */
function decode(bytes: Buffer, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Decodes a page as a browser does: by its byte order mark, else by its `meta`, else by what the bytes look like. */
export function decodePage(bytes: Buffer): string {
  const start = bytes.toString('latin1', 0, 8192);
  if (start.startsWith('\xff\xfe')) return decode(bytes, 'utf-16le');
  if (start.startsWith('\xfe\xff')) return decode(bytes, 'utf-16be');
  if (start.startsWith('\xef\xbb\xbf')) return decode(bytes, 'utf-8');

  const label = /<meta\s[^>]*?charset\s*=\s*["']?\s*([\w:.-]+)/i.exec(start.replace(/<!--.*?-->/gs, ''))?.[1];
  try {
    // A `meta` that could be read as ASCII is not in UTF-16, whatever it says.
    if (label) return decode(bytes, /^utf-16/i.test(label) ? 'utf-8' : label);
  } catch {
    // A browser passes over an encoding that it does not know.
  }
  return decode(bytes, isUtf8(bytes) ? 'utf-8' : 'windows-1252');
}
