import { isUtf8 } from 'node:buffer';
import path from 'node:path';
import { type Bundle, type Content, type Entry, entriesOf, type PageInfo } from '@htmlweave/core/adapter';
import type { ChunkGraph, Generation } from '@htmlweave/rollup/adapter';
import type { Plugin, ResolvedConfig } from 'vite';
import { builtUrls, isRelativeBase } from '../built-urls.ts';
import { ViteGraph } from '../chunk-graph.ts';
import { isHtml, modeOf } from '../host.ts';
import { mendRelativeUrls } from '../html/added-urls.ts';
import type { Transform } from '../html/transform.ts';
import { addToManifest, removeCssEntries } from '../manifest.ts';
import { withoutMarks } from '../native/hidden.ts';
import type { NativePage } from '../native/native-page.ts';
import type { NativePages } from '../native/native-pages.ts';
import { resultOf } from '../native/result.ts';
import type { PublicTemplates } from '../public-templates.ts';
import { servedName } from '../serve/routes.ts';
import { HandOver, type Wait } from './hand-over.ts';
import { HeldPages } from './held-pages.ts';

interface Parts {
  hookPlugins: Plugin[];
  natives: NativePages;
  templates: PublicTemplates;
  /** Given if other plugins are to have the pages before they are finished. */
  wait: Wait | undefined;
}

interface Current {
  graph: ChunkGraph;
  /** The files of each HTML module, by its id. */
  pages: Map<string, Entry>;
  held: HeldPages;
}

/** Describes each of Vite's outputs to the core. */
export class Outputs {
  readonly plugin: Plugin;
  /** The files of plugin-legacy's own output, which pages refer to. */
  readonly legacyFiles: Set<string> = new Set();
  readonly #config: ResolvedConfig;
  readonly #parts: Parts;
  readonly #graph: ViteGraph;
  /** Of the output that is being generated. */
  #current: Current | undefined;

  constructor(config: ResolvedConfig, parts: Parts) {
    this.#config = config;
    this.#parts = parts;
    this.#graph = new ViteGraph(config.build.cssCodeSplit);
    this.plugin = this.#graph.plugin;
  }

  /** Adds what must happen before and after the adapter's `generateBundle`. */
  attachTo(plugin: Plugin): Plugin {
    const hook = plugin.generateBundle as Exclude<Plugin['generateBundle'], CallableFunction | undefined>;
    const self = this;
    return {
      ...plugin,
      generateBundle: {
        ...hook,
        async handler(output, files, isWrite) {
          const held = self.#start({ context: this, output, files } as unknown as Generation);
          await hook.handler.call(this, output, files, isWrite);
          held.clear();
        },
      },
    };
  }

  graphOf(generation: Generation): ChunkGraph {
    return this.#current?.graph ?? this.#graph.complete(generation.files);
  }

  describe(given: Bundle, generation: Generation): Bundle {
    const config = this.#config;
    const { natives, templates, hookPlugins, wait } = this.#parts;
    const { graph, pages, held } = this.#current as Current;
    const handOver = wait && new HandOver(held, wait, generation);
    const files = handOver?.addTo(held.hideIn(given)) ?? held.hideIn(given);
    if (!config.build.cssCodeSplit) removeCssEntries(given, config);

    const changesEveryPage = hookPlugins.length > 0 || config.html?.cspNonce || config.build.chunkImportMap;
    let loaded: Promise<Transform> | undefined;
    const transform: Transform = async (html, page) => {
      loaded ??= import('../html/transform.ts').then((module) =>
        module.pageTransform(config, hookPlugins, bundle, generation),
      );
      return (await loaded)(html, page);
    };
    const share = async (before: string, page: PageInfo, hasWork: boolean): Promise<string> => {
      const native = natives.get(page.name);
      const draft = hasWork ? await transform(before, page) : before;
      const fileName = native ? path.posix.relative(config.root, native.id) : servedName(page.name);
      const html = await handOver?.pass(draft, fileName, page);
      if (html === undefined && page.plugin.options.plugins?.length) {
        bundle.warn(
          `[htmlweave] ${page.name}: another Vite plugin took the page out of the bundle, so a copy that it makes does not get the page's plugins.`,
        );
      }
      const mends = html !== undefined && isRelativeBase(config) && isHtml(page.name);
      return mends ? mendRelativeUrls(native?.given ?? before, html, page.name, bundle) : (html ?? draft);
    };

    const bundle: Bundle = {
      ...files,
      ...builtUrls(files, config),
      hasAsset: (name) => files.hasAsset(name) || this.legacyFiles.has(name),
      minify: modeOf(config) === 'production' && 'safe',
      emitFile(file, read) {
        const name = given.emitFile(file, file.endsWith('.css') ? () => asText(read()) : read);
        addToManifest(given, config, file, name);
        return name;
      },
      nativePage: (name, urlOf) =>
        resultOf(natives.get(name) as NativePage, urlOf, {
          config,
          bundle,
          graph,
          pages,
          read: (fileName) => held.read(fileName),
        }),
      transformPage(text, page) {
        const html = page.native ? withoutMarks(text) : text;
        templates.note(page);
        const hasWork = Boolean(changesEveryPage) || page.parts.some(hasWorkForVite);
        if (handOver) return share(html, page, hasWork);
        return hasWork ? transform(html, page) : html;
      },
    };
    return bundle;
  }

  #start({ files, output, context }: Generation): HeldPages {
    const { natives } = this.#parts;
    const graph = this.#graph.complete(files);
    const ids = new Set(natives.ids());
    const chunks = [...graph.chunks.values()].filter(({ facadeModuleId }) => ids.has(facadeModuleId ?? ''));
    const roots = new Map(chunks.map((chunk) => [chunk.facadeModuleId as string, chunk]));
    const pages = entriesOf(graph, roots, { format: output.format, exists: (name) => name in files });
    this.#current = { graph, pages, held: new HeldPages({ files, output, context }, natives, this.#config.root) };
    return this.#current.held;
  }
}

/** Vite's own stylesheets are strings, and plugins count on that. */
function asText(content: Content): Content {
  return typeof content === 'string' || !isUtf8(content) ? content : Buffer.from(content).toString();
}

/** A placeholder or an import map. One expression for both takes many times as long. */
function hasWorkForVite(html: string): boolean {
  const first = html.indexOf('%');
  return (first !== -1 && /%[A-Za-z_]\w*%/.test(html.slice(first))) || /importmap/.test(html);
}
