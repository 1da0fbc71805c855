import path from 'node:path';
import { type Bundle, type Content, withoutQuery } from '@htmlweave/core/adapter';
import type { Generation } from '@htmlweave/rollup/adapter';
import type { NativePages } from '../native/native-pages.ts';

/**
 * The pages that are in Vite's bundle before the core has finished them: those that Vite built, and drafts for other
 * plugins to work on. The core does not see them as files. A finished page takes its draft's place.
 */
export class HeldPages {
  readonly #generation: Generation;
  readonly #natives: NativePages;
  readonly #root: string;
  readonly #drafts = new Set<string>();
  /** The file that a draft has become, or undefined if a plugin has deleted it. */
  readonly #places = new Map<string, string | undefined>();
  readonly #finished = new Set<string>();

  constructor(generation: Generation, natives: NativePages, root: string) {
    this.#generation = generation;
    this.#natives = natives;
    this.#root = root;
  }

  /** The bundle without them. */
  hideIn(bundle: Bundle): Bundle {
    const isHeld = (name: string): boolean =>
      (this.#drafts.has(name) || this.#natives.owns(name)) && !this.#finished.has(name);
    return {
      ...bundle,
      assetNames: () => bundle.assetNames().filter((name) => !isHeld(name)),
      hasAsset: (name) => !isHeld(name) && bundle.hasAsset(name),
      readAsset: (name) => (isHeld(name) ? undefined : bundle.readAsset(name)),
      emitPage: (name, html) => {
        const place = this.#places.has(name) ? this.#places.get(name) : withoutQuery(name);
        if (place === undefined) return;
        if (!isHeld(place) || !this.#has(place)) return bundle.emitPage(name, html);
        this.#finished.add(place);
        bundle.emitAsset(place, html);
        this.#compressAgain(place, html, bundle);
      },
    };
  }

  read(name: string): string | undefined {
    const file = this.#has(name) ? this.#generation.files[name] : undefined;
    return file?.type === 'asset' ? textOf(file.source) : undefined;
  }

  /** Puts a draft in the bundle, unless something else has its name. */
  put(name: string, html: string): boolean {
    const { context, files } = this.#generation;
    const file = this.#has(name) ? files[name] : undefined;
    if (this.#drafts.has(name) || (file && !this.#natives.owns(name))) return false;
    this.#drafts.add(name);
    if (file?.type === 'asset') file.source = html;
    else context.emitFile({ type: 'asset', fileName: name, originalFileName: this.#idOf(name), source: html });
    return true;
  }

  /** A draft as other plugins have left it, under whatever name. Undefined if one has deleted it. */
  takeBack(name: string): string | undefined {
    const { files } = this.#generation;
    const isDraft = (key: string): boolean => {
      const file = files[key];
      return file?.type === 'asset' && file.originalFileNames.includes(this.#idOf(name));
    };
    const place = this.#has(name) ? name : Object.keys(files).find(isDraft);
    this.#places.set(name, place);
    if (place === undefined) return undefined;
    this.#drafts.add(place);
    return this.read(place);
  }

  /** Deletes those that no finished page has replaced. */
  clear(): void {
    const { files } = this.#generation;
    for (const name of new Set([...this.#drafts, ...this.#natives.fileNames()])) {
      if (this.#finished.has(name)) continue;
      for (const file of [name, `${name}.gz`, `${name}.br`]) if (this.#has(file)) delete files[file];
    }
  }

  /** A server would send a plugin's compressed copy of the draft in the page's place. */
  #compressAgain(name: string, html: string, bundle: Bundle): void {
    for (const [ending, method] of COMPRESSIONS) {
      if (this.#has(name + ending))
        bundle.emitAsset(name + ending, process.getBuiltinModule('node:zlib')[method](html));
    }
  }

  #has(name: string): boolean {
    return Object.hasOwn(this.#generation.files, name);
  }

  #idOf(name: string): string {
    return path.posix.join(this.#root, name);
  }
}

const COMPRESSIONS = [
  ['.gz', 'gzipSync'],
  ['.br', 'brotliCompressSync'],
] as const;

function textOf(content: Content): string {
  return typeof content === 'string' ? content : Buffer.from(content).toString();
}
