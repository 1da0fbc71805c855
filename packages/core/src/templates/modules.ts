/** A template's `require`. It runs the project's modules itself, since Node would neither reload nor free them. */

import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { HtmlweaveError, lineAt, show } from '../model/errors.ts';
import { isModule } from '../model/file-kinds.ts';
import type { Render, TemplateHost } from '../model/template.ts';
import { isStylesheet, withoutQuery } from '../model/urls.ts';
import { linesInStack } from './marked-code.ts';
import { IMPORT_META, renderOf, toCommonJs } from './module-code.ts';
import type { OwnEngine } from './own-engine.ts';
import { resolveFile, startsOf } from './resolve.ts';
import type { TemplateFiles } from './template-files.ts';

const ENDINGS = ['.js', '.json', '.mjs', '.cjs', '.jsx', '.ts', '.tsx'].flatMap((end) => [end, `/index${end}`]);

/** The part of the linker that modules use. */
interface Linking extends TemplateHost {
  readonly files: TemplateFiles;
}

interface Module {
  exports: unknown;
}

export class Modules {
  readonly #linker: Linking;
  /** What the current page has required. A circular import gets a module that is still running. */
  readonly #loaded = new Map<string, Module>();
  readonly #scripts = new Set<string>();

  constructor(linker: Linking) {
    this.#linker = linker;
  }

  /** Runs a module as a page's template. Only that one may use `await` at its top level. */
  readonly engine: OwnEngine = (source, { file }) => {
    const run = this.#compile(this.#linker.files.realPath(file), source, 'async');
    return async (data) => {
      const module = { exports: {} };
      try {
        await run(module);
        return await renderOf(module.exports)(data);
      } catch (error) {
        throw this.#located(error, file);
      }
    };
  };

  /** As in html-webpack-plugin, each page gets its own modules and data, so that none sees what another changed. */
  reset(): void {
    this.#loaded.clear();
  }

  require(request: string, from: string, partial: (file: string) => Render | undefined): unknown {
    const { files } = this.#linker;
    if (isBuiltin(request)) return createRequire(from)(request);
    const isPackage = !/^[.~/\\]/.test(request) && !path.isAbsolute(request);
    const file = isPackage ? this.#inPackage(request, from) : this.#inProject(request, from);
    const [, name, fragment] = /^(.+)(#[^/\\]*)$/.exec(request) ?? [];
    if (name && !files.exists(file)) return `${this.require(name, from, partial)}${fragment}`;
    if (!files.exists(file) && request.includes('!')) {
      throw new HtmlweaveError(
        `${show(request)} needs a loader, and this template does not go through webpack's or Rspack's. Require the path alone, or use include() for the file's text.`,
      );
    }
    files.mustExist(file);
    if (isPackage && (isModule(file) || file.endsWith('.node'))) return createRequire(from)(file);
    if (isModule(file)) return this.#load(files.realPath(file));
    if (/\.json$/i.test(file)) return this.#json(file);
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
    if (files.exists(file) || /[!#]/.test(request.slice(1))) return file;
    throw new HtmlweaveError(
      `no package has ${show(request)}. Install it, or start the path of a file with "./". A bundler's aliases do not apply here.`,
    );
  }

  #json(file: string): unknown {
    return this.#once(file, (module) => {
      const text = this.#linker.files.read(file);
      try {
        module.exports = JSON.parse(text);
      } catch (error) {
        const position = /at position (\d+)/.exec((error as Error).message)?.[1];
        throw this.#linker.contextOf(file).error(error, position ? lineAt(text, Number(position)) : undefined);
      }
    });
  }

  #load(file: string): unknown {
    return this.#once(file, (module) => {
      const run = this.#linker.files.compiled('module', file, undefined, (source) => this.#compile(file, source, ''));
      try {
        run(module);
      } catch (error) {
        throw this.#located(error, file);
      }
    });
  }

  #once(file: string, fill: (module: Module) => void): unknown {
    // An engine may require a file as it compiles, and must then compile again when that changes.
    this.#linker.files.depend(file);
    const known = this.#loaded.get(file);
    if (known) return known.exports;
    const module = { exports: {} };
    this.#loaded.set(file, module);
    try {
      fill(module);
    } catch (error) {
      this.#loaded.delete(file);
      throw error;
    }
    return module.exports;
  }

  #compile(file: string, source: string, kind: 'async' | ''): (module: Module) => unknown {
    const context = this.#linker.contextOf(file);
    const __dirname = path.dirname(file);
    const scope = {
      require: Object.assign((request: string) => context.require(request), { resolve: createRequire(file).resolve }),
      __filename: file,
      __dirname,
      [IMPORT_META]: { url: pathToFileURL(file).href, filename: file, dirname: __dirname },
      HTML_WEBPACK_PLUGIN: true,
    };
    const names = ['module', 'exports', ...Object.keys(scope)];
    // The inner function lets the module declare these names itself.
    const compile = (code: string): CallableFunction =>
      compileFunction(`return (${kind} () => {${code.replace(/^#!/, '//')}\n})()`, names, { filename: file });
    this.#scripts.add(file);
    let run: CallableFunction | undefined;
    try {
      if (/\.c?js$/i.test(file) && !/\bimport\s*\(/.test(source)) run = compile(source);
    } catch {
      // It is not plain CommonJS.
    }
    try {
      run ??= compile(toCommonJs(source, file));
    } catch (error) {
      throw this.#located(error, file);
    }
    return (module) => Reflect.apply(run, module.exports, [module, module.exports, ...Object.values(scope)]);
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
