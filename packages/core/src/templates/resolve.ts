import { createRequire } from 'node:module';
import path from 'node:path';
import { isInside } from '../model/paths.ts';
import { toPosix } from '../model/urls.ts';
import type { TemplateFiles } from './template-files.ts';

/**
 * The file that a template refers to: beside it, from the project root with `/`, or in a package with `~`. Each of the
 * endings is tried in turn. If there is no such file, this gives the path at which it was expected.
 */
export function resolveFile(files: TemplateFiles, request: string, from: string, endings: string[] = ['']): string {
  const names = [...new Set([request, toPosix(request)])];
  const withEndings = (file: string): string[] => endings.map((ending) => file + ending);
  if (/^~[^/\\]/.test(request)) {
    const name = toPosix(request.slice(1));
    const folders = startsOf(files, from).flatMap((start) => createRequire(start).resolve.paths(name) ?? []);
    const candidates = folders.flatMap((folder) => withEndings(path.join(folder, name)));
    return candidates.find((file) => files.stamps.isFile(file)) ?? path.join(files.root, 'node_modules', name);
  }
  // Node and webpack start from where a symlink leads. The link's own folder is the second guess.
  const folders = [...new Set([files.realPath(from), from])].map((file) => path.dirname(file));
  const places = (name: string): string[] => {
    if (!path.isAbsolute(name)) return folders.map((folder) => path.join(folder, name));
    const inRoot = path.join(files.root, name);
    const isFull = isInside(files.root, name) || withEndings(name).some((file) => files.stamps.isFile(file));
    return isFull ? [path.resolve(name), inRoot] : [inRoot];
  };
  const found = names
    .flatMap(places)
    .flatMap(withEndings)
    .find((file) => files.exists(file));
  const expected = places(toPosix(request))[0] as string;
  return found ?? (path.extname(expected) ? expected : expected + (endings.find(Boolean) ?? ''));
}

/** Where the search for a package starts: at the template, and then at the project root. */
export function startsOf(files: TemplateFiles, from: string): string[] {
  return [files.realPath(from), path.join(files.root, 'package.json')];
}
