import type { Bundle } from '../model/bundler.ts';
import { HOOK_NAMES } from '../model/config.ts';
import type { Effect, Fact } from '../model/effects.ts';
import { perform } from '../model/effects.ts';
import type { Page } from '../model/page.ts';
import type { PageRun } from '../model/page-run.ts';
import { otherFiles } from '../model/paths.ts';
import type { Rendering } from '../model/rendering.ts';
import type { Site } from '../model/site.ts';
import { withoutQuery } from '../model/urls.ts';
import { PageEdits } from './page-edits.ts';
import { stateOf, Trace } from './trace.ts';

/** What the bundler's own pass made of a page. */
interface Transformed {
  name: string;
  from: string;
  to: string;
}

type Facts = ReadonlyMap<Fact, string>;

/** It holds none of the bundler's objects, so keeping it keeps no build alive. */
interface CachedPage {
  page: Page;
  facts: Facts;
  effects: Effect[];
  /** Picking its entries gave a warning. */
  warned: boolean;
  key: string;
  rendering: Rendering;
  transformed: Transformed | undefined;
}

/** The pages that the last build wrote to one output folder, with what each read and did. */
export class PageCache {
  readonly edits: PageEdits = new PageEdits();
  /** The files of the pages, cached or not, and those that `afterPages` added. */
  #written: ReadonlySet<string> = new Set();
  #previous = new Map<string, CachedPage>();
  #current = new Map<string, CachedPage>();
  /** What decides, besides a page's options, which entries and public path it gets. */
  #layout = '';
  #sameLayout = false;
  /** Pages that read the same things share one map of them, by its text, so that a build checks it once. */
  #sharedFacts = new Map<string, Facts>();
  /** The maps that this build has found to hold, and that no page can change. */
  #holding = new Set<Facts>();
  /** Each page's latest call of `transformPage`, if it may depend on more than the page. */
  readonly #transformed = new Map<string, Transformed>();

  /** Forgets the pages that the last build did not have. Returns the bundle to render into. */
  startBuild(bundle: Bundle, created: Iterable<string>): Bundle {
    this.#previous = this.#current;
    this.#current = new Map();
    this.#sharedFacts = new Map();
    this.#holding = new Set();
    this.#transformed.clear();
    const { entries, scriptLoading, sharedCss, transformPage } = bundle;
    const paths = [bundle.publicPath('', false), bundle.publicPath('../', false)];
    const layout = JSON.stringify([[...entries.keys()], [...created], paths, scriptLoading, sharedCss]);
    this.#sameLayout = layout === this.#layout;
    this.#layout = layout;
    if (!transformPage) return bundle;

    const noted: Bundle = Object.create(bundle);
    noted.transformPage = (from, page) => {
      // Checking a cached page may have asked this already, and others' hooks should run once a page.
      const known = this.#transformed.get(page.name);
      if (known?.from === from) return known.to;
      this.#transformed.delete(page.name);
      const result = transformPage.call(bundle, from, page);
      if (typeof result === 'string') return result;
      return result.then((to) => {
        this.#transformed.set(page.name, { name: page.name, from, to });
        return to;
      });
    };
    return noted;
  }

