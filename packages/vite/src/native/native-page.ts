import path from 'node:path';
import { createHtmlTagObject, Markup, type MarkupElement, renderTag } from '@htmlweave/core';
import { type EarlyPage, samePath } from '@htmlweave/core/adapter';
import { serverCode } from '@htmlweave/core/internal/templates';
import { normalizePath, type ResolvedConfig, type Rollup } from 'vite';
import { isRelativeBase } from '../built-urls.ts';
import { encodePath } from '../host.ts';
import { envFiller } from '../html/built-in-steps.ts';
import { isLocal, localUrls, mapUrls, pathIn, urlAttributes } from '../html/references.ts';
import {
  fileAt,
  hasServerCode,
  isBetween,
  isDeferred,
  isMergedLink,
  isMergedScript,
  leftToSources,
  type Setting,
} from './division.ts';
import { HiddenElements, MARK } from './hidden.ts';

/** Where the page's script was written. */
const PLACE = '<!--htmlweave-script-->';

type Context = Pick<Rollup.PluginContext, 'resolve' | 'addWatchFile'>;

interface Facts {
  config: ResolvedConfig;
  merges: boolean;
  entryFiles: string[];
  /** Generated tags or plugins may add scripts, which run before one that the body has. */
  getsScripts: boolean;
}

/** One page on its way through Vite's HTML plugin. */
export class NativePage {
  /** Vite builds it as if it were this file: the page's name, in the project root. */
  readonly id: string;
  readonly html: string;
  /** The text for the core, with `MARK` on the elements that are left to it. */
  readonly marked: string;
  /** The URL of the first script that Vite merges. */
  readonly firstScript: string | undefined;
  /** The text that Vite builds, once the `pre` hooks have run. */
  given: string | undefined;
  /** The modules that Vite merges into the page's script and stylesheet. */
  readonly modules: Array<{ id: string; isStyle: boolean }> = [];
  readonly #setting: Setting;
  readonly #getsScripts: boolean;
  /** Those elements, by how they are written. */
  readonly #left: Set<string>;
  readonly #hidden = new HiddenElements();
  #attributes: Record<string, string> = {};

