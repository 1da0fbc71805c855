/** Compares paths. On Windows they may have either slash, any case, and different drives. */
import path from 'node:path';

type Platform = typeof path.posix;

/** A file's path from a folder, with forward slashes. Undefined unless it is inside. */
export function nameIn(folder: string, file: string, platform: Platform = path): string | undefined {
  const name = platform.relative(folder, file).replaceAll(platform.sep, '/');
  const isOutside = name === '' || name === '..' || name.startsWith('../') || platform.isAbsolute(name);
  return folder === '' || isOutside ? undefined : name;
}

export function isInside(folder: string, file: string, platform: Platform = path): boolean {
  return nameIn(folder, file, platform) !== undefined;
}

export function samePath(a: string, b: string, platform: Platform = path): boolean {
  return a === b || platform.relative(a, b) === '';
}

/** Those of `names` that are none of the files in `kept`. On Windows and macOS, a name in another case is the same file. */
export function otherFiles(names: string[], kept: Iterable<string>, system: string = process.platform): string[] {
  if (names.length === 0) return names;
  const keyOf = (name: string): string => (system === 'win32' || system === 'darwin' ? name.toLowerCase() : name);
  const keys = new Set(Array.from(kept, keyOf));
  return names.filter((name) => !keys.has(keyOf(name)));
}
