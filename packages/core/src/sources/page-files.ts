/** The files behind one page's URLs, as the build left them. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { MarkupElement } from '../html/markup.ts';
import { templateLine } from '../html/template-line.ts';
import type { Entry } from '../model/entry.ts';
import { codeFrame, HtmlweaveError, lineAt, messageOf, show } from '../model/errors.ts';
import type { PageRun } from '../model/page-run.ts';
import type { Built, SourceKind } from '../model/source.ts';
import type { TemplateLookup } from '../model/template.ts';
import { splitUrl } from '../model/urls.ts';
import type { Located, Locator } from './locate.ts';
import { unmask } from './server-code.ts';

export class PageFiles {
  readonly run: PageRun;
  readonly locator: Locator;
  readonly #html: string;
  readonly #templates: TemplateLookup;

  constructor(html: string, locator: Locator, run: PageRun, templates: TemplateLookup) {
    this.run = run;
    this.locator = locator;
    this.#html = html;
    this.#templates = templates;
  }

  /** A source or a public file. Undefined for a URL to leave alone; one that leads nowhere is reported. */
  locate(url: string, kind: SourceKind, element: MarkupElement, locator: Locator = this.locator): Located | undefined {
    if (this.isOutput(url)) return undefined;
    const found = locator.find(url, kind);
    if (found.status === 'source' || found.status === 'public') return found;
    if (found.status !== 'server' && !this.#isElsewhere(url, locator)) this.#report(url, found, element, locator);
    return undefined;
  }

  /** The template printed one of the build's own URLs. */
  isOutput(url: string): boolean {
    const { publicPath, page } = this.run;
    const isUnderPublicPath =
      url.startsWith(publicPath) && page.sources?.found?.outputUrls.has(url.slice(publicPath.length));
    return this.run.handedOut(url) || isUnderPublicPath === true;
  }

  entryOf(id: string): Entry | undefined {
    const name = this.run.page.sources?.entries.get(id);
    return name === undefined ? undefined : this.run.site.bundle.entries.get(name);
  }

  /** What the bundler made of an asset, or else a copy. With `asFile`, a data URI is written out as one. */
  build(source: Located, asFile: boolean, element: MarkupElement): Built {
    const { run } = this;
    run.depend(`built ${source.id}`);
    const built = run.site.bundle.built?.(source.id);
    const data = asFile && built && 'url' in built && /^data:[^,]*?(;base64)?,(.*)$/s.exec(built.url);
    if (data) {
      const content = data[1] ? Buffer.from(data[2] as string, 'base64') : decodeURIComponent(data[2] as string);
      return { name: run.perform('emitFile', source.file, content) };
    }
    const isFile = run.site.disk.isFile(source.file);
    if (isFile) run.watch(source.file);
    if (built) return built;
    if (isFile || run.site.setup.serving) return { name: run.perform('emitFile', source.file, undefined) };
    throw this.error(
      path.basename(source.id),
      element,
      `the module ${show(source.id)} exports no URL. Have it export one, or name a file.`,
    );
  }

  /** An asset's URL on this page, with what its written URL had after the name. */
  urlOf(built: Built, { suffix }: Located): string {
    const url = 'name' in built ? this.run.plainUrl(built.name) : built.url;
    if (url.startsWith('data:')) return url + suffix.replace(/^[^#]*/, '');
    const query = splitUrl(url)[1];
    if (!query) return url + suffix;
    return url + (suffix.startsWith(query) ? suffix.slice(query.length) : suffix.replace(/^\?/, '&'));
  }

  /** Files of a public folder keep their names, and are served under the public path. */
  publicUrl(url: string): string {
    return this.run.plainUrl(splitUrl(url)[0].slice(1), url.slice(1));
  }

  /** An error at the template's line that has `text`. One that the template computed is shown as rendered. */
  error(text: string, element: MarkupElement, message: string): Error {
    const { page, watched } = this.run;
    const templates = this.#templates;
    const written = templateLine(unmask(text), page, watched, templates);
    if (written) return new HtmlweaveError(`${written.file}:${written.line}: ${message}\n${written.frame}`);
    const file = templates.files.display(templates.fileOf(page.template));
    const line = lineAt(this.#html, element.position);
    return new HtmlweaveError(`${file}:${line} (as rendered): ${message}\n${codeFrame(this.#html, line)}`);
  }

  /** One warning for a template, however many pages have it. */
  warn(text: string, element: MarkupElement, message: string): void {
    this.run.site.once(`warned ${this.locator.origin.file} ${message}`, () =>
      this.run.warn(messageOf(this.error(text, element, message)).split('\n')[0] as string),
    );
  }

  #isElsewhere(url: string, { origin }: Locator): boolean {
    const { run } = this;
    // A dev server has routes, and plugins that will still change the page.
    if (run.site.setup.serving && url.startsWith('/')) return true;
    // Nobody means a file beside a published template, which prints the URLs that its options give.
    if (origin.file.split(path.sep).includes('node_modules')) return true;
    return (run.assetAt(url) ?? run.assetAt(run.publicPath + url.replace(/^\//, ''))) !== undefined;
  }

  #report(url: string, { status, file }: Located, element: MarkupElement, { origin }: Locator): void {
    if (!existsSync(file)) this.run.watch(file);
    const fault = `${show(unmask(url))} was not found at ${file}${origin.resolve ? ', nor by the bundler' : ''}.`;
    if (status === 'missing')
      throw this.error(url, element, `${fault} Mend the path, or add vite-ignore to the tag to leave it as it is.`);
    this.warn(url, element, `${fault} If a server has it, add vite-ignore to the tag.`);
  }
}