  constructor(id: string, html: string, { name, template, plugin }: EarlyPage, { getsScripts, ...facts }: Facts) {
    this.id = id;
    this.html = html;
    this.#getsScripts = getsScripts;
    const folder = path.dirname(template);
    const isRebased = name.startsWith('../') || plugin.options.base !== false;
    this.#setting = {
      ...facts,
      folder,
      moved: !samePath(folder, path.dirname(id)),
      ownUrls: plugin.userOptions.publicPath !== undefined || (isRebased && isRelativeBase(facts.config)),
    };
    const filled = this.#readable(html);
    const markup = new Markup(filled);
    const all = markup.find();
    const left = leftToSources(filled, all, this.#setting);
    const merged = all.filter((element) => isMergedScript(element, this.#setting) && !left.includes(element));
    this.firstScript = merged.find(({ attributes }) => attributes.src)?.attributes.src;
    for (const element of left) element.setAttribute(MARK, true);
    this.#left = new Set(left.map(keyOf));
    this.marked = serverCode.unmask(markup.toString());
  }

  /** Call with the text that other plugins' `pre` hooks have left. Returns the text for Vite to build. */
  async beforeVite(text: string, context: Context): Promise<string> {
    const html = this.#readable(text);
    const markup = new Markup(html);
    const all = markup.find();
    const scripts: MarkupElement[] = [];
    for (const element of all) {
      if ('vite-ignore' in element.attributes) continue;
      const isScript = isMergedScript(element, this.#setting);
      const isMerged = isScript || isMergedLink(element, this.#setting);
      const isLeft = this.#left.has(keyOf(element)) || hasServerCode(element, this.#setting);
      if (isLeft || (isMerged && !(await this.#noteModule(element, context)))) this.#hidden.hide(element);
      else {
        if (this.#setting.moved) this.#leadToTemplate(element);
        if (isScript) scripts.push(element);
        if (!isMerged && this.#setting.config.build.watch) this.#watchAssets(element, context);
      }
    }

    this.#attributes = Object.assign({}, ...scripts.map(({ attributes }) => attributes));
    const last = scripts.at(-1);
    const headEnd = Math.max(0, html.search(/<\/head>|<body[\s>]/i));
    const overtakes = (other: MarkupElement): boolean =>
      isDeferred(other) && !scripts.includes(other) && isBetween(other.position, last?.position ?? 0, headEnd);
    if (last && (this.#getsScripts || all.some(overtakes))) last.insertAfter(PLACE);
    this.given = serverCode.unmask(markup.toString());
    return this.given;
  }

  /** Puts back what Vite dropped. `urls` leads from Vite's URL for each of its scripts and stylesheets to the page's. */
  afterVite(built: string, urls: Map<string, string>): string {
    const html = this.#hidden.restore(serverCode.mask(built));
    const markup = new Markup(html);
    const { src, type, async, integrity, ...written } = this.#attributes;
    const moving: string[] = [];
    for (const element of markup.find('script', 'link')) {
      const name = element.tagName === 'script' ? 'src' : 'href';
      const url = urls.get(element.attributes[name] ?? '');
      if (url === undefined) continue;
      const changes = { ...(name === 'src' && written), ...(url !== element.attributes[name] && { [name]: url }) };
      if (name === 'src' && html.includes(PLACE)) {
        moving.push(renderTag(createHtmlTagObject('script', asWritten({ ...element.attributes, ...changes }))));
        element.replaceWith('');
      } else for (const [key, value] of Object.entries(asWritten(changes))) element.setAttribute(key, value);
    }
    return serverCode.unmask(markup.toString().replace(PLACE, () => moving.join('')));
  }

  /** Vite fills in its variables a moment later, and warns of unknown names then. */
  #readable(html: string): string {
    return serverCode.mask(html.includes('%') ? envFiller(this.#setting.config)(html, () => {}) : html);
  }

  /** False if the element leads nowhere. `sources` then says so, with the template's line. */
  async #noteModule(element: MarkupElement, context: Context): Promise<boolean> {
    const [url] = localUrls(element, this.#setting.config);
    if (url === undefined) return true;
    const file = fileAt(url, this.#setting);
    const id = file ? normalizePath(file) : (await context.resolve(this.#fromPage(url), this.id))?.id;
    if (id !== undefined) this.modules.push({ id, isStyle: element.tagName === 'link' });
    return id !== undefined;
  }

  /** Before version 8, Vite does not watch the images of a page. */
  #watchAssets(element: MarkupElement, context: Context): void {
    for (const url of localUrls(element, this.#setting.config)) {
      const file = fileAt(url, this.#setting);
      if (file) context.addWatchFile(file);
    }
  }

  #leadToTemplate(element: MarkupElement): void {
    for (const name of urlAttributes(element, this.#setting.config)) {
      const value = element.attributes[name] as string;
      const changed = mapUrls(name, value, (url) => this.#fromPage(url));
      if (changed !== value) element.setAttribute(name, changed);
    }
  }

  /** Vite looks for a relative URL beside the page, and not beside the template. */
  #fromPage(url: string): string {
    const { folder, moved } = this.#setting;
    const isRelative = moved && isLocal(url) && !url.startsWith('/');
    if (!isRelative || !(url.startsWith('.') || fileAt(url, this.#setting))) return url;
    const way = path.posix.join(normalizePath(path.relative(path.dirname(this.id), folder)), pathIn(url));
    return `${way.startsWith('../') ? '' : './'}${way.includes('%') ? encodePath(way) : way}${/[?#].*/s.exec(url) ?? ''}`;
  }
}

function keyOf({ tagName, attributes, text }: MarkupElement): string {
  return JSON.stringify([tagName, attributes, text]);
}

function asWritten(attributes: Record<string, string>): Record<string, string | true> {
  return Object.fromEntries(Object.entries(attributes).map(([name, value]) => [name, value || true]));
}
