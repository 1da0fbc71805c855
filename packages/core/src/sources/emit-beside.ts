import path from 'node:path';
import type { PageRun } from '../model/page-run.ts';

/**
 * Emits a file whose text depends on its own folder, which is known only once it is emitted. Assets share one pattern,
 * so the first guess is the folder of the asset `neighbour`; a pattern that sorts files by type takes a second try.
 */
export function emitBeside(
  file: string,
  neighbour: string | undefined,
  run: PageRun,
  textFrom: (folder: string) => string,
): string {
  const guess = path.posix.dirname(neighbour ?? '.');
  const first = run.perform('emitFile', file, textFrom(guess));
  if (path.posix.dirname(first) === guess) return first;
  const second = run.perform('emitFile', file, textFrom(path.posix.dirname(first)));
  if (second !== first) run.perform('deleteAsset', first, false);
  return second;
}
