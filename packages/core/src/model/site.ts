import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Content } from './basics.ts';
import type { Bundle, Host, Setup } from './bundler.ts';
import { digest } from './digest.ts';
import type { Disk } from './disk.ts';
import { HtmlweaveError, show } from './errors.ts';

/** One output folder, as its pages are being made. Whatever would cost pages x assets is worked out here, once. */
export class Site {
  readonly bundle: Bundle;
  readonly host: Host;
  readonly setup: Setup;
  readonly disk: Disk;
  readonly pages: Map<string, string> = new Map();
  /** The files that `afterPages` added. Like pages, they are removed when a rebuild no longer has them. */
  readonly siteFiles: Set<string> = new Set();
  readonly #once = new Map<string, unknown>();
  /** Deletions wait for the last page, so that every page can read what an earlier one deleted. */
  readonly deleted: Map<string, { ifUnused: boolean }> = new Map();
  readonly #watched = new Set<string>();
  #taken: Set<string> | undefined;

  constructor(bundle: Bundle, host: Host, setup: Setup, disk: Disk) {
    this.bundle = bundle;
    this.host = host;
    this.setup = setup;
    this.disk = disk;
  }

  once<Value>(key: string, compute: () => Value): Value {
    if (!this.#once.has(key)) this.#once.set(key, compute());
    return this.#once.get(key) as Value;
  }

  hash(): string {
    return this.once('hash', () => this.bundle.hash());
  }

  /** The assets that are not pages. */
  assetNames(): string[] {
    return this.once('names', () => this.bundle.assetNames().filter((name) => !this.pages.has(name)));
  }

  manifest(): string | undefined {
    return this.once('manifest', () => this.assetNames().find((name) => name.endsWith('.appcache')));
  }

  readAsset(name: string): Content | undefined {
    return this.pages.get(name) ?? this.once(`read ${name}`, () => this.bundle.readAsset(name));
  }

  watch(file: string): void {
    if (this.#watched.has(file)) return;
    this.#watched.add(file);
    this.bundle.watch(file, this.disk.kind(file));
  }

  emitAsset(name: string, content: Content): void {
    this.bundle.emitAsset(name, content);
    this.#taken?.add(name);
    for (const key of ['names', 'state names', `read ${name}`, `state asset ${name}`]) this.#once.delete(key);
  }

  /** Other plugins have had the bundle, so what was read of it may no longer hold. */
  forgetAssets(): void {
    this.#taken = undefined;
    for (const key of this.#once.keys())
      if (/^(?:read |state asset |(?:state )?names$)/.test(key)) this.#once.delete(key);
  }

  /** Emits a source file under a hashed name. */
  emitFile(file: string, content?: Content): string {
    const key = content === undefined ? `emit ${file}` : `emit ${file} ${digest(content)}`;
    return this.once(key, () => this.bundle.emitFile(file, () => content ?? readFileSync(file)));
  }

  /** Emits a source file under its own base name. */
  copyFile(file: string): string {
    return this.once(`copy ${file}`, () => {
      // webpack would cut the name at either character.
      const name = path.basename(file).replace(/[#?\\]/g, '_');
      const content = readFileSync(file);
      if (this.#differs(name, content)) {
        throw new HtmlweaveError(
          `the favicon ${file} would overwrite another file named ${show(name)} in the output folder. Rename one of them.`,
        );
      }
      this.emitAsset(name, content);
      return name;
    });
  }

  emitPage(name: string, html: string): void {
    if (this.#differs(name, html)) {
      const other = this.pages.has(name) ? 'a different page' : 'another file of the build';
      throw new HtmlweaveError(`${other} has the filename ${show(name)} too. Give each its own filename.`);
    }
    if (!this.pages.has(name)) this.bundle.emitPage(name, html);
    this.pages.set(name, html);
  }

  deleteAsset(name: string, ifUnused: boolean): void {
    this.deleted.set(name, { ifUnused: ifUnused && this.deleted.get(name)?.ifUnused !== false });
  }

  #differs(name: string, content: Content): boolean {
    // Asking the bundler about each name would be a call into native code for each page.
    this.#taken ??= new Set(this.assetNames());
    const existing = this.pages.get(name) ?? (this.#taken.has(name) ? this.bundle.readAsset(name) : undefined);
    return (
      existing !== undefined &&
      existing !== content &&
      Buffer.compare(Buffer.from(existing), Buffer.from(content)) !== 0
    );
  }
}
