import { createRequire } from 'node:module';
import path from 'node:path';
import { HtmlweaveError, isInside, type Mode, toPosix } from '@htmlweave/core/adapter';
import type { BuildOptions } from 'esbuild';

/** `out` is the name that esbuild puts into `entryNames`. */
export type EntryPoint = { in: string; out: string };

/** By a list of entry points that we made: the options that it and our other changes took the place of. */
const replaced = new WeakMap<object, BuildOptions>();

/** Takes our changes back. A config may be used again, or copied, while it has them. */
export function restore(options: BuildOptions): BuildOptions {
  return Object.assign(options, replaced.get(options.entryPoints ?? {}));
}

/** Returns all the changes that this takes. `outfile` allows one entry point, so it becomes a folder and a name. */
export function addEntryPoints(options: BuildOptions, added: EntryPoint[], more: BuildOptions): BuildOptions {
  const { outfile, outdir, stdin } = restore(options);
  if (outfile ? stdin || outdir : !outdir)
    throw new HtmlweaveError('pages need an output folder. Set outdir, or else outfile with entryPoints.');
  const entryPoints = [...listed(options), ...added];
  const changes: BuildOptions = { entryPoints, ...more };
  if (outfile) {
    const [{ dir, name, ext }, first = '', second] = [path.parse(outfile), ...entryPoints];
    if (second) entryPoints[0] = { in: typeof first === 'string' ? first : first.in, out: name };
    const outExtension = { ...options.outExtension, ...(ext && ext !== '.css' && { '.js': ext }) };
    Object.assign(changes, { outfile: undefined, outdir: dir || '.', outExtension });
  }
  replaced.set(entryPoints, Object.fromEntries(Object.keys(changes).map((key) => [key, options[key as 'outdir']])));
  Object.assign(options, changes, { metafile: true });
  return changes;
}

/** The user's entry points, by the name that `chunks` knows them by: their output's, without hash or extension. */
export function declaredEntries(options: BuildOptions, root: string): Map<string, EntryPoint> {
  const glob = (pattern: string): string[] =>
    createRequire(import.meta.url)('tinyglobby')
      .globSync(pattern, { cwd: root })
      .sort();
  const points = listed(options).flatMap((point) =>
    typeof point === 'string' && point.includes('*') ? glob(point) : [point],
  );
  const files = points.flatMap((point) => (typeof point === 'string' ? path.resolve(root, point) : []));
  let base = path.resolve(root, options.outbase ?? path.dirname(files[0] ?? ''));
  while (!options.outbase && base !== path.dirname(base) && files.some((file) => !isInside(base, file)))
    base = path.dirname(base);
  const outOf = (file: string): string => toPosix(path.relative(base, path.resolve(root, file))).replace(/\.\w*$/, '');
  const named = new Map<string, EntryPoint>();
  for (const point of points.map((given) => (typeof given === 'string' ? { in: given, out: outOf(given) } : given))) {
    // main.js and main.css may both be entry points.
    named.set(named.has(point.out) ? point.out + path.extname(point.in) : point.out, point);
  }
  return options.stdin ? named.set('stdin', { in: options.stdin.sourcefile ?? '<stdin>', out: 'stdin' }) : named;
}

function listed({ entryPoints: all = [] }: BuildOptions): Array<string | EntryPoint> {
  return Array.isArray(all) ? all : Object.entries(all).map(([out, file]) => ({ in: file, out }));
}

/** What the bundled code finds in `process.env.NODE_ENV`, which esbuild sets by whether it minifies. */
export function modeOf({ define, minify, minifyWhitespace, minifyIdentifiers, minifySyntax }: BuildOptions): Mode {
  const minifies = minify || (minifyWhitespace && minifyIdentifiers && minifySyntax);
  return (define?.['process.env.NODE_ENV']?.includes('production') ?? minifies) ? 'production' : 'development';
}

/** As Rollup names it. Code that is not bundled keeps its imports. */
export function formatOf({ format, bundle, platform = 'browser' }: BuildOptions): string {
  return (format ?? (bundle ? { browser: 'iife', node: 'cjs', neutral: 'es' }[platform] : 'es')).replace('esm', 'es');
}
