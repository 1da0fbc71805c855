import { readFileSync } from 'node:fs';
import path from 'node:path';
import { HtmlweaveError, show } from '../errors.ts';
import { fillHashes } from '../page/page-names.ts';
import { digest } from './digest.ts';
import type { FileStamps } from './file-stamps.ts';
import type { Bundle, Content, Host, Setup } from './model.ts';
import { unusedAssets } from './unused-assets.ts';

/** Something about the build that a page read. */
export type Fact = 'hash' | 'names' | 'entries' | 'manifest' | `${'file' | 'asset' | 'entry' | 'lazy'} ${string}`;

/** What the pages of one bundle share. Whatever would cost pages x assets is worked out here, once. */
export class Output {
  readonly bundle: Bundle;
  readonly host: Host;
  readonly setup: Setup;
  readonly files: FileStamps;
  readonly pages: Map<string, string> = new Map();
  readonly #once = new Map<string, unknown>();
  readonly #deleted = new Map<string, { ifUnused: boolean }>();
  readonly #watched = new Set<string>();
  #taken: Set<string> | undefined;

  constructor(bundle: Bundle, host: Host, setup: Setup, files: FileStamps) {
    this.bundle = bundle;
    this.host = host;
    this.setup = setup;
    this.files = files;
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

  /** A value that differs between two builds if the fact does. */
  state(fact: Fact): string {
    if (fact.startsWith('file ')) return this.files.stamp(fact.slice(5));
    return this.once(`state ${fact}`, () => {
      if (fact === 'hash') return this.hash();
      if (fact === 'names') return digest(this.assetNames().toSorted().join('\n'));
      if (fact === 'manifest') return this.manifest() ?? '';
      if (fact === 'entries')
        return digest(JSON.stringify([...this.bundle.entries.values()].map((entry) => [entry, entry.lazyFiles()])));
      const name = fact.slice(fact.indexOf(' ') + 1);
      if (fact.startsWith('entry ')) return JSON.stringify(this.bundle.entries.get(name)) ?? '';
      if (fact.startsWith('lazy ')) return JSON.stringify(this.bundle.entries.get(name)?.lazyFiles()) ?? '';
      const content = this.readAsset(name);
      return content === undefined ? '' : digest(content);
    });
  }

  watch(file: string): void {
    if (this.#watched.has(file)) return;
    this.#watched.add(file);
    this.bundle.watch(file, this.files.kind(file));
  }

  emitAsset(name: string, content: Content): void {
    this.bundle.emitAsset(name, content);
    this.#taken?.add(name);
    for (const key of ['names', 'state names', `read ${name}`, `state asset ${name}`]) this.#once.delete(key);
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

  /** Returns the page's final name. */
  emitPage(outputName: string, html: string): string {
    let name = outputName;
    if (/\[\w*hash\b/.test(outputName)) {
      const filename = outputName.replaceAll('[templatehash', '[contenthash');
      name = this.bundle.namePage?.(filename, html) ?? fillHashes(filename, html, () => this.hash());
    }
    if (this.#differs(name, html)) {
      const other = this.pages.has(name) ? 'a different page' : 'another file of the build';
      throw new HtmlweaveError(`${other} has the filename ${show(name)} too. Give each its own filename.`);
    }
    if (!this.pages.has(name)) this.bundle.emitPage(name, html);
    this.pages.set(name, html);
    return name;
  }

  deleteAsset(name: string, ifUnused: boolean): void {
    this.#deleted.set(name, { ifUnused: ifUnused && this.#deleted.get(name)?.ifUnused !== false });
  }

  /** Deletions wait until now, so that every page can read what an earlier one deleted. */
  finish(): void {
    const candidates: string[] = [];
    for (const [name, { ifUnused }] of this.#deleted) {
      if (ifUnused) candidates.push(name);
      else if (this.bundle.hasAsset(name)) this.bundle.deleteAsset(name);
    }
    if (candidates.length > 0)
      for (const name of unusedAssets(candidates, this.bundle, this.pages)) this.bundle.deleteAsset(name);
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
