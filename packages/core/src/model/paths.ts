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
