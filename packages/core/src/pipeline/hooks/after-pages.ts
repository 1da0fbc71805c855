import { templateLine } from '../../html/template-line.ts';
import type { FinishedPage, Plugin } from '../../model/config.ts';
import type { Page, PlannedPage } from '../../model/page.ts';
import type { Rendering } from '../../model/rendering.ts';
import type { Site } from '../../model/site.ts';
import type { TemplateLookup } from '../../model/template.ts';
import type { Failures } from '../failures.ts';
import { byStage, failure, unlessAbandoned } from './calling.ts';
import { portablePlugins } from './page-hooks.ts';
import { siteBuild } from './plugin-build.ts';

/** Gathers the pages of one output, and then calls each plugin's `afterPages` once. */
export class AfterPages {
  readonly #site: Site;
  readonly #templates: TemplateLookup;
  readonly #failures: Failures;
  readonly #done = new Map<string, { page: Page; rendering: Rendering }>();

  constructor(site: Site, templates: TemplateLookup, failures: Failures) {
    this.#site = site;
    this.#templates = templates;
    this.#failures = failures;
  }

  add(outputName: string, page: Page, rendering: Rendering): void {
    this.#done.set(outputName, { page, rendering });
  }

  async run(planned: PlannedPage[], complete: boolean): Promise<void> {
    const listed = planned.flatMap(({ plugin }) => portablePlugins(plugin.options).filter((item) => item.afterPages));
    if (listed.length === 0) return;
    const pages = Array.from(this.#done, ([name, { page, rendering }]) => this.#describe(name, page, rendering));
    const ownPages = new Map<Plugin, FinishedPage[]>(listed.map((plugin) => [plugin, []]));
    for (const page of pages)
      for (const plugin of new Set(portablePlugins(page.options))) ownPages.get(plugin)?.push(page);

    const templates = this.#templateFiles(planned);
    const build = siteBuild(this.#site, (error) => this.#failures.add(error));
    for (const [plugin, own] of [...ownPages].sort(([a], [b]) => byStage(a, b))) {
      try {
        await unlessAbandoned(plugin.afterPages?.({ pages, ownPages: own, complete, templates }, build));
      } catch (error) {
        this.#failures.add(failure(plugin.name, 'afterPages', error));
      }
    }
  }

  #describe(outputName: string, page: Page, { html, publicPath, notes, watched }: Rendering): FinishedPage {
    const { pages } = this.#site;
    // A dev server's own script is no part of the page, but an earlier plugin's change is.
    const emitted = pages.get(outputName);
    return {
      outputName,
      get html() {
        const now = pages.get(outputName) ?? html;
        return now === emitted ? html : now;
      },
      options: page.plugin.options,
      publicPath,
      notes,
      locate: (text) => templateLine(text, page, watched, this.#templates),
    };
  }

  #templateFiles(planned: PlannedPage[]): string[] {
    const choices = new Map(planned.map(({ template }) => [template.request, template]));
    choices.delete(undefined);
    return [...choices.values()].flatMap((choice) => {
      try {
        return this.#templates.fileOf(choice);
      } catch {
        // Its page has reported why.
        return [];
      }
    });
  }
}
