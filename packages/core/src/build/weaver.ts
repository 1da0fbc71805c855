import { CreatedEntries } from '../entries/created-entries.ts';
import { findEntryFile } from '../entries/find-entry-file.ts';
import { errorAt } from '../errors.ts';
import { portablePlugins } from '../hooks/hooks.ts';
import { nameOf, PageList } from '../options/page-list.ts';
import type { Instance } from '../options/types.ts';
import type { Page } from '../page/page.ts';
import { targetsOf } from '../page/page-names.ts';
import type { SourceFinder } from '../sources/discover.ts';
import { loadSources } from '../sources/load-sources.ts';
import { Templates } from '../templates/templates.ts';
import { FileStamps } from './file-stamps.ts';
import type { Bundle, CreatedEntry, Host, Setup } from './model.ts';
import { Output } from './output.ts';
import { PageCache } from './page-cache.ts';
import { PageRenderer } from './render-pages.ts';
import { watchPath } from './watch-paths.ts';

/** The pages of one build, known before anything is bundled. */
export interface Plan {
  /** For the adapter to add to the bundler's entries. */
  entries: CreatedEntry[];
  /** Faults in the options. `render` reports them too, and leaves out the pages that have them. */
  errors: Error[];
  /** Each page's options. */
  pages: Instance[];
  /** Some page counts on the bundler's entries: it has no scripts of its own, or names one of their files. */
  usesDeclared: boolean;
  /** A plugin wants `render` to wait for the bundler's last change to its files. */
  finalAssets: boolean;
  /** The pages' file names, with their hash placeholders, for a server to route by. Throws if one is faulty. */
  filenames(outputPath: string): string[];
  /** Emits the pages, or only the one of `filenames` that is given. Call it once for each output. */
  render(bundle: Bundle, only?: string): Promise<Rendered>;
}

export interface Rendered {
  /** For the adapter to report as the bundler's own. */
  errors: Error[];
  /** Final name to text. */
  pages: ReadonlyMap<string, string>;
  /** Pages that the last build wrote to this folder and this one does not have. */
  removed: string[];
}

/** What planning has gathered. */
interface Draft {
  pages: Page[];
  created: CreatedEntries;
  errors: Error[];
  files: FileStamps;
  watched: Set<string>;
}

/** Makes the pages of every plugin instance in one bundler config, so that they share all work. */
export class Weaver {
  readonly #host: Host;
  readonly #lists: PageList[] = [];
  readonly #templates: Templates;
  #finder: SourceFinder | undefined;
  readonly #caches = new Map<string, PageCache>();
  /** Templates keep state while they render, so outputs and requests take turns. */
  #turn: Promise<unknown> = Promise.resolve();

  constructor(host: Host) {
    this.#host = host;
    this.#templates = new Templates(host.root);
  }

  add(instance: Instance): void {
    this.#lists.push(new PageList(instance, this.#host));
  }

  plan(setup: Setup): Promise<Plan> {
    return this.#inTurn(() => this.#plan(setup));
  }

