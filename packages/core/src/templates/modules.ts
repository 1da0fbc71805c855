/** A template's `require`. It runs the project's modules itself, since Node would neither reload nor free them. */
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { HtmlweaveError, lineAt, show } from '../errors.ts';
import { isStylesheet, withoutQuery } from '../urls.ts';
import { isModule } from './file-kinds.ts';
import type { Linker } from './linker.ts';
import { linesInStack } from './marked-code.ts';
import { IMPORT_META, renderOf, toCommonJs } from './module-code.ts';
import { resolveFile, startsOf } from './resolve.ts';
import type { OwnEngine, Render } from './types.ts';

const ENDINGS = ['.js', '.json', '.mjs', '.cjs', '.jsx', '.ts', '.tsx'].flatMap((end) => [end, `/index${end}`]);

export class Modules {
  readonly #linker: Linker;
  /** Modules that are still running, which a circular import gets as they are. */
  readonly #running = new Map<string, { exports: unknown }>();
  readonly #scripts = new Set<string>();

  constructor(linker: Linker) {
    this.#linker = linker;
  }

  /** Runs a module as a page's template. Only that one may use `await` at its top level. */
  readonly engine: OwnEngine = async (source, { file }) => {
    const fail = (error: unknown): never => {
      throw this.#located(error, file);
    };
    const render = await this.#runTemplate(file, source).then(renderOf).catch(fail);
    return async (data) => {
      try {
        return await render(data);
      } catch (error) {
        return fail(error);
      }
    };
  };

  require(request: string, from: string, partial: (file: string) => Render | undefined): unknown {
    const { files } = this.#linker;
    if (isBuiltin(request)) return createRequire(from)(request);
    const isPackage = !/^[.~/\\]/.test(request) && !path.isAbsolute(request);
    const file = isPackage ? this.#inPackage(request, from) : this.#inProject(request, from);
    if (!files.exists(file) && request.includes('!')) {
      throw new HtmlweaveError(
        `${show(request)} needs a loader, and this template does not go through webpack's or Rspack's. Require the path alone, or use include() for the file's text.`,
      );
    }
    files.mustExist(file);
    if (isPackage && (isModule(file) || file.endsWith('.node'))) return createRequire(from)(file);
    if (isModule(file)) return this.#load(files.realPath(file));
    if (/\.json$/i.test(file)) return files.compiled('json', file, undefined, (text) => this.#parse(text, file));
    if (isStylesheet(file) && !/(?<!\.module)\.css$/i.test(file)) {
      throw new HtmlweaveError(
        `${files.display(file)} must be compiled, which require() does not do here. Import it from an entry, or link it and set sources: true.`,
      );
    }
    return partial(file) ?? files.url(file);
  }

  #inProject(request: string, from: string): string {
    const { files } = this.#linker;
    const file = resolveFile(files, request, from, ['', ...ENDINGS]);
    // TypeScript imports name the file that they compile to, and a query is for a bundler.
    const other = withoutQuery(request).replace(/\.([cm]?)js$/, /\.[cm]?tsx?$/.test(from) ? '.$1ts' : '$&');
    return other === request || files.exists(file) ? file : resolveFile(files, other, from, ['', 'x']);
  }

  #inPackage(request: string, from: string): string {
    const { files } = this.#linker;
    for (const start of startsOf(files, from)) {
      try {
        return createRequire(start).resolve(request);
      } catch {
        // The next place may have it, or the package may not export the file.
      }
    }
    const file = resolveFile(files, `~${request}`, from);
    if (files.exists(file) || request.includes('!')) return file;
    throw new HtmlweaveError(
      `no package has ${show(request)}. Install it, or start the path of a file with "./". A bundler's aliases do not apply here.`,
    );
  }

  #parse(text: string, file: string): unknown {
    try {
      return JSON.parse(text);
    } catch (error) {
      const position = /at position (\d+)/.exec((error as Error).message)?.[1];
      throw this.#linker.contextOf(file).error(error, position ? lineAt(text, Number(position)) : undefined);
    }
  }

  #load(file: string): unknown {
    const running = this.#running.get(file);
    if (running) {
      this.#linker.files.depend(file);
      return running.exports;
    }
    return this.#linker.files.compiled('module', file, undefined, (source) => {
      const module = { exports: {} };
      this.#running.set(file, module);
      try {
        this.#run(file, source, module, '');
        return module;
      } catch (error) {
        throw this.#located(error, file);
      } finally {
        this.#running.delete(file);
      }
    }).exports;
  }

  async #runTemplate(file: string, source: string): Promise<unknown> {
    const module = { exports: {} };
    await this.#run(this.#linker.files.realPath(file), source, module, 'async');
    return module.exports;
  }

  #run(file: string, source: string, module: { exports: unknown }, kind: 'async' | ''): unknown {
    const context = this.#linker.contextOf(file);
    const __dirname = path.dirname(file);
    const scope = {
      module,
      exports: module.exports,
      require: Object.assign((request: string) => context.require(request), { resolve: createRequire(file).resolve }),
      __filename: file,
      __dirname,
      [IMPORT_META]: { url: pathToFileURL(file).href, filename: file, dirname: __dirname },
      HTML_WEBPACK_PLUGIN: true,
    };
    // The inner function lets the module declare these names itself.
    const compile = (code: string): CallableFunction =>
      compileFunction(`return (${kind} () => {${code.replace(/^#!/, '//')}\n})()`, Object.keys(scope), {
        filename: file,
      });
    this.#scripts.add(file);
    let run: CallableFunction | undefined;
    try {
      if (/\.c?js$/i.test(file) && !/\bimport\s*\(/.test(source)) run = compile(source);
    } catch {
      // It is not plain CommonJS.
    }
    run ??= compile(toCommonJs(source, file));
    return Reflect.apply(run, module.exports, Object.values(scope));
  }

  /** An error at the innermost place in its stack that is in one of the project's modules, or else in `file`. */
  #located(error: unknown, file: string): Error {
    const { stack = '', loc } = (error ?? {}) as { stack?: string; loc?: { line?: number } };
    const at = (script: string): number => stack.indexOf(`${script}:`);
    const [script] = [...this.#scripts].filter((name) => at(name) !== -1).sort((a, b) => at(a) - at(b));
    // Only a syntax error from sucrase has `loc`.
    if (loc?.line || !script) return this.#linker.contextOf(file).error(error, loc?.line);
    return this.#linker.contextOf(script).error(error, linesInStack(error, script)[0]);
  }
}