  /** Returns the files that the last build wrote and this one does not have. */
  finishBuild({ pages, siteFiles, bundle }: Site, hasFailed: boolean): string[] {
    // Names that differ only in their query are one file.
    const files = new Set([...pages.keys(), ...siteFiles].map(withoutQuery));
    const absent = [...this.#written].filter((file) => !files.has(file) && !bundle.hasAsset(file));
    // After a failure, a page may be absent only because it could not be listed.
    this.#written = hasFailed ? new Set([...files, ...absent]) : files;
    return hasFailed ? [] : otherFiles(absent, files);
  }

  /** Undefined for a page that cannot be cached. Code that taps through the bundler reads and changes the build unseen. */
  traceFor({ plugin }: Page, site: Site): Trace | undefined {
    const shared = site.bundle.hooks?.(plugin);
    const isTapped = shared && HOOK_NAMES.some((name) => shared[name].isUsed());
    return plugin.options.cache && !isTapped ? new Trace(site) : undefined;
  }

  /** The page's last rendering, if that surely still holds. It spares most pages of a rebuild even the picking of entries. */
  recall(page: Page, site: Site): Rendering | undefined {
    const cached = this.#find(page);
    const hasSameEntries =
      cached && !page.native && this.#sameLayout && !cached.warned && namesSameEntries(cached.page, page);
    return hasSameEntries && !cached.transformed && this.#hold(cached.facts, site)
      ? this.#reuse(cached, page, site)
      : undefined;
  }

  /** As `recall`, for a page whose entries have been picked again, which repeats any warning about them. */
  async recallRun(run: PageRun, warned: boolean): Promise<Rendering | undefined> {
    const { page, site } = run;
    const cached = this.#find(page);
    if (cached?.key !== keyOf(run) || !this.#hold(cached.facts, site)) return undefined;
    if (cached.transformed) {
      const { name, from, to } = cached.transformed;
      const info = {
        name,
        entries: run.allEntries(),
        plugin: page.plugin,
        native: Boolean(page.native),
        parts: [from],
      };
      if ((await site.bundle.transformPage?.(from, info)) !== to) return undefined;
    }
    cached.warned = warned;
    return this.#reuse(cached, page, site);
  }

  store(run: PageRun, trace: Trace, rendering: Rendering, warned: boolean): void {
    for (const { name } of run.allEntries()) trace.read(`entry ${name}`);
    const text = JSON.stringify([...trace.facts]);
    const facts = this.#sharedFacts.get(text) ?? trace.facts;
    this.#sharedFacts.set(text, facts);
    const { page } = run;
    const transformed = this.#transformed.get(page.outputName);
    this.#current.set(page.outputName, {
      facts,
      effects: trace.effects,
      page,
      warned,
      key: keyOf(run),
      rendering,
      transformed,
    });
  }

  #find(page: Page): CachedPage | undefined {
    const cached = this.#previous.get(page.outputName);
    return cached && isSameTemplate(cached.page, page) ? cached : undefined;
  }

  /** Does again what the page did to the build. */
  #reuse(cached: CachedPage, page: Page, site: Site): Rendering {
    for (const effect of cached.effects) perform(site, effect);
    cached.page = page;
    this.#current.set(page.outputName, cached);
    return cached.rendering;
  }

  #hold(facts: Facts, site: Site): boolean {
    if (this.#holding.has(facts)) return true;
    let isFixed = true;
    for (const [fact, state] of facts) {
      if (fact.startsWith('file ')) site.watch(fact.slice(5));
      if (stateOf(fact, site) !== state) return false;
      if (fact === 'names' || fact.startsWith('asset ')) isFixed = false;
    }
    if (isFixed) this.#holding.add(facts);
    return true;
  }
}

function isSameTemplate(a: Page, b: Page): boolean {
  return a.plugin === b.plugin && a.template.request === b.template.request && a.template.loaded === b.template.loaded;
}

/** With the same layout, the names that are not in the options can differ only in these ways. */
function namesSameEntries(a: Page, b: Page): boolean {
  return a.sources?.found === b.sources?.found && a.entries.every((name, index) => name === b.entries[index]);
}

function keyOf(run: PageRun): string {
  let key = `${run.publicPath}\n${run.options.scriptLoading}\n${run.site.bundle.sharedCss}`;
  for (const { name } of run.allEntries()) key += `\n${name}`;
  // What the bundler made of a page is not among the facts that it reads.
  const { html, entries } = run.nativePage ?? {};
  return entries ? key + JSON.stringify([html, entries.map((entry) => [entry, entry.lazyFiles()])]) : key;
}
