import { lstatSync } from 'node:fs';
import path from 'node:path';
import { type EarlyPage, HtmlweaveError, samePath } from '@htmlweave/core/adapter';
import { normalizePath, type Plugin, type ResolvedConfig, type Rollup, version } from 'vite';
import { isHtml } from '../host.ts';
import type { LastPreHook } from '../html/last-pre-hook.ts';
import { pathIn } from '../html/references.ts';
import { configuredInputs, isSingleChunk, outputsOf, skipOtherInputs } from '../inputs.ts';
import { servedName } from '../serve/routes.ts';
import { NativePage } from './native-page.ts';

/** Later releases only warn of what their parser finds. */
const REFUSES_LOOSE_MARKUP = /^(?:6|7\.[01])\./.test(version);

/** The pages that Vite builds as its own HTML inputs, with no need of a file on disk. */
export class NativePages {
  readonly plugin: Plugin;
  readonly #config: ResolvedConfig;
  readonly #lastPreHook: LastPreHook;
  /** By the page's name. */
  readonly #pages = new Map<string, NativePage>();
  readonly #byId = new Map<string, NativePage>();
  /** Vite's HTML modules whose result is not a page as it stands. While watching, it writes those of past builds too. */
  readonly #ids = new Set<string>();
  readonly #chunkNames = new Map<string, string>();
  #context: Rollup.PluginContext | undefined;

