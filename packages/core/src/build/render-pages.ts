import { EntrySelector } from '../entries/select-entries.ts';
import { errorAt, HtmlweaveError, messageOf } from '../errors.ts';
import { PageHooks } from '../hooks/hooks.ts';
import { type Build, HOOK_NAMES, type Hooks } from '../hooks/types.ts';
import { followOutput } from '../options/script-loading.ts';
import { errorPage } from '../page/error-page.ts';
import type { Page, PageTarget } from '../page/page.ts';
import { targetsOf } from '../page/page-names.ts';
import { PageRun } from '../page/page-run.ts';
import { pluginBuild } from '../page/plugin-build.ts';
import { renderPage } from '../page/render-page.ts';
import type { Templates } from '../templates/templates.ts';
import type { CreatedEntry } from './model.ts';
import type { Output } from './output.ts';
import type { CachedPage, PageCache } from './page-cache.ts';

/** Renders and emits pages into one output, one at a time, so that hooks see them in order. */
export class PageRenderer {
  readonly #output: Output;
  readonly #templates: Templates;
  readonly #cache: PageCache;
  readonly #selector: EntrySelector;
  /** By message: a broken template is one fault, however many pages use it. */
  readonly #failures = new Map<string, { error: HtmlweaveError; others: number }>();

  constructor(output: Output, templates: Templates, cache: PageCache, created: ReadonlyMap<string, CreatedEntry>) {
    this.#output = output;
    this.#templates = templates;
    this.#cache = cache;
    this.#selector = new EntrySelector(output.bundle.entries, created);
  }

  targets(pages: Page[]): PageTarget[] {
    const { declared } = this.#selector;
    // An entry that some plugin added, such as a federation's container, gets no page of its own.
    const configured = declared.filter((name) => this.#output.setup.declared.has(name));
    const names = configured.length > 0 ? configured : declared;
    const targets: PageTarget[] = [];
    for (const page of pages) {
      try {
        targets.push(...targetsOf(page, names, this.#output.bundle.outputPath));
      } catch (error) {
        this.#failures.set(messageOf(error), { error: error as HtmlweaveError, others: 0 });
      }
    }
    return targets;
  }

  errors(): HtmlweaveError[] {
    return [...this.#failures.values()].map(({ error, others }) => {
      if (others === 0) return error;
      const rest = others === 1 ? '1 other page fails' : `${others} other pages fail`;
      return new HtmlweaveError(`${messageOf(error)}\n${rest} in the same way.`, { cause: error.cause });
    });
  }

  /** A promise only if there is something to wait for, which there is not for most pages of a rebuild. */
  emit(target: PageTarget): Promise<void> | undefined {
    const { bundle } = this.#output;
    const { plugin } = target.page;
    try {
      const shared = bundle.hooks?.(plugin);
      // Code that taps through the bundler reads and changes the build unseen, so its pages cannot be cached.
      const traced = bundle.watching && plugin.options.cache && !(shared && isTapped(shared));
      const cached = traced ? this.#cache.find(target, this.#output) : undefined;
      if (!cached || cached.transformed) return this.#render(target, shared, traced);
      this.#reuse(cached);
    } catch (thrown) {
      this.#emitFailure(target, thrown);
    }
    return undefined;
  }

  #reuse(cached: CachedPage): void {
    this.#emitPage(cached.target.outputName, this.#cache.reuse(cached, this.#output), false);
  }

  async #render(target: PageTarget, shared: Hooks | undefined, traced: boolean): Promise<void> {
    const { outputName, page } = target;
    const output = this.#output;
    const cache = this.#cache;
    let emitted = false;
    try {
      const { run, warned } = this.#start(target, traced);
      const cached = traced ? cache.find(target, output, run) : undefined;
      if (cached && (!cached.transformed || (await cache.transformsAlike(cached, output)))) {
        cached.warned = warned;
        return this.#reuse(cached);
      }

      const hooks = hooksOf(run, shared);
      const html = await renderPage(run, hooks, this.#templates);
      emitted = true;
      const name = this.#emitPage(outputName, html, output.bundle.finishPage !== undefined && cache.edits.edited(run));
      if (hooks.uses('afterEmit')) await hooks.run('afterEmit', { outputName: name, plugin: page.plugin });
      cache.store(target, run, html, warned);
    } catch (thrown) {
      if (emitted) this.#fail(outputName, thrown);
      else this.#emitFailure(target, thrown);
    }
  }

  #start(target: PageTarget, traced: boolean): { run: PageRun; warned: boolean } {
    const { bundle } = this.#output;
    followOutput(target.page.plugin, bundle.scriptLoading);

    let warned = false;
    const entries = this.#selector.select(target.page, target.namesakes, (message) => {
      warned = true;
      bundle.warn(`[htmlweave] ${target.outputName}: ${message}`);
    });
    return { run: new PageRun(this.#output, target, entries, traced), warned };
  }

  /** Puts an error page in the page's place, unless something else has that name. */
  #emitFailure({ outputName, page }: PageTarget, thrown: unknown): void {
    const error = this.#fail(outputName, thrown);
    if (this.#output.bundle.hasAsset(outputName)) return;
    this.#cache.edits.forget(outputName);
    try {
      this.#emitPage(outputName, errorPage(error, page.plugin.options.showErrors), true);
    } catch (refusal) {
      this.#fail(outputName, refusal);
    }
  }

  #emitPage(name: string, html: string, edited: boolean): string {
    return this.#output.emitPage(name, this.#output.bundle.finishPage?.(html, { name, edited }) ?? html);
  }

  #fail(outputName: string, thrown: unknown): HtmlweaveError {
    const error = errorAt(outputName, thrown);
    const earlier = this.#failures.get(messageOf(thrown));
    if (earlier) earlier.others++;
    else this.#failures.set(messageOf(thrown), { error, others: 0 });
    return error;
  }
}

function isTapped(hooks: Hooks): boolean {
  return HOOK_NAMES.some((name) => hooks[name].isUsed());
}

function hooksOf(run: PageRun, shared: Hooks | undefined): PageHooks {
  let build: Build | undefined;
  return new PageHooks(shared, run.options, () => {
    build ??= pluginBuild(run);
    return build;
  });
}
