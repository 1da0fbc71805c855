import { existsSync } from 'node:fs';
import path from 'node:path';
import {
  type CreatedEntry,
  HtmlweaveError,
  type Plan,
  type Resolve,
  type Weaver,
  withoutQuery,
} from '@htmlweave/core/adapter';
import type { InputOption, PluginContext } from 'rollup';
import type { Flavor } from './flavor.ts';
import { idOf, namedInputs, PLACEHOLDER } from './inputs.ts';
import { Trials } from './sources/trials.ts';

/** The start of the id of the module that imports all entries, where the output can have only one. */
export const MERGED = '\0htmlweave-merged/';

/** What the `options` hook found. */
export interface Configured {
  input: InputOption | undefined;
  /** Some output is a single chunk. */
  single: boolean;
}

/** One build's plan, and the work of getting its entries into the bundler. */
export class BuildInputs {
  readonly plan: Plan;
  readonly watched: Set<string>;
  readonly trials: Trials;
  /** Entry name to module id. Unknown to a plugin in `output.plugins`. */
  inputs: Map<string, string> | undefined;
  /** What `PLACEHOLDER` stands for. */
  first: string = PLACEHOLDER;
  /** The names of the chunks that were added as entries. */
  readonly emitted: Set<string> = new Set();
  readonly #flavor: Flavor;
  readonly #configured: Configured;
  readonly #code: Map<string, string>;
  readonly #ids: Set<string>;

  static async create(
    weaver: Weaver,
    flavor: Flavor,
    configured: Configured,
    context: PluginContext,
    canResolve = true,
  ): Promise<BuildInputs> {
    const watched = new Set<string>();
    const named = [...namedInputs(configured.input)].filter(([, id]) => !id.endsWith('.html'));
    const resolve: Resolve = async (request, importer) => {
      // Some plugins throw where others return nothing.
      const resolved = await context.resolve(request, idOf(importer)).catch(() => null);
      return resolved && !resolved.external ? resolved.id : undefined;
    };
    const plan = await weaver.plan({
      mode: flavor.mode ?? (context.meta.watchMode ? 'development' : 'production'),
      declared: new Map(named.map(([name, id]) => [name, path.resolve(flavor.root, id)])),
      requests: new Map(named.map(([name, id]) => [name, [id]])),
      publicDir: flavor.publicDir,
      ...(canResolve && { resolve }),
      watch: (file) => void watched.add(file),
      ...flavor.setup,
    });
    return new BuildInputs(plan, flavor, configured, watched);
  }

