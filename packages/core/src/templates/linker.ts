/** Joins templates to their engines, partials and modules. A plain lodash template needs none of it. */

import path from 'node:path';
import type { Host } from '../model/bundler.ts';
import { compatOf } from '../model/compat.ts';
import { HtmlweaveError, show } from '../model/errors.ts';
import { isModule, isPartial } from '../model/file-kinds.ts';
import type {
  Engine,
  EngineContext,
  EngineName,
  LoadedTemplate,
  Render,
  TemplateData,
  TemplateHost,
  TemplateScope,
} from '../model/template.ts';
import { ENGINES, engineOfFile } from './engines/index.ts';
import { faultsOf } from './fault.ts';
import { Modules } from './modules.ts';
import { checkNesting } from './nesting.ts';
import type { OwnEngine, Partials } from './own-engine.ts';
import type { TemplateRequest } from './request.ts';
import { resolveFile } from './resolve.ts';
import type { TemplateFiles } from './template-files.ts';

/** An async cycle never shows as depth, only as partials that are all still waiting. */
const MAX_WAITING = 10_000;

export class Linker implements TemplateHost, Partials {
  readonly files: TemplateFiles;
  readonly modules: Modules;
  readonly #host: Host;
  /** The templates being rendered, outermost first. An engine that runs partials itself adds them here. */
  #chain: string[] = [];
  /** The variables of the innermost template. */
  #data: TemplateData = {};
  #waiting: string[] = [];
  readonly #engineIds = new WeakMap<OwnEngine, number>();
  #engineCount = 0;

  constructor(files: TemplateFiles, host: Host) {
    this.#host = host;
    this.files = files;
    this.modules = new Modules(this);
  }

  /** Renders a page's template, or `text` in its place. */
  async render(
    { file, loaders }: TemplateRequest,
    option: EngineName | Engine | undefined,
    data: TemplateData,
    text?: string,
  ): Promise<string> {
    const name = option ?? (loaders ? compatOf(this.#host).engineOfLoaders(loaders) : undefined);
    const byFile = isModule(file) ? this.modules.engine : (engineOfFile(file) ?? ENGINES.lodash);
    const engine = typeof name === 'string' ? ENGINES[name] : (name ?? byFile);
    this.#start([file], data);
    const render = await this.#compile(file, engine, text);
    return withLongStacks(() => render(data));
  }

  renderLoaded(template: LoadedTemplate, file: string, data: TemplateData): unknown {
    try {
      if (this.files.stamps.isFile(file)) this.files.read(file);
    } catch {
      // It was read only for the encoding that its partials inherit, and its loaders may not need it to be text.
    }
    // It joins the chain itself, as a partial does.
    this.#start([], data);
    return withLongStacks(() => template(data, this.files.scope as TemplateScope, this));
  }

  /** Lets go of the page's variables, which hold its compilation. */
  finish(): void {
    this.#start([], {});
  }

  contextOf(file: string, engine: OwnEngine = ENGINES.lodash, text?: string): EngineContext {
    const resolve = (request: string, from = file): string => resolveFile(this.files, checkPath(request), from);
    return {
      file,
      root: this.files.root,
      resolve,
      read: (other) => this.files.read(other),
      include: (request, data) => {
        const target = resolveFile(this.files, checkPath(request), file, ['', path.extname(file)]);
        return this.#include(target, data, () => this.#compile(target, engineOfFile(target) ?? engine));
      },
      require: (request, from = file) => {
        const named = checkPath(request).includes('!') && compatOf(this.#host).engineInRequest(request);
        if (named) return this.#partial(resolve(named.path, from), ENGINES[named.engine]);
        const like = (target: string): Render =>
          path.extname(target) === path.extname(file) ? this.#partial(target, engine) : this.partial(target);
        return this.modules.require(request, from, (target) => (isPartial(target) ? like(target) : undefined));
      },
      error: faultsOf(this.files, file, text),
    };
  }

  partial(file: string, render?: Render): Render {
    return this.#partial(file, engineOfFile(file) ?? ENGINES.lodash, render);
  }

  enter(file: string): () => void {
    const depth = this.#chain.length;
    this.#chain.push(file);
    checkNesting(this.#chain, this.files);
    return () => void this.#chain.splice(depth);
  }

  #start(chain: string[], data: TemplateData): void {
    this.#chain = chain;
    this.#data = data;
    this.#waiting = [];
    this.modules.reset();
  }

  #partial(file: string, engine: OwnEngine, compiled?: Render): Render {
    const render = (data?: TemplateData): string =>
      this.#include(file, data, () => compiled ?? this.#compile(file, engine));
    return Object.assign(render, { toString: () => String(render()) });
  }

  #compile(file: string, engine: OwnEngine, text?: string): Render | Promise<Render> {
    if (!this.#engineIds.has(engine)) this.#engineIds.set(engine, this.#engineCount++);
    return this.files.compiled(`engine ${this.#engineIds.get(engine)}`, file, text, (source) => {
      const render = engine(source, this.contextOf(file, engine, text), this);
      return render instanceof Promise ? render.then(checkRender) : checkRender(render);
    });
  }

  /** A partial sees the variables of the template that includes it, and `data` on top. */
  #include(file: string, data: TemplateData | undefined, compile: () => Render | Promise<Render>): string {
    if (this.#waiting.length > MAX_WAITING) checkNesting(this.#waiting, this.files);
    const outer = this.#data;
    const merged = { ...outer, ...data };
    const leave = this.enter(file);
    this.#data = merged;
    try {
      const render = compile();
      const html: unknown = render instanceof Promise ? render.then((ready) => ready(merged)) : render(merged);
      if (html instanceof Promise) return this.#awaited(file, html);
      if (typeof html === 'string') return html;
      throw new HtmlweaveError(`${this.files.display(file)} gave ${show(html)}. A partial must give a string.`);
    } finally {
      leave();
      this.#data = outer;
    }
  }

  /** An async partial's text, which refuses to be printed as "[object Promise]". */
  #awaited(file: string, html: Promise<unknown>): never {
    const waiting = this.#waiting;
    const done = (): void => void waiting.splice(waiting.lastIndexOf(file), 1);
    waiting.push(file);
    html.then(done, done);
    const refuse = (): never => {
      throw new HtmlweaveError(`${this.files.display(file)} is async. Put await in front of its include.`);
    };
    return Object.assign(html, { toString: refuse }) as never;
  }
}

/** A template's line comes from the stack, and ten frames may all be a library's. */
function withLongStacks<Result>(run: () => Result): Result {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = Math.max(limit, 50);
  try {
    return run();
  } finally {
    Error.stackTraceLimit = limit;
  }
}

function checkPath(request: unknown): string {
  if (typeof request === 'string' && request !== '') return request;
  throw new HtmlweaveError(`${show(request)} is not a path. Give one such as "./header.html".`);
}

function checkRender(render: unknown): Render {
  if (typeof render === 'function') return render as Render;
  throw new HtmlweaveError(
    `the engine returned ${show(render)}. It must compile: (source, context) => (data) => html.`,
  );
}
