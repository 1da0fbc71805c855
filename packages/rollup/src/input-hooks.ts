import path from 'node:path';
import { HtmlweaveError, type Weaver } from '@htmlweave/core/adapter';
import type { InputOptions, OutputOptions, Plugin, PluginContext, RollupOptions, TransformResult } from 'rollup';
import { BuildInputs, type Configured } from './build-inputs.ts';
import type { Flavor } from './flavor.ts';
import { idOf, namedInputs, PLACEHOLDER } from './inputs.ts';
import { HOLD } from './sources/trials.ts';

/** Made-up modules: the placeholder, merged entries, and inline code. */
const VIRTUAL = /htmlweave-(?:placeholder$|hold$|merged\/)|inline-[\da-f]{8}\.\w+$/;

/** An entry that a plugin has resolved; and besides that, what an inline module may import from the project's root. */
const RESOLVED = /^[^\w.@/]|\?/;
const RESOLVED_OR_ROOTED = /^[^\w.@]|\?/;

interface Events {
  /** Called once a build is planned, before its entries are added. */
  planned(inputs: BuildInputs, context: PluginContext): void;
  /** Some page may ask for entries. */
  mayCreateEntries: boolean;
}

/**
 * The hooks that plan each build and add its entries. Both wait for `buildStart`, where the resolver first works.
 * `current` is undefined in `output.plugins`, where none of them runs.
 */
export function inputHooks(
  weaver: Weaver,
  flavor: Flavor,
  { planned, mayCreateEntries }: Events,
): { hooks: Partial<Plugin>; current(): BuildInputs | undefined } {
  let configured: Configured = { input: undefined, single: false };
  let inputs: BuildInputs | undefined;
  /** On Rolldown, the work that waits for the first input to be resolved. */
  let waiting: { id: string; start(context: PluginContext): Promise<void> } | undefined;
  // This spares Rolldown a call into JavaScript for every other module. Rollup 5's filters pass no id with a `\0`.
  const resolvable = { id: [VIRTUAL] };
  const isFiltered = flavor.bundler === 'vite' || flavor.bundler === 'rolldown';

  /** Rolldown's option: the extensions that it loads itself. */
  let moduleTypes: object = {};
  const inspect = (code: string, id: string, more?: object): TransformResult =>
    /^(?:js|css)$/.test((more as { moduleType?: string } | undefined)?.moduleType ?? 'js')
      ? inputs?.trials.inspect(code, id)
      : null;
  const ownCode = (id: string): string | undefined | Promise<string> =>
    id === HOLD ? inputs?.trials.held?.then(() => '') : inputs?.codeOf(id);
  const read = (id: string): string | undefined =>
    path.extname(id) in moduleTypes ? undefined : inputs?.trials.read(id);

  const hooks: Partial<Plugin> = {
    options: {
      order: 'post',
      handler(options) {
        const declared = flavor.ignoresInput ? undefined : options.input;
        const ids = [...namedInputs(declared).values()];
        moduleTypes = (options as { moduleTypes?: object }).moduleTypes ?? {};
        configured = { input: declared, single: isSingleChunk(options) };
        resolvable.id = [
          VIRTUAL,
          ...(mayCreateEntries ? [flavor.loadsCss ? RESOLVED : RESOLVED_OR_ROOTED] : []),
          ...ids.map((id) => new RegExp(`^${id.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`)).slice(0, 1),
        ];
        return { ...options, input: ids.length > 0 ? declared : [PLACEHOLDER] } as InputOptions;
      },
    },
    buildStart: {
      // Resolvers set themselves up in this hook.
      order: 'post',
      sequential: true,
      async handler({ input }) {
        waiting = undefined;
        const fresh = await BuildInputs.create(weaver, flavor, configured, this);
        inputs = fresh;
        planned(fresh, this);
        const id = [...namedInputs(configured.input).values()][0] ?? PLACEHOLDER;
        if ('rolldownVersion' in this.meta && fresh.loadsModules)
          waiting = { id, start: (context) => fresh.start(context, input) };
        else await fresh.start(this, input);
      },
    },
    resolveId: {
      order: 'pre',
      ...(isFiltered && { filter: resolvable }),
      async handler(id, importer) {
        if (id === waiting?.id && importer === undefined) {
          const { start } = waiting;
          waiting = undefined;
          await start(this);
        }
        if (id === PLACEHOLDER && inputs && inputs.first !== id)
          return this.resolve(inputs.first, undefined, { isEntry: true, skipSelf: false });
        if (id === PLACEHOLDER || inputs?.codeOf(id) !== undefined) return id;
        if (importer === undefined && inputs?.isResolved(id)) return id;
        // In a page, a path from the root is one from the project's.
        if (!id.startsWith('/') || !importer || inputs?.codeOf(importer) === undefined) return null;
        return flavor.loadsCss ? null : this.resolve(idOf(path.join(flavor.root, id)), importer);
      },
    },
    // On Rolldown it comes last, to read what nothing else has loaded.
    load:
      flavor.bundler === 'rolldown' && mayCreateEntries
        ? { order: 'post', handler: (id) => ownCode(id) ?? read(id) }
        : { order: 'pre', ...(isFiltered && { filter: { id: VIRTUAL } }), handler: (id) => ownCode(id) },
    ...(mayCreateEntries && !flavor.loadsCss && { transform: { order: 'post', handler: inspect } }),
    buildEnd(error) {
      if (error || !waiting) return;
      throw new HtmlweaveError(
        `another plugin resolved the input ${waiting.id} before htmlweave saw it. List htmlweave first.`,
      );
    },
    outputOptions: {
      order: 'post',
      // Rolldown calls this before the build, when the entries are not yet known.
      handler: (output) => (mayCreateEntries ? namingEntries(output, (name) => inputs?.emitted.has(name)) : null),
    },
  };
  return { hooks, current: () => inputs };
}

function isSingleChunk(options: InputOptions): boolean {
  return [(options as RollupOptions).output ?? []]
    .flat()
    .some(
      (output) =>
        /^(?:iife|umd)$/.test(output.format ?? '') ||
        output.file !== undefined ||
        (output as { codeSplitting?: unknown }).codeSplitting === false ||
        output.inlineDynamicImports === true,
    );
}

/** The bundler would name an entry that a plugin adds as it does a lazy chunk. */
function namingEntries(output: OutputOptions, isEmitted: (name: string) => boolean | undefined): OutputOptions {
  const { entryFileNames = '[name].js', chunkFileNames = '[name]-[hash].js' } = output;
  return {
    ...output,
    chunkFileNames(chunk) {
      const pattern = chunk.isEntry && isEmitted(chunk.name) ? entryFileNames : chunkFileNames;
      return typeof pattern === 'function' ? pattern(chunk) : pattern;
    },
  };
}
