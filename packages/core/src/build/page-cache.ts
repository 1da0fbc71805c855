import type { Page, PageTarget } from '../page/page.ts';
import { type PageRun, perform, type Trace } from '../page/page-run.ts';
import type { Bundle, Entry } from './model.ts';
import type { Output } from './output.ts';
import { PageEdits } from './page-edits.ts';

/** What the bundler's own pass made of a page. */
interface Transformed {
  name: string;
  from: string;
  to: string;
}

export interface CachedPage extends Trace {
  target: PageTarget;
  /** The names of the entries that it loads. */
  entries: string[];
  /** Picking them gave a warning. */
  warned: boolean;
  key: string;
  html: string;
  transformed: Transformed | undefined;
}

/** The pages that the last build wrote to one output folder, with what each read and did. */
export class PageCache {
  readonly edits: PageEdits = new PageEdits();
  /** The final names of the pages, cached or not. */
  written: ReadonlySet<string> = new Set();
  #previous = new Map<string, CachedPage>();
  #current = new Map<string, CachedPage>();
  /** What decides, besides a page's options, which entries and public path it gets. */
  #layout = '';
  #sameLayout = false;
  /** Pages that read the same things share one map of them, by its text, so that a build checks it once. */
  #sharedFacts = new Map<string, Trace['facts']>();
  /** The maps that this build has found to hold, and that no page can change. */
  #holding = new Set<Trace['facts']>();
  /** The latest call of `transformPage`, if it may depend on more than the page. */
  #transformed: Transformed | undefined;

  /** Forgets the pages that the last build did not have. Returns the bundle to render into. */
  startBuild(bundle: Bundle, created: Iterable<string>): Bundle {
    if (!bundle.watching) return bundle;
    this.#previous = this.#current;
    this.#current = new Map();
    this.#sharedFacts = new Map();
    this.#holding = new Set();
    this.#transformed = undefined;
    const { entries, scriptLoading, sharedCss, transformPage } = bundle;
    const paths = [bundle.publicPath('', false), bundle.publicPath('../', false)];
    const layout = JSON.stringify([[...entries.keys()], [...created], paths, scriptLoading, sharedCss]);
    this.#sameLayout = layout === this.#layout;
    this.#layout = layout;
    if (!transformPage) return bundle;

    const noted: Bundle = Object.create(bundle);
    noted.transformPage = (from, page) => {
      // Checking a cached page may have asked this already, and others' hooks should run once a page.
      if (this.#transformed?.name === page.name && this.#transformed.from === from) return this.#transformed.to;
      this.#transformed = undefined;
      const result = transformPage.call(bundle, from, page);
      if (typeof result === 'string') return result;
      return result.then((to) => {
        this.#transformed = { name: page.name, from, to };
        return to;
      });
    };
    return noted;
  }

  /** The page as it was, if all that it read is unchanged. With no `run`, only if it surely has the same entries. */
  find(target: PageTarget, output: Output, run?: PageRun): CachedPage | undefined {
    const cached = this.#previous.get(target.outputName);
    if (!cached || !isSameTemplate(cached.target.page, target.page)) return undefined;
    // Picking the entries again, for a run, repeats any warning about them.
    const hasSameEntries = run
      ? cached.key === keyOf(run)
      : this.#sameLayout && !cached.warned && namesSameEntries(cached.target, target);
    if (!hasSameEntries || !this.#hold(cached.facts, output)) return undefined;
    cached.target = target;
    return cached;
  }

  /** Whether the bundler's own pass still makes the same of a page. */
  async transformsAlike({ target, entries, transformed }: CachedPage, { bundle }: Output): Promise<boolean> {
    const { name, from, to } = transformed as Transformed;
    const info = {
      name,
      entries: entries.map((entry) => bundle.entries.get(entry) as Entry),
      plugin: target.page.plugin,
      parts: [from],
    };
    return (await bundle.transformPage?.(from, info)) === to;
  }

  /** Does again what the page did to the build. */
  reuse(cached: CachedPage, output: Output): string {
    for (const effect of cached.effects) perform(output, effect);
    this.#current.set(cached.target.outputName, cached);
    return cached.html;
  }

  store(target: PageTarget, run: PageRun, html: string, warned: boolean): void {
    if (!run.trace) return;
    const entries = run.allEntries().map(({ name }) => name);
    for (const name of entries) run.depend(`entry ${name}`);
    const transformed = this.#transformed;
    const { effects } = run.trace;
    const text = JSON.stringify([...run.trace.facts]);
    const facts = this.#sharedFacts.get(text) ?? run.trace.facts;
    this.#sharedFacts.set(text, facts);
    const key = keyOf(run);
    this.#current.set(target.outputName, { facts, effects, target, entries, warned, key, html, transformed });
  }

  #hold(facts: Trace['facts'], output: Output): boolean {
    if (this.#holding.has(facts)) return true;
    let isFixed = true;
    for (const [fact, state] of facts) {
      if (fact.startsWith('file ')) output.watch(fact.slice(5));
      if (output.state(fact) !== state) return false;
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
function namesSameEntries(a: PageTarget, b: PageTarget): boolean {
  const own = a.page.entries;
  return a.page.sources?.found === b.page.sources?.found && own.every((name, index) => name === b.page.entries[index]);
}

function keyOf(run: PageRun): string {
  let key = `${run.publicPath}\n${run.options.scriptLoading}\n${run.output.bundle.sharedCss}`;
  for (const { name } of run.allEntries()) key += `\n${name}`;
  return key;
}
