import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Host } from '../model/bundler.ts';
import type { ResolvedOptions } from '../model/config.ts';
import type { Disk } from '../model/disk.ts';
import { HtmlweaveError, show } from '../model/errors.ts';
import type { Render, TemplateChoice, TemplateData, TemplateScope } from '../model/template.ts';
import { defaultPage } from './default-page.ts';
import { lodash } from './engines/lodash.ts';
import { faultsOf } from './fault.ts';
import type { Linker } from './linker.ts';
import { findBlocks, mentions } from './lodash-code.ts';
import { parseRequest, type TemplateRequest } from './request.ts';
import { isTemplateText } from './template-content.ts';
import { TemplateFiles } from './template-files.ts';

interface Known {
  request: TemplateRequest;
  /** A plain template, and the files that it was read through. */
  plain?: { render: Render; files: string[] };
  isEmpty?: boolean;
}

/** Compiles each template once, and renders it for one page at a time. */
export class Templates {
  readonly files: TemplateFiles;
  /** What `template: 'auto'` means, if it exists. */
  readonly defaultFile: string;
  readonly #host: Host;
  #linker: Linker | undefined;
  /** What this build has found out about each `template` option, which a thousand pages may share. */
  readonly #known = new WeakMap<Disk, Map<string | undefined, Known>>();

  constructor(host: Host, disk: Disk) {
    this.#host = host;
    this.defaultFile = path.join(host.root, 'src', 'index.ejs');
    this.files = new TemplateFiles(host.root, disk);
  }

  choose({ template, templateContent }: ResolvedOptions): TemplateChoice {
    if (templateContent !== false) return { request: undefined };
    if (template !== 'auto') return { request: template };
    return { request: this.files.stamps.kind(this.defaultFile) === 'file' ? this.defaultFile : undefined };
  }

  /** The file that a template's relative references start from. */
  fileOf(choice: TemplateChoice): string {
    return this.#lookUp(choice).request.file;
  }

  /** An empty file is most often one that was not saved. `templateContent: ''` says that it is meant. */
  warnIfEmpty(choice: TemplateChoice, page: { warn(message: string): void }): void {
    if (choice.request === undefined) return;
    const known = this.#lookUp(choice);
    const { file } = known.request;
    known.isEmpty ??=
      this.files.stamps.isFile(file) && statSync(file).size < 100 && readFileSync(file, 'utf8').trim() === '';
    if (!known.isEmpty) return;
    page.warn(
      `the template ${this.files.display(file)} is empty. Write the page in it, or set templateContent: '' for a page of tags alone.`,
    );
  }

  async render(
    choice: TemplateChoice,
    options: ResolvedOptions,
    data: TemplateData,
    scope: TemplateScope,
  ): Promise<string> {
    const plain = options.engine || choice.loaded ? undefined : this.#lookUp(choice).plain;
    // Finding the compiled template anew for each of a thousand pages would add nearly a tenth to our time.
    if (plain) {
      for (const file of plain.files) scope.watch(file);
      return plain.render(data);
    }
    this.files.scope = scope;
    this.files.encoding = undefined;
    try {
      const html: unknown = await this.#run(choice, options, data);
      if (typeof html === 'string') return html;
      throw new HtmlweaveError(`the template returned ${show(html)}. It must return a string.`);
    } finally {
      this.files.scope = undefined;
      this.#linker?.finish();
    }
  }

  #lookUp({ request }: TemplateChoice): Known {
    const { root, stamps } = this.files;
    if (!this.#known.has(stamps)) this.#known.set(stamps, new Map());
    const byRequest = this.#known.get(stamps) as Map<string | undefined, Known>;
    if (!byRequest.has(request))
      byRequest.set(request, { request: parseRequest(request ?? 'templateContent', root, stamps) });
    return byRequest.get(request) as Known;
  }

  async #run(choice: TemplateChoice, options: ResolvedOptions, data: TemplateData): Promise<unknown> {
    const { engine } = options;
    const known = this.#lookUp(choice);
    const { request } = known;
    const { file } = request;
    if (choice.loaded) return (await this.#link()).renderLoaded(choice.loaded, file, data);

    let text: string | undefined;
    if (choice.request === undefined) {
      const content = await options.templateContent;
      if (content === false) return defaultPage(options.title);
      if (typeof content === 'function') return content(data);
      if (typeof content !== 'string' || !(engine || isTemplateText(content, data))) return content;
      text = content;
    } else if (!this.files.exists(file)) {
      throw new HtmlweaveError(
        `the template ${show(choice.request)} was not found at ${file}. Check the path; it starts from ${this.files.root}.`,
      );
    }
    const isLodash = !engine && !request.loaders && (text !== undefined || /\.(?:html?|ejs)$/i.test(file));
    const plain = isLodash ? this.#plain(file, text) : undefined;
    if (plain && text === undefined)
      known.plain = { render: plain, files: [...new Set([file, this.files.realPath(file)])] };
    return plain ? plain(data) : (await this.#link()).render(request, engine, data, text);
  }

  /** Most templates are in the lodash dialect and refer to no other file, so they need not load the linker. */
  #plain(file: string, text: string | undefined): Render | undefined {
    return this.files.compiled('plain', file, text, (source) =>
      mentions(findBlocks(source), '(?:include|require)')
        ? undefined
        : lodash(source, { file, error: faultsOf(this.files, file, text) }),
    );
  }

  async #link(): Promise<Linker> {
    this.#linker ??= new (await import('./linker.ts')).Linker(this.files, this.#host);
    return this.#linker;
  }
}
