import type { Plan, Setup } from '../model/bundler.ts';
import type { Instance } from '../model/config.ts';
import { errorAt } from '../model/errors.ts';
import type { PlannedPage } from '../model/page.ts';
import type { SourceFinder } from '../sources/discover.ts';
import type { Templates } from '../templates/templates.ts';
import { CreatedEntries } from './entries/created-entries.ts';
import { findEntryFile } from './entries/find-entry-file.ts';
import { portablePlugins } from './hooks/page-hooks.ts';
import { chooseNative } from './native-pages.ts';
import type { PageList } from './options/page-list.ts';
import { nameOf } from './options/page-list.ts';
import { pagesOf } from './page-names.ts';
import { SourcePlanner } from './plan-sources.ts';

/** Gathers the plan of one build: its pages, and the entries that they ask for. */
export class Planner {
  readonly setup: Setup;
  readonly pages: PlannedPage[] = [];
  readonly created: CreatedEntries;
  readonly assets: Set<string> = new Set();
  readonly errors: Error[] = [];
  /** The files and folders that the plan was made from. */
  readonly watched: Set<string> = new Set();
  readonly #templates: Templates;

  constructor(setup: Setup, templates: Templates) {
    this.setup = setup;
    this.created = new CreatedEntries(templates.files.root, setup.declared);
    this.#templates = templates;
  }

  async addPages(list: PageList): Promise<void> {
    try {
      for (const plugin of await list.list(this.#templates.files.stamps)) this.#addPage(plugin);
    } catch (error) {
      this.errors.push(error as Error);
    }
    for (const file of list.watched.keys()) this.watched.add(file);
  }

  /** Has the bundler compile the templates that need its loaders. */
  async loadTemplates(): Promise<void> {
    if (!this.setup.loadTemplates) return;
    const loadable = this.pages.filter(({ plugin, template }) => template.request && !plugin.options.engine);
    const loaded = await this.setup.loadTemplates([
      ...new Set(loadable.map(({ template }) => template.request as string)),
    ]);
    for (const { template } of loadable) template.loaded = loaded.get(template.request as string);
  }

  /** Has the bundler take the pages that it can build itself, and finds what the others refer to. */
  async findSources(loadFinder: () => Promise<SourceFinder>): Promise<void> {
    chooseNative(this.pages);
    let sources: SourcePlanner | undefined;
    for (const page of [...this.pages]) {
      try {
        let always: string[] = [];
        if (page.plugin.options.sources && !this.setup.serving) {
          sources ??= new SourcePlanner(this, this.#templates, loadFinder);
          ({ sources: page.sources, always } = await sources.add(page));
        }
        this.created.addPage(
          [...page.entries, ...(page.sources?.entries.values() ?? [])],
          [...page.entries, ...always],
        );
      } catch (error) {
        this.errors.push(errorAt(nameOf(page.plugin.options, 'options'), error));
        this.pages.splice(this.pages.indexOf(page), 1);
      }
    }
  }

  describe(): Omit<Plan, 'render'> {
    const { pages, created, errors, setup } = this;
    return {
      entries: created.list(),
      assets: [...this.assets],
      errors,
      pages: pages.map(({ plugin }) => plugin),
      usesDeclared:
        created.reusesDeclared || pages.some(({ plugin, sources }) => !plugin.options.entry && !sources?.hasScripts),
      finalAssets: pages.some(({ plugin }) => portablePlugins(plugin.options).some(({ finalAssets }) => finalAssets)),
      filenames(outputPath) {
        const declared = [...setup.declared.keys()];
        return pages.flatMap((page) => pagesOf(page, declared, outputPath).map(({ outputName }) => outputName));
      },
    };
  }

  #addPage(plugin: Instance): void {
    const { root, stamps } = this.#templates.files;
    try {
      const files = [plugin.options.entry || []]
        .flat()
        .map((request) => findEntryFile(request, root, stamps, this.watched));
      const template = this.#templates.choose(plugin.options);
      // The default template may yet be created.
      if (template.request === undefined && plugin.options.templateContent === false)
        this.watched.add(this.#templates.defaultFile);
      const entries = files.map((file) => this.created.add(file));
      this.pages.push({ plugin, template, entries });
    } catch (error) {
      this.errors.push(errorAt(nameOf(plugin.options, 'options'), error));
    }
  }
}
