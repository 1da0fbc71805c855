import path from 'node:path';
import { codeFrame, HtmlweaveError, messageOf, show } from '../errors.ts';
import { findCycle } from '../find-cycle.ts';
import type { ResolvedOptions } from '../options/types.ts';
import { defaultPage } from './default-page.ts';
import { engineFor } from './engines/index.ts';
import { isTemplateText } from './template-content.ts';
import { TemplateFiles } from './template-files.ts';
import type { Engine, EngineContext, LoadedTemplate, Render, TemplateData, TemplateScope } from './types.ts';

const MAX_INCLUDE_DEPTH = 100;

/** A page's template, as the build found it. */
export interface TemplateChoice {
  /** The option's value, with `'auto'` decided. Undefined for the default page and for `templateContent`. */
  request: string | undefined;
  loaded?: LoadedTemplate | undefined;
}

/** Compiles each template once, and renders it for one page at a time. */
export class Templates {
  readonly files: TemplateFiles;
  readonly #engineIds = new WeakMap<Engine, number>();
  #engineCount = 0;
  /** Which file refers to which, to name a cycle. */
  readonly #references = new Map<string, Set<string>>();
  /** The data of the templates being rendered, outermost first. */
  #stack: TemplateData[] = [];
  /** Engines wrap and reword what passes through them, so the innermost located fault is kept here. */
  #fault: Error | undefined;

  constructor(root: string) {
    this.files = new TemplateFiles(root);
  }

  choose({ template, templateContent }: ResolvedOptions): TemplateChoice {
    if (templateContent !== false) return { request: undefined };
    if (template !== 'auto') return { request: template };
    const detected = path.join(this.files.root, 'src', 'index.ejs');
    return { request: this.files.stamps.kind(detected) === 'file' ? detected : undefined };
  }

  /** The file that a template's relative references start from. */
  fileOf({ request }: TemplateChoice): string {
    return this.files.memo(`file ${request}`, () => path.resolve(this.files.root, request ?? 'templateContent'));
  }

  async render(
    choice: TemplateChoice,
    options: ResolvedOptions,
    data: TemplateData,
    scope: TemplateScope,
  ): Promise<string> {
    this.files.scope = scope;
    this.files.encoding = undefined;
    this.#stack = [data];
    try {
      const html: unknown = await this.#run(choice, options, data, scope);
      if (typeof html === 'string') return html;
      throw new HtmlweaveError(`the template returned ${show(html)}. It must return a string.`);
    } catch (error) {
      throw this.#cycleError(error) ?? this.#fault ?? error;
    } finally {
      this.files.scope = this.#fault = undefined;
      this.#stack = [];
      this.#references.clear();
    }
  }

  async #run(
    choice: TemplateChoice,
    options: ResolvedOptions,
    data: TemplateData,
    scope: TemplateScope,
  ): Promise<unknown> {
    if (choice.loaded) return choice.loaded(data, scope, (file) => this.#context(file, engineFor(file)));
    const file = this.fileOf(choice);
    if (choice.request !== undefined) {
      if (!this.files.exists(file))
        throw new HtmlweaveError(
          `the template ${show(choice.request)} was not found at ${file}. Check the path; it starts from ${this.files.root}.`,
        );
      return (await this.#compile(file, engineFor(file, options.engine)))(data);
    }
    const content = await options.templateContent;
    if (content === false) return defaultPage(options.title);
    if (typeof content === 'function') return content(data);
    if (typeof content !== 'string' || !(options.engine || isTemplateText(content, data))) return content;
    return (await this.#compile(file, engineFor(file, options.engine), content))(data);
  }

  #compile(file: string, engine: Engine, text?: string): Render | Promise<Render> {
    if (!this.#engineIds.has(engine)) this.#engineIds.set(engine, this.#engineCount++);
    // Reading first, even for a compiled template, settles the encoding that its partials inherit.
    const source = text ?? this.files.read(file);
    return this.files.memo(`compile ${this.#engineIds.get(engine)} ${text ?? file}`, () => {
      if (text === undefined) this.files.depend(file);
      const render = engine(source, this.#context(file, engine, text));
      return render instanceof Promise ? render.then(checkRender) : checkRender(render);
    });
  }

  #context(file: string, engine: Engine, text?: string): EngineContext {
    const resolve = (request: string, from = file): string => {
      const target = path.resolve(path.dirname(from), request);
      this.#references.set(from, (this.#references.get(from) ?? new Set()).add(target));
      return target;
    };
    return {
      file,
      root: this.files.root,
      resolve,
      read: (other) => this.files.read(other),
      include: (request, data) => this.#include(resolve(request), engine, data),
      require: (request) => this.files.url(resolve(request)),
      error: (cause, line, at = file) => {
        const place = line ? `${this.files.display(at)}:${line}` : this.files.display(at);
        const source = at === file ? text : undefined;
        const frame = line ? `\n${codeFrame(source ?? this.files.read(at), line)}` : '';
        this.#fault ??= new HtmlweaveError(`${place}: ${messageOf(cause)}${frame}`, { cause });
        return this.#fault;
      },
    };
  }

  /** A partial sees the variables of the template that includes it, and `data` on top. */
  #include(file: string, engine: Engine, data: TemplateData | undefined): string {
    if (this.#stack.length > MAX_INCLUDE_DEPTH)
      throw new RangeError(`includes are nested more than ${MAX_INCLUDE_DEPTH} deep.`);
    const merged = { ...this.#stack.at(-1), ...data };
    this.#stack.push(merged);
    try {
      const render = this.#compile(file, engineFor(file, undefined, engine));
      const html = render instanceof Promise ? render : render(merged);
      if (typeof html === 'string') return html;
      throw new HtmlweaveError(`${this.files.display(file)} gave ${show(html)}. A partial must give a string at once.`);
    } finally {
      this.#stack.pop();
    }
  }

  #cycleError(error: unknown): Error | undefined {
    const tooDeep = /nested more than|Maximum call stack/.test(messageOf(this.#fault ?? error));
    const cycle = tooDeep ? findCycle(this.#references) : undefined;
    if (!cycle) return undefined;
    const names = cycle.map((file) => this.files.display(file)).join(' -> ');
    return new HtmlweaveError(
      `these templates include each other in a cycle: ${names}. Remove one of the includes, or give it a condition that ends.`,
    );
  }
}

function checkRender(render: unknown): Render {
  if (typeof render === 'function') return render as Render;
  throw new HtmlweaveError(
    `the engine returned ${show(render)}. It must compile: (source, context) => (data) => html.`,
  );
}
