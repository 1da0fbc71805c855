import path from 'node:path';
import { Markup } from '@htmlweave/core';
import { withoutQuery } from '@htmlweave/core/adapter';
import type { Compilation, sources } from 'webpack';

/**
 * An add-on that inlines a file deletes it. But a page that does not list the add-on may still link to it, and in a
 * rebuild the add-on deletes what it inlined last time before pages that wait for the final files are made.
 */
export class DeletedFiles {
  readonly #compilation: Compilation;
  readonly #before: Array<[name: string, source: sources.Source | undefined]>;

  /** Notes the entries' files as they are now. */
  constructor(compilation: Compilation) {
    this.#compilation = compilation;
    this.#before = Array.from(entryFiles(compilation), (file) => [file, compilation.assets[file]]);
  }

  /** Puts back those that have been deleted since, if `findNeeded` says so. */
  restore(findNeeded: (compilation: Compilation) => (name: string) => boolean): void {
    const { assets } = this.#compilation;
    // On Rspack, `delete assets[name]` leaves an asset that has no source.
    const deleted = this.#before.filter(([name]) => !assets[name]);
    if (deleted.length === 0) return;
    const isNeeded = findNeeded(this.#compilation);
    for (const [name, source] of deleted) if (source && isNeeded(name)) assets[name] = source;
  }
}

/** A file that was properly deleted has left its entry too. */
export function stillInEntry(compilation: Compilation): (name: string) => boolean {
  const files = entryFiles(compilation);
  return (name) => files.has(name);
}

export function linkedByPage({ assets }: Compilation): (name: string) => boolean {
  const linked = new Set<string>();
  for (const name of Object.keys(assets).filter((file) => /\.html?(?:\?|$)/.test(file))) {
    const markup = new Markup(assets[name]?.source().toString() ?? '');
    for (const { attributes } of markup.find('script', 'link'))
      linked.add(baseName(attributes.src ?? attributes.href ?? ''));
  }
  return (name) => linked.has(baseName(name)) || linked.has(encodeURIComponent(baseName(name)));
}

function entryFiles({ entrypoints }: Compilation): Set<string> {
  return new Set([...entrypoints.values()].flatMap((entrypoint) => entrypoint.getFiles()));
}

function baseName(url: string): string {
  return path.posix.basename(withoutQuery(url));
}
