import type { Setup } from '../model/bundler.ts';
import type { EarlyText, PageSources, PlannedPage } from '../model/page.ts';
import { type EarlyPage, SOURCE_MARK } from '../model/source.ts';
import type { SourceFinder } from '../sources/discover.ts';
import type { WantedEntry } from '../sources/gather.ts';
import type { Templates } from '../templates/templates.ts';
import type { CreatedEntries } from './entries/created-entries.ts';
import { DeclaredFiles } from './entries/declared-files.ts';
import { canOffer } from './native-pages.ts';
import { pagesOf } from './page-names.ts';
import { earlyPageOf, renderEarly } from './render-early.ts';

/** The parts of a plan that `sources` adds to. */
interface Growing {
  setup: Setup;
  pages: PlannedPage[];
  created: CreatedEntries;
  assets: Set<string>;
  watched: Set<string>;
}

/** Offers pages to a bundler that builds HTML itself, and adds what the others refer to to the plan. */
export class SourcePlanner {
  readonly #plan: Growing;
  readonly #templates: Templates;
  readonly #loadFinder: () => Promise<SourceFinder>;
  readonly #firstEntry: string[];
  readonly #isTemplate: (file: string) => boolean;
  #declared: DeclaredFiles | undefined;

  constructor(plan: Growing, templates: Templates, loadFinder: () => Promise<SourceFinder>) {
    this.#plan = plan;
    this.#templates = templates;
    this.#loadFinder = loadFinder;
    this.#firstEntry = [...plan.setup.declared.keys()].slice(0, 1);
    this.#isTemplate = memberOf(new Set(plan.pages.map(({ template }) => templates.fileOf(template))));
  }

  /** `always` names the entries that the page loads on no condition. */
  async add(page: PlannedPage): Promise<{ sources: PageSources; always: string[] }> {
    const { setup, assets, watched } = this.#plan;
    const sources: PageSources = { entries: new Map(), hasScripts: false, isTemplate: this.#isTemplate };
    const { early, taken } = await this.#offer(page);
    sources.hasScripts = taken !== undefined;
    if (taken !== undefined && !taken.includes(SOURCE_MARK)) return { sources, always: [] };

    const wanted: WantedEntry[] = [];
    sources.found = await (await this.#loadFinder()).find(page, setup, {
      render: async () => early ?? renderEarly(page, this.#templates, setup),
      prepare: (html) => taken ?? setup.prepare?.(html, this.#describe(page)) ?? html,
      entry: (entry) => void wanted.push(entry),
      asset: (id) => void assets.add(id),
      watch: (file) => void watched.add(file),
      isTemplate: this.#isTemplate,
    });
    const always: string[] = [];
    for (const entry of wanted) {
      const name = await this.#nameOf(entry, page);
      sources.entries.set(entry.file, name);
      sources.hasScripts ||= !entry.linked && !entry.optional;
      if (entry.always) always.push(name);
    }
    return { sources, always };
  }

  async #offer(page: PlannedPage): Promise<{ early?: EarlyText; taken?: string | undefined }> {
    const { setup, watched } = this.#plan;
    if (!page.mayBeNative || !setup.takePage) return {};
    const early = await renderEarly(page, this.#templates, setup);
    for (const file of early.stamps.keys()) watched.add(file);
    const taken = canOffer(page, early) ? setup.takePage(early.html, this.#describe(page)) : undefined;
    if (taken !== undefined) page.native = { html: early.html, options: { ...page.plugin.options } };
    return { early, taken };
  }

  async #nameOf(entry: WantedEntry, { plugin }: PlannedPage): Promise<string> {
    const { setup, created } = this.#plan;
    if (entry.linked || entry.code !== undefined) return created.add(entry.file, entry);
    const { root, stamps } = this.#templates.files;
    this.#declared ??= await DeclaredFiles.read(setup, root, stamps);
    const declared = this.#declared.entryFor(entry.file, plugin.options);
    created.reusesDeclared ||= declared !== undefined;
    return declared ?? created.add(entry.file, entry);
  }

  #describe(page: PlannedPage): EarlyPage {
    const [first] = pagesOf(page, this.#firstEntry, this.#templates.files.root);
    return earlyPageOf(page, first?.outputName ?? '', this.#templates);
  }
}

/** A cached page keeps the result, which must not keep the plan. */
function memberOf(files: ReadonlySet<string>): (file: string) => boolean {
  return (file) => files.has(file);
}
