import path from 'node:path';
import type { Content } from '../model/basics.ts';
import type { Bundle } from '../model/bundler.ts';
import { digest } from '../model/digest.ts';
import { toPosix } from '../model/urls.ts';
import { scriptLoadingOf } from './formats.ts';

/** What only the adapter knows. Any other member of a `Bundle` may be given too, in place of the default. */
export type Described = Pick<Bundle, 'outputPath' | 'entries' | 'warn'> &
  Partial<Bundle> & {
    /** As Rollup names it, such as `es` or `iife`. */
    format: string;
    /** How to name a copied file: with `[dir]`, which starts from `base`, `[name]`, `[hash]` and `[ext]`. The extension follows. */
    naming?: { pattern: string; base: string };
  };

/** The files of a build that is over, for a bundler with no way to emit one. It collects the changes to them. */
export class FinishedBuild {
  /** What was added or replaced, the pages included. */
  readonly added: Map<string, Content> = new Map();
  /** The bundler's files that were deleted. */
  readonly deleted: Set<string> = new Set();
  readonly #names: Set<string>;
  readonly #read: (name: string) => Content;

  /** `read` is called only for a file that some page needs. */
  constructor(names: Iterable<string>, read: (name: string) => Content) {
    this.#names = new Set(names);
    this.#read = read;
  }

  readonly has = (name: string): boolean => this.added.has(name) || (this.#names.has(name) && !this.deleted.has(name));

  readonly set = (name: string, content: Content): void => {
    this.added.set(name, content);
    this.deleted.delete(name);
  };

  readonly delete = (name: string): void => {
    this.added.delete(name);
    if (this.#names.has(name)) this.deleted.add(name);
  };

  /** The bundle to render into. Pages are minified unless it is `watching`, and their URLs are relative. */
  bundle({ format, naming, ...given }: Described): Bundle {
    const names = [...new Set([...this.#names, ...this.added.keys()])].filter(this.has);
    const original = new Map(this.added);
    return {
      watching: false,
      minify: !given.watching && 'safe',
      scriptLoading: scriptLoadingOf(format, given.warn),
      hash: () => digest(...names.sort().flatMap((name) => [name, original.get(name) ?? this.#read(name)])),
      publicPath: (toRoot) => toRoot,
      assetNames: () => [...new Set([...this.#names, ...this.added.keys()])].filter(this.has),
      hasAsset: this.has,
      readAsset: (name) => this.added.get(name) ?? (this.has(name) ? this.#read(name) : undefined),
      emitAsset: this.set,
      emitPage: this.set,
      deleteAsset: this.delete,
      emitFile: (file, read) => {
        const content = read();
        const name = copyName(file, content, naming ?? { pattern: '[name]-[hash]', base: '' });
        this.set(name, content);
        return name;
      },
      watch() {},
      ...given,
    };
  }
}

function copyName(file: string, content: Content, { pattern, base }: NonNullable<Described['naming']>): string {
  const { dir, name, ext } = path.parse(path.relative(base, file));
  const parts = {
    dir: toPosix(dir).replaceAll('..', '_.._') || '.',
    // These would start a URL's query or fragment.
    name: name.replace(/[?#]/g, '_'),
    hash: digest(content).slice(0, 8).toUpperCase(),
    ext: ext.slice(1),
  };
  return path.posix.join('.', pattern.replace(/\[(dir|name|hash|ext)\]/g, (_, part: 'dir') => parts[part]) + ext);
}