  async #plan(setup: Setup): Promise<Plan> {
    const files = new FileStamps();
    this.#templates.files.stamps = files;
    const created = new CreatedEntries(this.#host.root, setup.declared);
    const draft: Draft = { pages: [], created, errors: [], files, watched: new Set() };
    const { pages, errors, watched } = draft;

    for (const list of this.#lists) {
      try {
        const listed = list.list(files);
        for (const plugin of Array.isArray(listed) ? listed : await listed) this.#addPage(plugin, draft);
      } catch (error) {
        errors.push(error as Error);
      }
      if (list.watched.size > 0) for (const file of list.watched.keys()) watched.add(file);
    }

    if (setup.loadTemplates) {
      const loadable = pages.filter(({ plugin, template }) => template.request && !plugin.options.engine);
      const loaded = await setup.loadTemplates([
        ...new Set(loadable.map(({ template }) => template.request as string)),
      ]);
      for (const { template } of loadable) template.loaded = loaded.get(template.request as string);
    }
    for (const page of pages) {
      if (page.plugin.options.sources && !setup.serving) {
        this.#finder ??= new (await loadSources()).SourceFinder(this.#templates);
        page.sources = await this.#finder.find(page, setup, created, watched);
      }
      if (page.entries.length > 1 || page.sources?.entries.size)
        created.meet([...page.entries, ...(page.sources?.entries.values() ?? [])]);
    }
    // Folders wait for the rendering, which knows the output folder, unless the build may stop before that.
    for (const file of watched) {
      if (setup.serving) setup.watch(file, files.kind(file));
      else if (errors.length > 0 || files.kind(file) !== 'folder')
        watchPath(file, setup, files, [...this.#caches.keys()]);
    }

    return {
      entries: [...created.byName.values()],
      errors,
      pages: pages.map(({ plugin }) => plugin),
      usesDeclared:
        created.reusesDeclared || pages.some(({ plugin, sources }) => !plugin.options.entry && !sources?.hasScripts),
      finalAssets: pages.some(({ plugin }) => portablePlugins(plugin.options).some(({ finalAssets }) => finalAssets)),
      filenames(outputPath) {
        const declared = [...setup.declared.keys()];
        return pages.flatMap((page) => targetsOf(page, declared, outputPath).map(({ outputName }) => outputName));
      },
      render: (bundle, only) =>
        this.#inTurn(async () => {
          // A server renders long after it planned.
          this.#templates.files.stamps = setup.serving ? new FileStamps() : files;
          const cache = this.#cacheFor(bundle);
          const seen = cache.startBuild(
            bundle.watching ? this.#guardWatches(bundle, files) : bundle,
            created.byName.keys(),
          );
          const output = new Output(seen, this.#host, setup, this.#templates.files.stamps);
          for (const file of watched) if (files.kind(file) === 'folder') output.watch(file);
          return this.#render(output, cache, draft, only);
        }),
    };
  }

  #addPage(plugin: Instance, { pages, created, errors, files, watched }: Draft): void {
    const { entry } = plugin.options;
    try {
      const sources = entry
        ? [entry].flat().map((request) => findEntryFile(request, this.#host.root, files, watched))
        : [];
      const template = this.#templates.choose(plugin.options);
      pages.push({ plugin, template, entries: sources.map((file) => created.add(file)) });
    } catch (error) {
      errors.push(errorAt(nameOf(plugin.options, 'options'), error));
    }
  }

  #guardWatches(bundle: Bundle, files: FileStamps): Bundle {
    const outputs = [...this.#caches.keys()];
    return Object.assign(Object.create(bundle), { watch: (file: string) => watchPath(file, bundle, files, outputs) });
  }

  #cacheFor({ outputPath, watching }: Bundle): PageCache {
    const cache = this.#caches.get(outputPath) ?? new PageCache();
    if (watching) this.#caches.set(outputPath, cache);
    return cache;
  }

  async #render(
    output: Output,
    cache: PageCache,
    { pages, created, errors: planErrors }: Draft,
    only?: string,
  ): Promise<Rendered> {
    const { watching } = output.bundle;
    const renderer = new PageRenderer(output, this.#templates, cache, created.byName);
    for (const target of renderer.targets(pages)) {
      const rendering = only === undefined || target.outputName === only ? renderer.emit(target) : undefined;
      if (rendering) await rendering;
    }
    output.finish();

    const errors = [...planErrors, ...renderer.errors()];
    // After a failure, a page may be absent only because it could not be listed.
    const absent = [...cache.written].filter((name) => !output.pages.has(name));
    if (watching) cache.written = new Set([...output.pages.keys(), ...(errors.length > 0 ? absent : [])]);
    return { errors, pages: output.pages, removed: errors.length > 0 ? [] : absent };
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#turn.then(work);
    this.#turn = result.then(ignore, ignore);
    return result;
  }
}

function ignore(): void {}
