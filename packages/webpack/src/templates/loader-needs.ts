import { readFileSync, realpathSync, statSync } from 'node:fs';
import {
  decodeText,
  engineNameOf,
  FileStamps,
  findBlocks,
  isModule,
  mentions,
  parseRequest,
  type TemplateRequest,
} from '@htmlweave/core/internal/templates';
import type { Compilation, Compiler } from 'webpack';
import { hasLoader, rulesFor } from '../module-rules.ts';
import { statInput } from './input-files.ts';

export interface ChildTemplate extends TemplateRequest {
  /** The option's value. */
  request: string;
  /** A rule gives it a loader. */
  hasRule: boolean;
}

/** What the bundler gives a meaning in a template's code, beside the names that plugins define. */
const BUNDLER_WORDS = [
  'require',
  'import',
  'process',
  '__webpack_\\w+',
  '__non_webpack_require__',
  '__dirname',
  '__filename',
  'HTML_WEBPACK_PLUGIN',
];
const MAX_BYTES = 64 * 2 ** 20;

/** Decides which templates go through the bundler. The core reads the rest, many times faster. */
export class LoaderNeeds {
  #verdicts = new Map<string, { stamp: string; needed: boolean }>();

  async select(compilation: Compilation, requests: string[]): Promise<ChildTemplate[]> {
    const { compiler } = compilation;
    const { module, resolve } = compiler.options;
    const stamps = new FileStamps();
    const earlier = this.#verdicts;
    this.#verdicts = new Map();
    let words: string | undefined;
    const codeNeedsBundler = (file: string): boolean => {
      const stamp = stamps.stamp(file);
      const known = earlier.get(file);
      words ??= `(?:${[...BUNDLER_WORDS, ...definedNames(compilation)].join('|')})`;
      const needed = known?.stamp === stamp ? known.needed : usesWords(file, words);
      this.#verdicts.set(file, { stamp, needed });
      return needed;
    };

    const selected: ChildTemplate[] = [];
    for (const request of requests) {
      const { loaders, query, file: written } = parseRequest(request, compiler.context, stamps);
      const onDisk = stamps.isFile(written);
      const found = onDisk ? written : await findInput(compiler, written);
      if (!found || (loaders && (await engineStandsIn(compilation, loaders)))) continue;
      const file = onDisk && resolve.symlinks !== false ? realpathSync.native(found) : found;
      const hasRule = rulesFor(module.rules, file, query).some(hasLoader);
      // No request can name a path that has both.
      const canRequest = !(file.includes('!') && /[#?]/.test(file));
      if (loaders || hasRule || !onDisk || (canRequest && codeNeedsBundler(file)))
        selected.push({ request, loaders, file, query, hasRule });
    }
    return selected;
  }
}

function usesWords(file: string, words: string): boolean {
  if (engineNameOf(file) || statSync(file).size > MAX_BYTES) return false;
  try {
    const { text } = decodeText(readFileSync(file), file);
    const whole = { kind: 'evaluate', code: text, start: 0, end: text.length } as const;
    return mentions(isModule(file) ? [whole] : findBlocks(text), words);
  } catch {
    // The core says what is wrong with the file.
    return false;
  }
}

/** The first words of what DefinePlugin and ProvidePlugin replace, as patterns. */
function definedNames({ compiler, valueCacheVersions }: Compilation): string[] {
  const keys = compiler.options.plugins.flatMap((plugin) => {
    if (!/^(?:Define|Provide)Plugin$/.test(plugin?.constructor?.name ?? '')) return [];
    // Rspack's plugins keep only their arguments.
    const { definitions, _args } = plugin as { definitions?: object; _args?: object[] };
    return Object.keys(definitions ?? _args?.[0] ?? {});
  });
  // webpack lists here the keys of a DefinePlugin that another plugin applied, too.
  for (const key of valueCacheVersions?.keys() ?? []) keys.push(/^webpack\/DefinePlugin (.+)/.exec(key)?.[1] ?? '');
  return keys.flatMap((key) => /^(?:typeof )?([\w$]+)/.exec(key)?.[1]?.replaceAll('$', '\\$') ?? []);
}

/** A template that only the bundler finds: in a file system of its own, or by adding an extension. */
async function findInput(compiler: Compiler, file: string): Promise<string | undefined> {
  const { extensions = [], byDependency } = compiler.options.resolve;
  for (const extension of ['', ...extensions, ...(byDependency?.esm?.extensions ?? [])]) {
    if ((await statInput(compiler, file + extension))?.isFile()) return file + extension;
  }
  return undefined;
}

/** Published templates name a loader, which a project that has the engine need not install. */
async function engineStandsIn({ compiler, resolverFactory }: Compilation, loaders: string): Promise<boolean> {
  const { engineOfLoader, isDefaultLoader, loaderNames } = await import('@htmlweave/compat/internal/loaders');
  const [name, ...others] = loaderNames(loaders);
  if (!name || others.length > 0 || isDefaultLoader(name) || !engineOfLoader(name)) return false;
  // webpack 1 added `-loader` to a name. Today, `pug!` would run Pug's own package as a loader.
  if (/^[\w-]+$/.test(name) && !name.includes('loader')) return true;
  return new Promise((resolve) =>
    resolverFactory.get('loader', {}).resolve({}, compiler.context, name, {}, (_, found) => resolve(!found)),
  );
}
