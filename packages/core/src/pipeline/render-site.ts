import type { Tracer } from '../model/effects.ts';
import type { CreatedEntry } from '../model/entry.ts';
import { messageOf } from '../model/errors.ts';
import type { Page, PlannedPage } from '../model/page.ts';
import { PageRun } from '../model/page-run.ts';
import type { Rendering } from '../model/rendering.ts';
import type { Site } from '../model/site.ts';
import type { Templates } from '../templates/templates.ts';
import type { PageCache } from '../watch/page-cache.ts';
import { EntrySelector } from './entries/select-entries.ts';
import { errorPage } from './error-page.ts';
import { Failures } from './failures.ts';
import { AfterPages } from './hooks/after-pages.ts';
import { PageHooks } from './hooks/page-hooks.ts';
import { followOutput } from './options/script-loading.ts';
import { finalName, pagesOf } from './page-names.ts';
import { renderPage } from './render-page.ts';
import { deleteAssets } from './unused-assets.ts';

/** Renders and emits the pages of one site, one at a time, so that hooks see them in order. */
export class SiteRenderer {
  readonly #site: Site;
  readonly #templates: Templates;
  readonly #cache: PageCache | undefined;
  readonly #selector: EntrySelector;
  readonly #afterPages: AfterPages;
  readonly #failures = new Failures();

  constructor(site: Site, templates: Templates, created: ReadonlyMap<string, CreatedEntry>, cache?: PageCache) {
    this.#site = site;
    this.#templates = templates;
    this.#cache = cache;
    this.#afterPages = new AfterPages(site, templates, this.#failures);
    this.#selector = new EntrySelector(site.bundle.entries, created);
  }

  /** Makes all pages, or `only` the one of that name. Returns the errors. */
  async render(planned: PlannedPage[], only?: string, isPlanWhole = true): Promise<Error[]> {
    const site = this.#site;
    const jobs = this.#name(planned)
      .filter((page) => only === undefined || page.outputName === only)
      .map((page) => () => this.#make(page).catch((thrown) => this.#emitFailure(page, thrown)));
    if (site.bundle.schedule) await site.bundle.schedule(jobs, () => site.forgetAssets());
    else for (const job of jobs) await job();
    deleteAssets(this.#site);
    await this.#afterPages.run(planned, only === undefined && isPlanWhole && this.#failures.list().length === 0);
    deleteAssets(this.#site);
    return this.#failures.list();
  }

  #name(planned: PlannedPage[]): Page[] {
    const { setup, bundle } = this.#site;
    const { declared } = this.#selector;
    // An entry that some plugin added, such as a federation's container, gets no page of its own.
    const configured = declared.filter((name) => setup.declared.has(name));
    return planned.flatMap((page) => {
      try {
        return pagesOf(page, configured.length > 0 ? configured : declared, bundle.outputPath);
      } catch (error) {
        this.#failures.add(error);
        return [];
      }
    });
  }

  async #make(page: Page): Promise<unknown> {
    const site = this.#site;
    const cache = this.#cache;
    const trace = cache?.traceFor(page, site);
    const unchanged = trace && cache?.recall(page, site);
    if (unchanged !== undefined) return this.#finish(page, unchanged, false);

    const { run, warned } = this.#start(page, trace);
    const same = trace && (await cache?.recallRun(run, warned));
    if (same !== undefined) return this.#finish(page, same, false);

    const hooks = new PageHooks(run);
    const html = await renderPage(run, hooks, this.#templates);
    const rendering = { html, publicPath: run.publicPath, notes: hooks.notes, watched: run.watched };
    const outputName = this.#finish(page, rendering, cache?.edits.edited(run) ?? true);
    try {
      await hooks.run('afterEmit', { outputName });
      if (trace) cache?.store(run, trace, rendering, warned);
    } catch (thrown) {
      this.#failures.add(thrown, page.outputName);
    }
  }

  #start(page: Page, tracer: Tracer | undefined): { run: PageRun; warned: boolean } {
    const { bundle } = this.#site;
    followOutput(page.plugin, bundle.scriptLoading);
    let warned = false;
    const entries = this.#selector.select(page, (message) => {
      warned = true;
      bundle.warn(`[htmlweave] ${page.outputName}: ${message}`);
    });
    return { run: new PageRun(this.#site, page, entries, tracer), warned };
  }

  /** Returns the page's final name. */
  #finish(page: Page, rendering: Rendering, edited: boolean): string {
    const name = this.#emit(page, rendering.html, edited);
    this.#afterPages.add(name, page, rendering);
    return name;
  }

  #emit({ outputName }: Page, text: string, edited: boolean): string {
    const html = this.#site.bundle.finishPage?.(text, { name: outputName, edited }) ?? text;
    const name = finalName(outputName, html, this.#site);
    this.#site.emitPage(name, html);
    return name;
  }

  /** Puts an error page in the page's place, unless something else has that name. */
  #emitFailure(page: Page, thrown: unknown): void {
    const { outputName, plugin } = page;
    const error = this.#failures.add(thrown, outputName);
    if (this.#site.bundle.hasAsset(outputName)) return;
    this.#cache?.edits.forget(outputName);
    try {
      this.#emit(page, errorPage(error, plugin.options.showErrors), true);
    } catch (refusal) {
      if (messageOf(refusal) !== messageOf(thrown)) this.#failures.add(refusal, outputName);
    }
  }
}
