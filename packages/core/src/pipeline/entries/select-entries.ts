import type { Entry } from '../../model/entry.ts';
import { HtmlweaveError, show } from '../../model/errors.ts';
import type { Page } from '../../model/page.ts';
import { OWN_ENTRIES } from '../options/page-list.ts';
import { sortByDependency } from './sort-entries.ts';

/** Picks and orders each page's entries, at a cost that depends on the page and not on the size of the build. */
export class EntrySelector {
  readonly #entries: ReadonlyMap<string, Entry>;
  readonly #rank = new Map<string, number>();
  readonly #lookalikes = new Map<string, string[]>();
  /** The bundler's own entries, which are what `chunks: 'all'` means. */
  readonly declared: string[] = [];

  constructor(entries: ReadonlyMap<string, Entry>, created: ReadonlyMap<string, unknown>) {
    this.#entries = entries;
    for (const name of entries.keys()) {
      if (created.has(name)) continue;
      this.#rank.set(name, this.declared.length);
      this.declared.push(name);
    }
  }

  select(page: Page, warn: (message: string) => void): Entry[] {
    const names = this.#wanted(page).filter(Boolean);
    // Most pages have one entry, and nothing to drop, sort or warn of.
    const only = names.length === 1 ? this.#entries.get(names[0] as string) : undefined;
    const mayLose = page.plugin.options.excludeChunks.length > 0 || page.sources?.entries.size;
    return only?.dependsOn.length === 0 && !mayLose ? [only] : this.#pick(page, new Set(names), warn);
  }

  #pick(page: Page, wanted: Set<string>, warn: (message: string) => void): Entry[] {
    const { chunks, excludeChunks, chunksSortMode, inject } = page.plugin.options;
    // As in html-webpack-plugin, a manual order is taken as it stands.
    if (chunksSortMode !== 'manual' || chunks === 'all') for (const name of excludeChunks) wanted.delete(name);
    // The template loads these with its own tags.
    for (const name of page.sources?.entries.values() ?? []) wanted.delete(name);

    const names = [...wanted].filter((name) => this.#entries.has(name));
    const mistakes = names.length < wanted.size ? this.#mistakes(page, wanted) : [];
    if (mistakes.length > 0) warn(this.#unknown(mistakes));

    // The `entry` option lists files in the order that they must run, whichever of them the bundler had already.
    const isOwnList =
      chunks === 'all' && chunksSortMode === 'auto' && names.every((name) => page.entries.includes(name));
    const entries = (isOwnList ? names : this.#sort(names, chunksSortMode)).map(
      (name) => this.#entries.get(name) as Entry,
    );
    for (const { name, dependsOn, loadsDependencies } of inject ? entries : []) {
      const absent = dependsOn.find((other) => !wanted.has(other) && !excludeChunks.includes(other));
      if (absent !== undefined && !loadsDependencies) {
        warn(
          `the entry ${show(name)} will not run without ${show(absent)}. Add that to chunks, or to excludeChunks if the page gets it elsewhere.`,
        );
      }
    }
    return entries;
  }

  #wanted({ plugin, entries: own, namesakes }: Page): string[] {
    const { chunks, entry } = plugin.options;
    if (chunks === 'all') return entry && !plugin.userOptions.chunks ? own : [...this.declared, ...own];
    if (!chunks.includes('[name]') && !chunks.includes(OWN_ENTRIES)) return chunks;
    return chunks.flatMap((name) => (name === '[name]' ? namesakes : name === OWN_ENTRIES ? own : name));
  }

  #sort(names: string[], mode: Page['plugin']['options']['chunksSortMode']): string[] {
    if (mode === 'manual' || (names.length < 2 && mode === 'auto')) return names;
    // Created entries have no rank, and follow in the page's own order.
    const last = this.declared.length;
    names.sort((a, b) => (this.#rank.get(a) ?? last) - (this.#rank.get(b) ?? last));
    if (mode === 'dependency' || mode === 'id') return sortByDependency(names, this.#entries);
    if (typeof mode !== 'function') return names;
    return names.sort((a, b) => {
      const order: unknown = mode(a, b);
      if (typeof order !== 'object') return order as number;
      throw new HtmlweaveError(`chunksSortMode returned ${show(order)}. Return a number, as for Array.prototype.sort.`);
    });
  }

  /**
   * Configs also list split chunks and cache groups, which come with their entry and may not exist in every build. So a
   * name is a mistake only if the page lists no entry at all, or if it is nearly that of an entry which the page lacks.
   */
  #mistakes(page: Page, wanted: Set<string>): string[] {
    const unknown = [...wanted].filter((name) => !this.#entries.has(name));
    if (unknown.length === wanted.size && !page.sources?.entries.size) return unknown;
    const { excludeChunks } = page.plugin.options;
    const isLacking = (entry: string): boolean => !wanted.has(entry) && !excludeChunks.includes(entry);
    return unknown.filter((name) => {
      if (!this.#lookalikes.has(name))
        this.#lookalikes.set(
          name,
          this.declared.filter((entry) => isSlipFor(name, entry)),
        );
      return this.#lookalikes.get(name)?.some(isLacking);
    });
  }

  #unknown(names: string[]): string {
    const known: string[] = [];
    for (const name of this.#entries.keys()) if (known.push(show(name)) === 30) break;
    const more = this.#entries.size > known.length ? ` and ${this.#entries.size - known.length} more` : '';
    const existing = known.length > 0 ? `The entries are ${known.join(', ')}${more}.` : 'The build has no entries.';
    return `chunks names ${names.map(show).join(', ')}, which no entry is called. ${existing}`;
  }
}

/** Whether `name` is `entry` as a file's path, in another case, or with one letter added, dropped, changed or swapped. */
function isSlipFor(name: string, entry: string): boolean {
  const a = String(name).toLowerCase();
  const b = entry.toLowerCase();
  if (a === b || /([^/]+)\.\w+$/.exec(a)?.[1] === b) return true;
  let at = 0;
  while (a[at] === b[at]) at++;
  const sameFrom = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && sameFrom(2, 2);
  return sameFrom(1, 0) || sameFrom(0, 1) || sameFrom(1, 1) || isSwap;
}
