import path from 'node:path';
import { type CreatedEntry, isStylesheet, type Resolve } from '@htmlweave/core/adapter';
import type { PluginBuild, ResolveOptions } from 'esbuild';
import type { EntryPoint } from './options.ts';

/** Outputs that come from this namespace are deleted. */
export const UNWANTED = 'htmlweave-unwanted';
/**
 * A stylesheet of our own, which is never shipped. Only a module can give esbuild a file to watch or an asset to
 * build, and its server tells browsers only of changes to its own outputs. So this does all three.
 */
export const BEACON = 'htmlweave-beacon';
const KINDS = { script: 'import-statement', stylesheet: 'import-rule', asset: 'url-token' } as const;

/** Gets the modules that pages ask for into a build, and into a context's later ones, whose entry points are fixed. */
export class Modules {
  /** The entry points that the build was set up with, by `in`. */
  fixed: Map<string, EntryPoint> | undefined;
  /** This build's entry points by name, and those of them that need a build of their own. */
  readonly points: Map<string, EntryPoint> = new Map();
  late: EntryPoint[] = [];
  /** The assets that the beacon refers to, in order. */
  assets: string[] = [];
  readonly #root: string;
  #entries = new Map<string, CreatedEntry>();
  /** How to come by each module that is not a file again. */
  readonly #virtual = new Map<string, [string, ResolveOptions]>();

  constructor(root: string) {
    this.#root = root;
  }

  resolver(resolverOf: () => Promise<PluginBuild>): Resolve {
    return async (request, importer, kind) => {
      const how = { importer, resolveDir: path.dirname(importer), namespace: 'file', kind: KINDS[kind] };
      const { path: file, namespace, suffix, external } = await (await resolverOf()).resolve(request, how);
      if (!file || external) return undefined;
      const id = namespace === 'file' ? file + suffix : `htmlweave-virtual/${namespace}/${file}${suffix}`;
      if (namespace !== 'file') this.#virtual.set(id, [request, how]);
      return id;
    };
  }

  /** Call with each plan's entries. Plugins read their files from disk, so no Sass can be written in a page. */
  update(all: CreatedEntry[]): void {
    const entries = all.filter(({ file, code }) => code === undefined || !isStylesheet(file) || file.endsWith('.css'));
    // The first gets the name of `outfile`.
    entries.sort((a, b) => Number(a.linked) - Number(b.linked));
    // Under its own name, inline code would be looked for on disk by those plugins.
    this.#entries = new Map(
      entries.map((entry) => [entry.code === undefined ? entry.file : `${entry.file}.inline`, entry]),
    );
    this.fixed ??= new Map([...this.#entries].map(([id, { name }]) => [id, { in: id, out: name }]));
    // Two builds share no module, so the entries of one page must be in the same build.
    const allShared = [...this.#entries].some(([id, { sharesPage }]) => sharesPage && !this.fixed?.has(id));
    this.points.clear();
    this.late = [];
    for (const [id, { name, sharesPage }] of this.#entries) {
      const fixed = allShared && sharesPage ? undefined : this.fixed.get(id);
      // Under a fixed entry point's name, esbuild's server would answer with that one's output.
      const point = fixed ?? {
        in: id,
        out: [...this.fixed.values()].some(({ out }) => out === name) ? `${name}-late` : name,
      };
      this.points.set(name, point);
      if (!fixed) this.late.push(point);
    }
  }

  /** `isMain` empties the fixed entry points that are no longer in use, whose files may be gone. */
  supply(build: PluginBuild, isMain: boolean): void {
    build.onResolve({ filter: /^(?:\/|[A-Za-z]:|htmlweave-virtual\/)/ }, ({ path: id, kind, importer }) => {
      const entry = this.#entries.get(id);
      const fixed = isMain && kind === 'entry-point' && this.fixed?.get(id);
      if (fixed && this.points.get(entry?.name ?? '') !== fixed) return { path: `${id}.unused`, namespace: UNWANTED };
      const virtual = this.#virtual.get(id);
      if (virtual) return build.resolve(...virtual);
      // In a page, a path from the root is one from the project's.
      if (importer.endsWith('.inline') && /^\/(?!\/)/.test(id) && kind !== 'url-token')
        return build.resolve(`.${id}`, { kind, resolveDir: this.#root });
      return entry?.code === undefined ? undefined : { path: id };
    });
    build.onLoad({ filter: /inline-\w+\.\w+\.inline$/ }, ({ path: id }) => {
      const loader = path.extname(id.slice(0, -'.inline'.length)).slice(1) as 'js';
      return { contents: this.#entries.get(id)?.code, loader, resolveDir: path.dirname(id) };
    });
  }
}
