import { EntrySelector } from '../entries/select-entries.ts';
import { errorAt, HtmlweaveError, messageOf } from '../errors.ts';
import { PageHooks } from '../hooks/hooks.ts';
import { type Build, HOOK_NAMES } from '../hooks/types.ts';
import { errorPage } from '../page/error-page.ts';
import type { Page, PageTarget } from '../page/page.ts';
import { targetsOf } from '../page/page-names.ts';
import { PageRun } from '../page/page-run.ts';
import { pluginBuild } from '../page/plugin-build.ts';
import { renderPage } from '../page/render-page.ts';
import type { Templates } from '../templates/templates.ts';
import type { CreatedEntry } from './model.ts';
import type { Output } from './output.ts';
import type { PageCache } from './page-cache.ts';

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
    return pages.flatMap((page) => {
      try {
        return targetsOf(page, this.#selector.declared, this.#output.bundle.outputPath);
      } catch (error) {
        this.#failures.set(messageOf(error), { error: error as HtmlweaveError, others: 0 });
        return [];
      }
    });
  }

  errors(): HtmlweaveError[] {
    return [...this.#failures.values()].map(({ error, others }) => {
      if (others === 0) return error;
      const rest = others === 1 ? '1 other page fails' : `${others} other pages fail`;
      return new HtmlweaveError(`${messageOf(error)}\n${rest} in the same way.`, { cause: error.cause });
    });
  }

  async emit(target: PageTarget): Promise<void> {
    const { outputName, page } = target;
    const { bundle } = this.#output;
    const { edits } = this.#cache;
    let emitted = false;
    try {
      const { run, hooks } = this.#start(target);
      const cached = run.trace && (await this.#cache.reuse(run));
      const html = cached ?? (await renderPage(run, hooks, this.#templates));
      emitted = true;
      const finished = bundle.finishPage?.(html, {
        name: outputName,
        edited: cached === undefined && edits.edited(run),
      });
      const name = this.#output.emitPage(outputName, finished ?? html);
      if (cached !== undefined) return;
      if (hooks.uses('afterEmit')) await hooks.run('afterEmit', { outputName: name, plugin: page.plugin });
      this.#cache.store(run, html);
    } catch (thrown) {
      const error = this.#fail(outputName, thrown);
      if (emitted || bundle.hasAsset(outputName)) return;
      edits.forget(outputName);
      const html = errorPage(error, page.plugin.options.showErrors);
      try {
        this.#output.emitPage(outputName, bundle.finishPage?.(html, { name: outputName, edited: true }) ?? html);
      } catch (refusal) {
        this.#fail(outputName, refusal);
      }
    }
  }

  #start(target: PageTarget): { run: PageRun; hooks: PageHooks } {
    const { bundle } = this.#output;
    const { options, userOptions } = target.page.plugin;
    if (!userOptions.scriptLoading && followsHost(options)) options.scriptLoading = bundle.scriptLoading;

    const warn = (message: string): void => bundle.warn(`[htmlweave] ${target.outputName}: ${message}`);
    const entries = this.#selector.select(target.page, target.namesakes, warn);
    const shared = bundle.hooks?.(target.page.plugin);
    // Code that taps through the bundler reads and changes the build unseen, so its pages cannot be cached.
    const traced = bundle.watching && options.cache && !(shared && HOOK_NAMES.some((name) => shared[name].isUsed()));
    const run = new PageRun(this.#output, target, entries, traced);
    let build: Build | undefined;
    const lazyBuild = (): Build => {
      build ??= pluginBuild(run);
      return build;
    };
    return { run, hooks: new PageHooks(shared, options, lazyBuild) };
  }

  #fail(outputName: string, thrown: unknown): HtmlweaveError {
    const error = errorAt(outputName, thrown);
    const earlier = this.#failures.get(messageOf(thrown));
    if (earlier) earlier.others++;
    else this.#failures.set(messageOf(thrown), { error, others: 0 });
    return error;
  }
}

const hostLoading = new WeakMap<object, boolean>();

/** False if a tool has set `options.scriptLoading` on the instance since it was made. */
function followsHost(options: Page['plugin']['options']): boolean {
  if (!hostLoading.has(options)) hostLoading.set(options, options.scriptLoading === 'defer');
  return hostLoading.get(options) === true;
}
