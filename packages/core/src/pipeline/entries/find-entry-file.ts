import { createRequire } from 'node:module';
import path from 'node:path';
import type { Disk } from '../../model/disk.ts';
import { HtmlweaveError, show } from '../../model/errors.ts';

const EXTENSIONS = ['.js', '.mjs', '.ts', '.jsx', '.tsx'];

/** The file that an `entry` names. Bundlers resolve entries differently, so each is handed an absolute path. */
export function findEntryFile(request: string, root: string, files: Disk, watched: Set<string>): string {
  const file = path.resolve(root, request);
  if (files.isFile(file)) return file;
  const others = [
    path.join(root, request),
    ...[file, path.join(file, 'index')].flatMap((stem) => EXTENSIONS.map((ending) => stem + ending)),
  ];
  try {
    return others.find((other) => files.isFile(other)) ?? createRequire(path.join(root, 'index.js')).resolve(request);
  } catch {
    watched.add(file);
    throw new HtmlweaveError(
      `the entry ${show(request)} was not found at ${file}. Check the path; it starts from ${root}.`,
    );
  }
}
