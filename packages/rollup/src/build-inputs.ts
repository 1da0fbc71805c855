import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { CreatedEntry, Plan, Weaver } from '@htmlweave/core/adapter';
import type { InputOption, InputOptions, PluginContext, RollupOptions, TransformResult } from 'rollup';
import type { Flavor } from './flavor.ts';
import { namedInputs, PLACEHOLDER, withEntries } from './inputs.ts';

/** One build's plan, and the work of getting its entries into the bundler. */
export class BuildInputs {
  readonly plan: Plan;
  /** Entry name to module id. Unknown to a plugin in `output.plugins`. */
  inputs: Map<string, string> | undefined;
  readonly watched: Set<string>;
  readonly #flavor: Flavor;
  readonly #order: string[];
  readonly #inline: Map<string, string>;
  /** Linked stylesheets, which are entries only if some plugin turns them into JavaScript. */
  readonly #trials = new Set<string>();
  #singleChunk = false;

  static async create(
    weaver: Weaver,
    flavor: Flavor,
    input: InputOption | undefined,
    watching: boolean,
  ): Promise<BuildInputs> {
    const watched = new Set<string>();
    const declared = new Map([...namedInputs(input)].map(([name, id]) => [name, path.resolve(flavor.root, id)]));
    const plan = await weaver.plan({
      mode: flavor.mode ?? (watching ? 'development' : 'production'),
      declared,
      publicDir: flavor.publicDir,
      watch: (file) => void watched.add(file),
    });
    return new BuildInputs(plan, flavor, watched, [...declared.keys()]);
  }

  constructor(plan: Plan, flavor: Flavor, watched: Set<string>, declared: string[]) {
    this.plan = plan;
    this.#order = [...declared, ...plan.entries.map(({ name }) => name)];
    this.watched = watched;
    this.#flavor = flavor;
    this.#inline = new Map(plan.entries.flatMap(({ file, code }) => (code === undefined ? [] : [[idOf(file), code]])));
  }

  /** Entries go into `input` where they can, since only those are named by `entryFileNames`. */
  extend(options: InputOptions, input: InputOption | undefined): InputOption {
    this.#singleChunk = [(options as RollupOptions).output ?? []]
      .flat()
      .some(({ format }) => format === 'iife' || format === 'umd');
    const entries = this.plan.entries.filter((entry) => !this.#needsTrial(entry));
    return withEntries(
      input,
      entries.map((entry) => ({ ...entry, file: idOf(entry.file) })),
    );
  }

  async start(context: PluginContext, input: InputOption): Promise<void> {
    const given = namedInputs(input);
    // Rolldown hands back named inputs in any order.
    const ordered = [...this.#order, ...given.keys()].flatMap((name): Array<[string, string]> => {
      const id = given.get(name);
      // HTML inputs are pages that another plugin, or Vite, makes.
      return id === undefined || id === PLACEHOLDER || id.endsWith('.html') ? [] : [[name, id]];
    });
    this.inputs = new Map(ordered);
    for (const entry of this.plan.entries) {
      if (this.inputs.has(entry.name) || (this.#needsTrial(entry) && !(await this.#canLoad(context, entry.file))))
        continue;
      context.emitFile({ type: 'chunk', id: idOf(entry.file), name: entry.name });
      this.inputs.set(entry.name, idOf(entry.file));
    }
  }

  /** The code of a module that exists only here. */
  codeOf(id: string): string | undefined {
    return id === PLACEHOLDER ? 'globalThis.htmlweave = undefined;' : this.#inline.get(id);
  }

  /** Sees each module after every other plugin has. CSS that is still CSS would fail to parse. */
  inspect(code: string, id: string): TransformResult {
    const untouched = this.#trials.has(id) && code === readFileSync(id, 'utf8').replace(/^\uFEFF/, '');
    return untouched ? { code: '', map: null, meta: { htmlweave: 'plain-css' } } : null;
  }

  #needsTrial({ linked }: CreatedEntry): boolean {
    return linked && !this.#flavor.loadsCss;
  }

  async #canLoad(context: PluginContext, file: string): Promise<boolean> {
    if (this.#singleChunk) return false;
    // rollup-plugin-import-css, which is for imports only, throws on a path with no importer.
    const resolved = await context.resolve(file).catch(() => null);
    if (!resolved) return false;
    this.#trials.add(resolved.id);
    return (await context.load(resolved)).meta.htmlweave !== 'plain-css';
  }
}

/** Vite's module ids have forward slashes on Windows too. */
function idOf(file: string): string {
  return file.replaceAll(path.sep, '/');
}