  constructor(plan: Plan, flavor: Flavor, configured: Configured, watched: Set<string>) {
    this.plan = plan;
    // Early Rolldown does not watch a module that a plugin asked it to load.
    const tried = [...plan.assets, ...plan.entries.flatMap(({ file, linked }) => (linked ? file : []))];
    for (const file of tried.map(withoutQuery)) if (existsSync(file)) watched.add(file);
    this.watched = watched;
    this.trials = new Trials(flavor, (id) => this.#code.get(id));
    this.#flavor = flavor;
    this.#configured = configured;
    this.#ids = new Set(plan.entries.map(({ file }) => idOf(file)));
    this.#code = new Map(plan.entries.flatMap(({ file, code }) => (code === undefined ? [] : [[idOf(file), code]])));
  }

  /** Whether `start` loads modules, which Rolldown allows only once it is resolving them. */
  get loadsModules(): boolean {
    return this.plan.assets.length > 0 || (!this.#flavor.loadsCss && this.plan.entries.some(({ linked }) => linked));
  }

  /** `input` is the config's, after all plugins have had it. */
  async start(context: PluginContext, input: InputOption): Promise<void> {
    const given = namedInputs(input);
    const ids = new Set([...given.values()].map((id) => idOf(path.resolve(this.#flavor.root, id))));
    // Rolldown hands back named inputs in any order. HTML inputs are pages that another plugin, or Vite, makes.
    const names = new Set([...namedInputs(this.#configured.input).keys(), ...given.keys()]);
    const inputs = new Map([...names].map((name) => [name, given.get(name) ?? PLACEHOLDER]));
    for (const [name, id] of inputs) if (id === PLACEHOLDER || id.endsWith('.html')) inputs.delete(name);

    const [usable] = await Promise.all([
      Promise.all(this.plan.entries.map((entry) => this.#isUsable(entry, context))),
      this.trials.loadAssets(this.plan.assets, context),
    ]);
    const entries = this.plan.entries.filter(({ name }, index) => usable[index] && !inputs.has(name));
    const taken = new Set([...inputs.keys(), ...entries.map(({ name }) => name)]);
    const pages = Object.entries(this.#flavor.moreInputs?.(taken) ?? {}).filter(([, id]) => !ids.has(idOf(id)));
    const isFree = [...given.values()].includes(PLACEHOLDER);
    this.inputs = inputs;
    if (this.#configured.single && pages.length === 0) return this.#merge(entries, isFree);

    for (const { name, file } of entries) inputs.set(name, idOf(file));
    const added = [...pages, ...entries.map(({ name, file }) => [name, idOf(file)] as const)];
    const stylesheets = new Set(entries.filter(({ linked }) => linked).map(({ name }) => name));
    for (const [name, id] of added) {
      if (isFree && this.first === PLACEHOLDER && added.length === 1 && path.parse(id).name === name) this.first = id;
      else {
        context.emitFile({ type: 'chunk', id, name });
        // A stylesheet's stub must not take a fixed `entryFileNames` from the script.
        if (!stylesheets.has(name)) this.emitted.add(name);
      }
    }
  }

  /** Whether the id is what the resolver made of an entry, and no file. Resolving it again would fail. */
  isResolved(id: string): boolean {
    return this.#ids.has(id) && !existsSync(id);
  }

  /** The code of a module that exists only here. */
  codeOf(id: string): string | undefined {
    return id === PLACEHOLDER ? 'globalThis.htmlweave = undefined;' : this.#code.get(id);
  }

  async #isUsable({ file, code, linked, optional, mergeable }: CreatedEntry, context: PluginContext): Promise<boolean> {
    const { loadsCss, mergesCss = !loadsCss } = this.#flavor;
    const { single } = this.#configured;
    // Rollup's plugins for CSS may or may not merge it. A link takes that chance, and inline text does not.
    const mayMerge = single || (linked && mergesCss && (loadsCss || code !== undefined));
    if (optional && mayMerge && !mergeable) return false;
    return !linked || loadsCss || this.trials.canLoad(idOf(file), context);
  }

  /** Makes the entries one, which has the name and the exports of the last script. */
  #merge(all: CreatedEntry[], isFree: boolean): void {
    const entries = all.filter(({ optional, linked }) => !optional || (isFree && linked));
    const main = entries.findLast(({ linked }) => !linked) ?? entries[0];
    if (!main) return;
    const apart = isFree ? entries.length > 1 && entries.find(({ mergeable }) => !mergeable) : main;
    if (apart) {
      const file = path.relative(this.#flavor.root, apart.code === undefined ? apart.file : (apart.template ?? ''));
      throw new HtmlweaveError(
        `${file} needs a file of its own, but this output is a single chunk. ${isFree ? 'Have every page load the same scripts and stylesheets' : 'Import it from the input, or remove the input from the config'}, or use the "es" format with code splitting.`,
      );
    }
    const isItself = entries.length === 1 && path.parse(withoutQuery(main.file)).name === main.name;
    this.first = isItself ? idOf(main.file) : `${MERGED}${main.name}.js`;
    const lines = entries.map(
      (entry) => `${entry === main && !entry.linked ? 'export * from' : 'import'} ${JSON.stringify(idOf(entry.file))};`,
    );
    if (!isItself) this.#code.set(this.first, lines.join('\n'));
    for (const { name } of entries) this.inputs?.set(name, this.first);
  }
}
