import { readdirSync } from 'node:fs';
import path from 'node:path';
import { HtmlweaveError, toPosix } from '@htmlweave/core/adapter';
import type { BuildOptions } from 'esbuild';

/** `out` is the name that esbuild puts into `entryNames`. */
export interface EntryPoint {
  in: string;
  out: string;
}

/** By the list of entry points that we made: the options that it and others took the place of. */
const replaced = new WeakMap<object, BuildOptions>();

/** The options as their user wrote them. A config may be used again, or copied, while it has our changes. */
export function ownOptions(options: BuildOptions): BuildOptions {
  return Object.assign(options, replaced.get(options.entryPoints ?? {}));
}

/** The user's entry points, by the name that `chunks` knows them by: their output's, without hash or extension. */
export function declaredEntries(options: BuildOptions, root: string): Map<string, EntryPoint> {
  const points = listed(options).flatMap((point) => (typeof point === 'string' ? expand(point, root) : [point]));
  const folders = points.flatMap((point) => (typeof point === 'string' ? path.resolve(root, point, '..') : []));
  const base = options.outbase === undefined ? commonFolder(folders) : path.resolve(root, options.outbase);
  const named = new Map<string, EntryPoint>();
  for (const point of points) {
    const file = typeof point === 'string' ? toPosix(path.relative(base, path.resolve(root, point))) : '';
    const entry = typeof point === 'string' ? { in: point, out: file.replace(/\.[^./]*$/, '') } : point;
    // main.js and main.css may both be entry points.
    named.set(named.has(entry.out) ? entry.out + path.extname(entry.in) : entry.out, entry);
  }
  if (options.stdin) named.set('stdin', { in: options.stdin.sourcefile ?? '<stdin>', out: 'stdin' });
  return named;
}

/**
 * Adds entry points, the last of which is not one of a page's. Returns every change that this takes.
 * An `outfile` allows only one, so it becomes the folder and name that mean the same.
 */
export function addEntryPoints(options: BuildOptions, added: EntryPoint[]): BuildOptions {
  const { outfile, outdir, stdin, outExtension } = options;
  if (outfile ? stdin || outdir : !outdir)
    throw new HtmlweaveError('pages need an output folder. Set outdir, or else outfile with entryPoints.');
  const entryPoints = [...listed(options), ...added];
  // The entries of pages are written for a bundler.
  const changes: BuildOptions = { entryPoints, ...(added.length > 1 && { bundle: options.bundle ?? true }) };
  if (outfile) {
    const { dir, name, ext } = path.parse(outfile);
    const first = entryPoints[0] as string | EntryPoint;
    if (entryPoints.length > 1) entryPoints[0] = { in: typeof first === 'string' ? first : first.in, out: name };
    const isScript = ext !== '' && ext !== '.css';
    Object.assign(changes, { outfile: undefined, outdir: dir || '.' });
    if (isScript) changes.outExtension = { ...outExtension, '.js': ext };
  }
  const keys = Object.keys(changes) as Array<keyof BuildOptions>;
  replaced.set(entryPoints, Object.fromEntries(keys.map((key) => [key, options[key]])));
  Object.assign(options, changes, { metafile: true });
  return changes;
}

function listed({ entryPoints = [] }: BuildOptions): Array<string | EntryPoint> {
  return Array.isArray(entryPoints)
    ? entryPoints
    : Object.entries(entryPoints).map(([out, file]) => ({ in: file, out }));
}

/** The files that a pattern such as `src/*.js` stands for. esbuild has no other wildcards than `*` and `**`. */
function expand(pattern: string, root: string): Array<string | EntryPoint> {
  if (!pattern.includes('*')) return [pattern];
  const whole = toPosix(path.resolve(root, pattern));
  const folder = whole.slice(0, whole.lastIndexOf('/', whole.indexOf('*')) + 1);
  const rest = whole.slice(folder.length);
  const source = rest.replace(/\*\*\/|\*+|\W/g, (part) =>
    part === '**/' ? '(?:.*/)?' : part[0] === '*' ? '[^/]*' : `\\${part}`,
  );
  const matcher = new RegExp(`^${source}$`);
  const names = readdirSync(folder, { recursive: rest.includes('/'), encoding: 'utf8' }).map(toPosix);
  return names.sort().flatMap((name) => (matcher.test(name) ? folder + name : []));
}

function commonFolder(folders: string[]): string {
  let common = folders[0] ?? '';
  for (const folder of folders)
    while (!path.join(folder, path.sep).startsWith(path.join(common, path.sep)) && common !== path.dirname(common))
      common = path.dirname(common);
  return common;
}
