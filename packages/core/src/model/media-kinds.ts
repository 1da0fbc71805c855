import path from 'node:path';
import { withoutQuery } from './urls.ts';

export type Destination = 'script' | 'style' | 'font' | 'image' | 'media' | 'track' | 'fetch';

const DESTINATIONS: Array<[RegExp, Destination]> = [
  [/^[cm]?js$/, 'script'],
  [/^css$/, 'style'],
  [/^(?:woff2?|[ot]tf|eot)$/, 'font'],
  [/^(?:a?png|avif|bmp|cur|gif|ico|jpe?g|jxl|svg|webp)$/, 'image'],
  [/^(?:mp4|m4v|webm|ogv|mov|mp3|m4a|aac|flac|og[ag]|opus|wav)$/, 'media'],
  [/^vtt$/, 'track'],
];

export function extensionOf(file: string): string {
  return path.posix.extname(withoutQuery(file)).slice(1).toLowerCase();
}

/** What a browser loads a file as, going by its name. */
export function destinationOf(file: string): Destination {
  const extension = extensionOf(file);
  return DESTINATIONS.find(([extensions]) => extensions.test(extension))?.[1] ?? 'fetch';
}

export function isImageOrFont(file: string): boolean {
  return ['image', 'font'].includes(destinationOf(file));
}
