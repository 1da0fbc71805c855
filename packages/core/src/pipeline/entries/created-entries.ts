import { realpathSync } from 'node:fs';
import path from 'node:path';
import type { Setup } from '../../model/bundler.ts';
import type { CreatedEntry } from '../../model/entry.ts';
import { toPosix } from '../../model/urls.ts';

/** Names the entries that pages ask for: one for each file, and none for a file that the bundler already has. */
export class CreatedEntries {
  readonly byName: Map<string, CreatedEntry> = new Map();
  reusesDeclared = false;
  readonly #root: string;
  readonly #declared: Setup['declared'];
  readonly #names = new Map<string, string>();
  /** By real path, which is how bundlers tell files apart. Filled on first use: most builds create no entry. */
  #realNames: Map<string, string> | undefined;

  constructor(root: string, declared: Setup['declared']) {
    this.#root = root;
    this.#declared = declared;
  }

  add(file: string, kind: { linked?: boolean; code?: string | undefined; template?: string } = {}): string {
    const name = this.#names.get(file) ?? this.#create(file, kind.code);
    this.#names.set(file, name);
    const entry = this.byName.get(name);
    if (!entry) this.reusesDeclared = true;
    else if (!kind.linked) entry.linked = false;
    return name;
  }

  /** Notes that these entries are on one page. */
  meet(names: string[]): void {
    if (names.length < 2) return;
    const entries = [...new Set(names)].flatMap((name) => this.byName.get(name) ?? []);
    if (entries.length > 1) for (const entry of entries) entry.sharesPage = true;
  }

  #create(file: string, code: string | undefined): string {
    this.#realNames ??= new Map(
      [...this.#declared].flatMap(([name, source]) => (source ? [[realPath(source), name]] : [])),
    );
    const real = realPath(file);
    let name = this.#realNames.get(real);
    if (name === undefined) {
      name = this.#freeName(file);
      this.#realNames.set(real, name);
      this.byName.set(name, { name, file, code, linked: true, optional: false, mergeable: true, sharesPage: false });
    }
    return name;
  }

  /** `main`, then `admin-main`, then `src-admin-main`, then numbers. */
  #freeName(file: string): string {
    const { dir, name: base } = path.parse(path.relative(this.#root, file));
    const folders = toPosix(dir)
      .split('/')
      .filter((folder) => folder !== '' && folder !== '..');
    // Bundlers read these characters in an output name as a query, a fragment or a placeholder.
    const clean = (name: string): string => name.replace(/[?#[\]\\]/g, '_');
    let name = clean(base);
    for (let number = 2; this.#declared.has(name) || this.byName.has(name); ) {
      name = clean(folders.length > 0 ? `${folders.pop()}-${name}` : `${base}-${number++}`);
    }
    return name;
  }
}

function realPath(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return file;
  }
}
