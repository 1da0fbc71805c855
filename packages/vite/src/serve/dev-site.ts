import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type Bundle, type Content, type Host, type Instance, Weaver } from '@htmlweave/core/adapter';
import { loadCompat, renderServed } from '@htmlweave/rollup/adapter';
import type { ViteDevServer } from 'vite';
import { encodePath, isHtml, VITE } from '../host.ts';
import type { LastPreHook } from '../html/last-pre-hook.ts';
import { isFile } from '../is-file.ts';
import { asSourceHtml } from './dev-html.ts';
import { DevTransform } from './dev-transform.ts';
import { type Listing, listPages, outputPathOf } from './listing.ts';
import { nameAt, servedName } from './routes.ts';
import { DENIED, SourceFiles } from './source-files.ts';
import { WatchedFiles } from './watched-files.ts';

/** The pages of a dev server, and the files that come with them. Each page is rendered when it is asked for. */
export class DevSite {
  /** As of the last request for a page, or the last change. */
  listing: Promise<Listing>;
  readonly #server: ViteDevServer;
  readonly #host: Host;
  readonly #weaver: Weaver;
  readonly #sources: SourceFiles;
  readonly #watched: WatchedFiles;
  /** What plugins have emitted since the last change, and the pages that have had their chance to. */
  readonly #assets = new Map<string, Content>();
  readonly #rendered = new Set<string>();
  readonly #instances: Instance[];
  readonly #lastPreHook: LastPreHook;
  /** Of the page that is being rendered. */
  #transform: DevTransform | undefined;
  #turn: Promise<unknown> = Promise.resolve();
  #reload: NodeJS.Timeout | undefined;

  constructor(server: ViteDevServer, instances: Instance[], lastPreHook: LastPreHook) {
    this.#server = server;
    this.#instances = instances;
    this.#lastPreHook = lastPreHook;
    this.#host = { ...VITE, root: path.resolve(server.config.root), compat: loadCompat };
    this.#weaver = new Weaver(this.#host);
    for (const instance of instances) this.#weaver.add(instance);
    this.#sources = new SourceFiles(server);
    this.#watched = new WatchedFiles(server, (file, mayBeHot) =>
      mayBeHot ? void this.#checkPages(file) : this.#changed(file),
    );
    this.listing = this.#plan();
  }

  /** Lists the pages anew. This asks the disk, so it is right even where the watcher is off or blind. */
  list(): Promise<Listing> {
    const last = this.listing;
    const next = this.#plan();
    // Requests for modules must go on, whatever becomes of the pages.
    this.listing = next.catch(() => last);
    return next;
  }

  /** A favicon or a file that a plugin emitted. `'denied'` if `server.fs` forbids it. */
  asset({ favicons }: Listing, name: string): { content: Content } | 'denied' | undefined {
    if (name.startsWith(DENIED)) return 'denied';
    const favicon = favicons.get(name);
    if (favicon && isFile(favicon))
      return this.#sources.allows(favicon) ? { content: readFileSync(favicon) } : 'denied';
    const content = this.#assets.get(name);
    return content === undefined ? undefined : { content };
  }

  hasAsset({ favicons }: Listing, name: string): boolean {
    return name.startsWith(DENIED) || this.#assets.has(name) || isFile(favicons.get(name) ?? '');
  }

  hasRendered(name: string): boolean {
    return this.#rendered.has(name);
  }

  /** The text of a page of `listing.pages`, or the errors that stand in its way. */
  render(listing: Listing, name: string, originalUrl?: string): Promise<{ html?: string; errors: Error[] }> {
    const result = this.#turn.then(() => this.#render(listing, name, originalUrl));
    this.#turn = result.catch(() => {});
    return result;
  }

  async #render(listing: Listing, name: string, originalUrl?: string): Promise<{ html?: string; errors: Error[] }> {
    const emitted = new Map<string, Content>();
    this.#transform = new DevTransform(this.#server, this.#lastPreHook, originalUrl);
    const bundle = this.#describe(listing, emitted, this.#transform);
    const { errors, pages } = await renderServed(listing.plan, bundle, this.#host, listing.pages.get(name));
    for (const [asset, content] of emitted) this.#assets.set(asset, content);
    this.#rendered.add(name);
    return { html: [...pages.values()][0], errors: errors.filter((error) => !listing.plan.errors.includes(error)) };
  }

  #plan(): Promise<Listing> {
    return listPages(this.#server, this.#weaver, this.#instances, {
      watch: (file) => this.#watched.watch(file),
      prepare: (html, page) => (isHtml(page.name) && this.#transform?.start(html, page)) || html,
    });
  }

  /** There is no bundle: entries are source modules, and assets only what this rendering emits. */
  #describe({ entries }: Listing, emitted: Map<string, Content>, transform: DevTransform): Bundle {
    const { config } = this.#server;
    const { base } = config;
    const urlOf = (name: string): string => base + encodePath(name);
    return {
      outputPath: outputPathOf(config),
      entries: new Map([...entries].map(([name, id]) => [name, this.#sources.entry(name, id)])),
      minify: false,
      scriptLoading: 'module',
      watching: false,
      hash: () => 'development',
      publicPath: () => base,
      url: urlOf,

      assetNames: () => [...emitted.keys()],
      hasAsset: (name) => emitted.has(name),
      readAsset: (name) => emitted.get(name),
      emitAsset: (name, content) => void emitted.set(name, content),
      emitFile: (file, read) => {
        this.#watched.link(file);
        return this.#sources.nameOf(file, read);
      },
      emitPage() {},
      deleteAsset: (name) => void emitted.delete(name),
      namePage: servedName,
      transformPage: (html, page) => {
        if (!isHtml(page.name)) return html;
        const modules = new Set(page.entries.flatMap(({ js }) => js.map(urlOf)));
        const isEmitted = (url: string): boolean =>
          url.startsWith(base) && emitted.has(nameAt(url.slice(base.length)) ?? '');
        return transform.finish(asSourceHtml(html, { config, modules, isEmitted }));
      },

      watch: (file) => this.#watched.watch(file),
      warn: (message) => config.logger.warnOnce(message),
    };
  }

  async #checkPages(file: string): Promise<void> {
    const before = (await this.listing).plan.pages;
    const after = (await this.list().catch(() => undefined))?.plan.pages;
    if (after?.length !== before.length || after.some((page, index) => page !== before[index])) this.#changed(file);
  }

  /** Saving several files, or a folder of them, is one reload. */
  #changed(file: string): void {
    this.#assets.clear();
    this.#rendered.clear();
    clearTimeout(this.#reload);
    this.#reload = setTimeout(() => {
      const { config, environments } = this.#server;
      void this.list();
      if (config.server.hmr === false) return;
      config.logger.info(`page reload ${path.relative(config.root, file)}`, { timestamp: true });
      environments.client.hot.send({ type: 'full-reload', path: '*' });
    }, 20).unref();
  }
}
