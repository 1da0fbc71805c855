import type { Bundle, Content } from '@htmlweave/core/adapter';
import { unusedAssets } from '@htmlweave/core/internal/compat';

export interface Source {
  source(): Content;
  buffer?(): Buffer;
}

export class RawSource {
  readonly #content: Content;

  constructor(content: Content) {
    this.#content = content;
  }

  source(): string | Buffer {
    return typeof this.#content === 'string' ? this.#content : this.buffer();
  }

  buffer(): Buffer {
    return Buffer.from(this.#content);
  }

  size(): number {
    return Buffer.byteLength(this.#content);
  }
}

const CODE = /\.(?:[cm]?js|css)$/;

/** A bundle's files as add-ons see them: `compilation.assets` and its methods. */
export class Assets {
  /** The pages made so far. */
  readonly pages: Map<string, string> = new Map();
  /** The scripts and stylesheets that add-ons have asked for, which they may go on to inline. */
  readonly read: Map<string, string> = new Map();
  readonly #bundle: Bundle;
  readonly #original: Set<string>;
  /** Deleted, as far as add-ons can tell. */
  readonly #hidden = new Set<string>();

  constructor(bundle: Bundle) {
    this.#bundle = bundle;
    this.#original = new Set(bundle.assetNames());
  }

  names(): string[] {
    return [...new Set([...this.#bundle.assetNames(), ...this.pages.keys()])].filter((name) => !this.#hidden.has(name));
  }

  has(name: string): boolean {
    return !this.#hidden.has(name) && (this.pages.has(name) || this.#bundle.hasAsset(name));
  }

  get(name: string): RawSource | undefined {
    if (!this.has(name)) return undefined;
    const content = this.pages.get(name) ?? this.#bundle.readAsset(name) ?? '';
    if (!CODE.test(name)) return new RawSource(content);
    const code = typeof content === 'string' ? content : Buffer.from(content).toString();
    this.read.set(name, code);
    // Add-ons expect a string here, and a file that is not UTF-8 must survive being moved.
    return Object.assign(new RawSource(content), { source: () => code });
  }

  set(name: string, source: Source): void {
    const content = source.buffer?.() ?? source.source();
    this.#hidden.delete(name);
    if (this.pages.has(name)) this.pages.set(name, Buffer.from(content).toString());
    this.#bundle.emitAsset(name, content);
  }

  delete(name: string): void {
    if (this.#original.has(name) && CODE.test(name)) this.#hidden.add(name);
    else {
      this.pages.delete(name);
      this.#bundle.deleteAsset(name);
    }
  }

  /** Add-ons delete what they have inlined, and more, unaware that a chunk or another page may load it by name. */
  finish(): void {
    if (this.#hidden.size === 0) return;
    for (const name of unusedAssets([...this.#hidden], this.#bundle, this.pages)) this.#bundle.deleteAsset(name);
  }

  /** `onSearch` is told when an add-on lists the files, or asks for one that is not there. */
  view(onSearch: () => void): Record<string, Source> {
    const get = (name: string | symbol): RawSource | undefined => {
      if (typeof name !== 'string' || name in Object.prototype || name === 'then') return Reflect.get({}, name);
      if (!this.has(name)) onSearch();
      return this.get(name);
    };
    return new Proxy(
      {},
      {
        get: (_, name) => get(name),
        has: (_, name) => this.has(String(name)),
        ownKeys: () => {
          onSearch();
          return this.names();
        },
        getOwnPropertyDescriptor: (_, name) =>
          this.has(String(name)) ? { get: () => get(name), enumerable: true, configurable: true } : undefined,
        set: (_, name, source) => {
          this.set(String(name), source);
          return true;
        },
        deleteProperty: (_, name) => {
          this.delete(String(name));
          return true;
        },
      },
    );
  }
}
