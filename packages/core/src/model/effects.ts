import type { Content } from './basics.ts';
import type { Site } from './site.ts';

/** Something about the build that a page read. */
export type Fact =
  'anything' | 'hash' | 'names' | 'entries' | 'manifest' | `${'file' | 'asset' | 'entry' | 'lazy' | 'built'} ${string}`;

/** Something that a page did to the build. It is data, so that remembering it keeps no compilation alive. */
export type Effect =
  | ['emitAsset', name: string, content: Content]
  | ['emitFile', file: string, content: Content | undefined]
  | ['copyFile', file: string]
  | ['deleteAsset', name: string, ifUnused: boolean]
  | ['warn', message: string];

/** Is told all that a page reads of the build and does to it. */
export interface Tracer {
  read(fact: Fact): void;
  did(effect: Effect): void;
}

export function perform(site: Site, effect: Effect): string {
  if (effect[0] === 'emitFile') return site.emitFile(effect[1], effect[2]);
  if (effect[0] === 'copyFile') return site.copyFile(effect[1]);
  if (effect[0] === 'emitAsset') site.emitAsset(effect[1], effect[2]);
  else if (effect[0] === 'deleteAsset') site.deleteAsset(effect[1], effect[2]);
  else site.bundle.warn(effect[1]);
  return effect[1];
}
