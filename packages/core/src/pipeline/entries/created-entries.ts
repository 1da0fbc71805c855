import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import type { Setup } from '../../model/bundler.ts';
import type { CreatedEntry } from '../../model/entry.ts';
import { toPosix, withoutQuery } from '../../model/urls.ts';

type Kind = Partial<Pick<CreatedEntry, 'linked' | 'optional' | 'code' | 'template'>>;

/** Names the entries that pages ask for: one for each file, and none for a file that the bundler already has. */
export class CreatedEntries {
  readonly byName: Map<string, CreatedEntry> = new Map();
  reusesDeclared = false;
  readonly #root: string;
  readonly #declared: Setup['declared'];
  readonly #names = new Map<string, string>();
  /** By real path, which is how bundlers tell files apart. Filled on first use: most builds create no entry. */
  #realNames: Map<string, string> | undefined;
  /** How many pages load each entry on no condition. */
  readonly #users = new Map<CreatedEntry, number>();
  readonly #pages = { all: 0, withEntries: 0 };

  constructor(root: string, declared: Setup['declared']) {
    this.#root = root;
    this.#declared = declared;
  }

  add(file: string, kind: Kind = {}): string {
    const name = this.#names.get(file) ?? this.#create(file, kind);
    this.#names.set(file, name);
    const entry = this.byName.get(name);
    if (!entry) this.reusesDeclared = true;
    else {
      entry.linked &&= kind.linked === true;
      entry.optional &&= kind.optional === true;
    }
    return name;
  }

  /** Notes the entries of one page, and those of them that it loads on no condition. */
  addPage(names: string[], unconditional: string[]): void {
    this.#pages.all++;
    if (names.length === 0) return;
    const created = (some: string[]): CreatedEntry[] =>
      [...new Set(some)].flatMap((name) => this.byName.get(name) ?? []);
    const entries = created(names);
    if (entries.some(({ linked }) => !linked)) this.#pages.withEntries++;
    if (entries.length > 1) for (const entry of entries) entry.sharesPage = true;
    for (const entry of created(unconditional)) this.#users.set(entry, (this.#users.get(entry) ?? 0) + 1);
  }

  list(): CreatedEntry[] {
    // Merged CSS reaches every page, but a merged script only those that load one.
    const { all, withEntries } = this.#pages;
    for (const [entry, users] of this.#users) entry.mergeable = users === (entry.linked ? all : withEntries);
    return [...this.byName.values()];
  }

  #create(file: string, { code, template }: Kind): string {
    this.#realNames ??= new Map(
      [...this.#declared].flatMap(([name, source]) => (source ? [[realPath(source), name]] : [])),
    );
    const real = realPath(file);
    let name = this.#realNames.get(real);
    if (name === undefined) {
      name = this.#freeName(real === file && !existsSync(file) ? withoutQuery(file) : file);
      this.#realNames.set(real, name);
      this.byName.set(name, {
        name,
        file,
        code,
        template,
        linked: true,
        optional: true,
        mergeable: false,
        sharesPage: false,
      });
    }
    return name;
  }

  /** `main`, then `admin-main`, then `src-admin-main`, then numbers. */
  #freeName(file: string): string {
    const { dir, name: base } = path.parse(
      path.isAbsolute(file) ? path.relative(this.#root, file) : file.replace(/^.*[\0:]/, ''),
    );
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

export function realPath(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return file;
  }
}