  constructor(config: ResolvedConfig, lastPreHook: LastPreHook) {
    this.#config = config;
    this.#lastPreHook = lastPreHook;
    const filter = { id: /\.html$/ };
    const self = this;
    this.plugin = {
      name: 'htmlweave:native',
      buildStart() {
        self.#context = this;
        self.#pages.clear();
        self.#byId.clear();
        self.#chunkNames.clear();
      },
      resolveId: { order: 'pre', filter, handler: (id) => (this.#byId.has(id) ? id : null) },
      load: {
        order: 'pre',
        filter,
        handler(id) {
          self.#context = this;
          return self.#ids.has(id) ? (self.#byId.get(id)?.html ?? '') : null;
        },
      },
      // Rollup would skip Vite's transform for a text that it has seen, and with it the hooks.
      ...{
        shouldTransformCachedModule: { order: 'pre', handler: ({ id }: { id: string }) => this.#ids.has(id) || null },
      },
    };
  }

  /** For other plugins' hooks. */
  get context(): Rollup.PluginContext | undefined {
    return this.#context;
  }

  /** `Setup.takePage`. */
  take(html: string, page: EarlyPage): string | undefined {
    const config = this.#config;
    const { name, plugin } = page;
    const id = this.#idOf(name);
    const { sources } = plugin.options;
    const isAskedFor = typeof sources === 'object' && sources.native;
    const obstacle = this.#obstacle(id, html, page);
    if (obstacle !== undefined && isAskedFor)
      throw new HtmlweaveError(`sources.native is true, but ${obstacle}. Remove the one or the other.`);
    // vite-plugin-singlefile turns code splitting off later, and this is the only sign of it so far.
    const mayNeedOneInput = !config.build.cssCodeSplit && Boolean(plugin.options.entry);
    if (obstacle !== undefined || (mayNeedOneInput && !isAskedFor)) return undefined;
    const { html: inputs, scripts } = configuredInputs(config);
    const isListed = inputs.includes(id) || inputs.length + scripts.length === 0;
    if (isListed) skipOtherInputs(plugin);
    const { entry, chunks, plugins } = plugin.options;
    const entryFiles = [...[entry || []].flat(), ...(chunks.length > 0 ? scripts : [])];
    const native = new NativePage(id, html, page, {
      config,
      merges: !config.build.cssCodeSplit || isSingleChunk(config),
      entryFiles: entryFiles.map((file) => path.resolve(config.root, file)),
      getsScripts: entryFiles.length > 0 || Boolean(plugins?.length),
    });
    // A page that plain Vite could build has the name that it would have there. Any other's script keeps its own.
    const isVites = isListed && !entry && samePath(id, page.template);
    this.#chunkNames.set(id, path.posix.parse(pathIn((!isVites && native.firstScript) || id)).name);
    this.#pages.set(name, native);
    this.#byId.set(id, native);
    this.#ids.add(id);
    this.#lastPreHook.set(id, async (text) =>
      this.#context && this.#byId.get(id) === native ? native.beforeVite(text, this.#context) : text,
    );
    return native.marked;
  }

  /** Call for each page on the shared path. Its template may still be in `input`, where it would take the page's name. */
  noteShared({ name, template, plugin }: EarlyPage): void {
    const inputs = configuredInputs(this.#config).html;
    if (inputs.length === 0) return;
    const id = this.#idOf(name);
    if (!inputs.includes(id) || !samePath(id, template)) return;
    this.#ids.add(id);
    skipOtherInputs(plugin);
  }

  get(pageName: string): NativePage | undefined {
    return this.#pages.get(pageName);
  }

  /** Whether a file of the output is what Vite made of one of our modules. */
  owns(fileName: string): boolean {
    return fileName.endsWith('.html') && this.#ids.has(path.posix.join(this.#config.root, fileName));
  }

  /** The names that Vite gives to those files. */
  fileNames(): string[] {
    return [...this.#ids].map((id) => path.posix.relative(this.#config.root, id));
  }

  /** The modules of this build's pages. */
  ids(): string[] {
    return [...this.#byId.keys()];
  }

  /** Input name to module id. `taken` are the names of the other entries. */
  inputs(taken: ReadonlySet<string>): Record<string, string> {
    const inputs: Record<string, string> = {};
    for (const [id, wanted] of this.#chunkNames) {
      const base = wanted.replace(/[^\p{L}\p{N}_.@+-]/gu, '_');
      let name = base;
      for (let number = 2; taken.has(name) || Object.hasOwn(inputs, name); number++) name = `${base}${number}`;
      inputs[name] = id;
    }
    return inputs;
  }

  /** Vite names its output after this, starts relative URLs from it, and gives it to hooks as the page's path. */
  #idOf(pageName: string): string {
    const name = servedName(pageName).replace(/[#*?]/g, '_');
    return normalizePath(path.join(this.#config.root, name.endsWith('.html') ? name : `${name}.html`));
  }

  /** Why Vite cannot build the page, if it cannot. */
  #obstacle(id: string, html: string, { name, template, plugin: { options } }: EarlyPage): string | undefined {
    const config = this.#config;
    const { html: inputs, scripts } = configuredInputs(config);
    if (!isHtml(name)) return 'the page is not HTML';
    if (REFUSES_LOOSE_MARKUP && hasLooseMarkup(html))
      return 'this release of Vite refuses server code and faulty markup';
    if (typeof options.sources === 'object' && (options.sources.attributes || options.sources.filter))
      return 'Vite knows nothing of sources.attributes and sources.filter';
    if (options.hash) return "the hash option cannot change the URLs that Vite's own chunks import";
    if (outputsOf(config).some(({ format = 'es' }) => !/^(?:es|esm|module|system)$/.test(format)))
      return 'Vite loads every script as a module, and the output has another format';
    if (isSingleChunk(config) && (options.entry || scripts.length > 0))
      return 'the output is a single chunk, and the page has an entry besides its template';
    if (this.#byId.has(id) || (inputs.includes(id) && !samePath(id, template)))
      return `another page is built as ${path.relative(config.root, id)}`;
    return lstatSync(template, { throwIfNoEntry: false })?.isSymbolicLink() ? 'the template is a symlink' : undefined;
  }
}

/** A `<` that starts no tag, as in `1 < 2` or a server's code; other code in a tag; or something that is never closed. */
function hasLooseMarkup(html: string): boolean {
  const markup = html.replace(/<(script|style)\b.*?<\/\1|<!--.*?-->/gis, '');
  return /<(?![a-z!/])|<[a-z][^<>]*\{[{%]|<(?:!--|script\b|style\b)|="[^"]*$/i.test(markup);
}
