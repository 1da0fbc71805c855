import type { Instance } from '../options/types.ts';
import { type PageRun, perform, type Trace } from '../page/page-run.ts';
import type { Bundle } from './model.ts';
import { PageEdits } from './page-edits.ts';

/** What the bundler's own pass made of a page. */
interface Transformed {
  from: string;
  to: string;
}

interface CachedPage extends Trace {
  plugin: Instance;
  loaded: unknown;
  key: string;
  html: string;
  transformed: Transformed | undefined;
}

/** The pages that the last build wrote to one output folder, with what each read and did. */
export class PageCache {
  readonly edits: PageEdits = new PageEdits();
  #previous = new Map<string, CachedPage>();
  #current = new Map<string, CachedPage>();
  /** The latest call of `transformPage`. */
  #transformed: (Transformed & { name: string }) | undefined;
  /** The final names of the pages, cached or not. */
  written: ReadonlySet<string> = new Set();

  /** Forgets the pages that the last build did not have. Returns the bundle to render into. */
  startBuild(bundle: Bundle): Bundle {
    this.#previous = this.#current;
    this.#current = new Map();
    this.#transformed = undefined;
    const { transformPage, watching } = bundle;
    if (!transformPage || !watching) return bundle;
    const noted: Bundle = Object.create(bundle);
    noted.transformPage = async (from, page) => {
      // Checking a cached page may have asked this already, and others' hooks should run once a page.
      if (this.#transformed?.name !== page.name || this.#transformed.from !== from)
        this.#transformed = { name: page.name, from, to: await transformPage.call(bundle, from, page) };
      return this.#transformed.to;
    };
    return noted;
  }

  /** The page's text, if all that it read is unchanged. What it did to the build is then done again. */
  async reuse(run: PageRun): Promise<string | undefined> {
    const { output, page, outputName } = run;
    const cached = this.#previous.get(outputName);
    if (cached?.plugin !== page.plugin || cached.loaded !== page.template.loaded || cached.key !== keyOf(run))
      return undefined;
    for (const [fact, state] of cached.facts) if (output.state(fact) !== state) return undefined;
    if (cached.transformed) {
      const info = { name: outputName, entries: run.allEntries(), plugin: page.plugin };
      if ((await output.bundle.transformPage?.(cached.transformed.from, info)) !== cached.transformed.to)
        return undefined;
    }

    for (const fact of cached.facts.keys()) if (fact.startsWith('file ')) output.watch(fact.slice(5));
    for (const effect of cached.effects) perform(output, effect);
    this.#current.set(outputName, cached);
    return cached.html;
  }

  store(run: PageRun, html: string): void {
    if (!run.trace) return;
    for (const { name } of run.allEntries()) run.depend(`entry ${name}`);
    const { plugin, template } = run.page;
    this.#current.set(run.outputName, {
      ...run.trace,
      plugin,
      loaded: template.loaded,
      key: keyOf(run),
      html,
      transformed: this.#transformed,
    });
  }
}

function keyOf(run: PageRun): string {
  let key = `${run.page.template.request}\n${run.publicPath}\n${run.options.scriptLoading}\n${run.output.bundle.sharedCss}`;
  for (const { name } of run.page.sources ? run.allEntries() : run.entries) key += `\n${name}`;
  return key;
}
