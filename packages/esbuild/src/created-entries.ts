import path from 'node:path';
import type { CreatedEntry } from '@htmlweave/core/adapter';
import type { Plugin, PluginBuild } from 'esbuild';
import type { EntryPoint } from './entry-points.ts';

/** Outputs that come from this namespace are deleted. */
export const UNWANTED = 'htmlweave-unwanted';

/** Gets the entries that pages ask for into a build, and into the later builds of a context, whose entry points are fixed. */
export class CreatedEntries {
  /** The entry points that the build was set up with, by file. */
  readonly fixed: Map<string, EntryPoint>;
  #current = new Map<string, CreatedEntry>();
  #late = new Set<string>();

  constructor(entries: CreatedEntry[]) {
    this.fixed = new Map(entries.map(({ name, file }) => [file, { in: file, out: name }]));
  }

  /** Call as each build starts. */
  update(entries: CreatedEntry[]): void {
    this.#current = new Map(entries.map((entry) => [entry.file, entry]));
    const late = entries.filter(({ file }) => !this.fixed.has(file));
    // Two builds share no module, so the entries of one page must be in the same build.
    if (late.some(({ sharesPage }) => sharesPage)) late.push(...entries.filter(({ sharesPage }) => sharesPage));
    this.#late = new Set(late.map(({ file }) => file));
  }

  /** This build's entry points by name, and those of them that need a build of their own. */
  points(): { all: Map<string, EntryPoint>; late: EntryPoint[] } {
    const taken = new Set([...this.fixed.values()].map(({ out }) => out));
    const all = new Map<string, EntryPoint>();
    for (const { name, file } of this.#current.values()) {
      // esbuild's server would answer with the output of the fixed entry point.
      const own = { in: file, out: taken.has(name) ? `${name}.next` : name };
      all.set(name, this.#late.has(file) ? own : (this.fixed.get(file) as EntryPoint));
    }
    return { all, late: [...all.values()].filter((point) => this.#late.has(point.in)) };
  }

  /** Empties the fixed entry points that are not in use, whose files may be gone. */
  dropUnused(build: PluginBuild): void {
    build.onResolve({ filter: /^(?:\/|[A-Za-z]:)/ }, ({ path: file, kind }) => {
      const isUnused = this.fixed.has(file) && (this.#late.has(file) || !this.#current.has(file));
      return kind === 'entry-point' && isUnused ? { path: file, namespace: UNWANTED } : undefined;
    });
  }

  /** Supplies the modules that are written in a page. */
  readonly inline: Plugin = {
    name: 'htmlweave:inline',
    setup: (build) => {
      const filter = /inline-[\da-f]{8}\.js$/;
      build.onResolve({ filter }, ({ path: file }) =>
        this.#current.get(file)?.code === undefined ? undefined : { path: file },
      );
      build.onLoad({ filter }, ({ path: file }) => {
        const contents = this.#current.get(file)?.code;
        return contents === undefined ? undefined : { contents, resolveDir: path.dirname(file) };
      });
    },
  };
}
