/** A bundler that builds HTML itself gets a page's rendered template as an entry, and hands back the result. */
import type { Setup } from '../model/bundler.ts';
import { HtmlweaveError } from '../model/errors.ts';
import type { EarlyText, PageSources, PlannedPage } from '../model/page.ts';
import type { PageRun } from '../model/page-run.ts';
import type { EarlyPage } from '../model/source.ts';
import type { CreatedEntries } from './entries/created-entries.ts';

/** The pages to offer: those that ask for it, and those that have their template to themselves. */
export function nativeCandidates(pages: PlannedPage[]): Set<PlannedPage> {
  const templateOf = ({ template, plugin }: PlannedPage): unknown => template.request ?? plugin.options.templateContent;
  const users = new Map<unknown, number>();
  for (const page of pages) users.set(templateOf(page), (users.get(templateOf(page)) ?? 0) + 1);
  return new Set(
    pages.filter((page) => {
      const { sources } = page.plugin.options;
      const { native, attributes, filter } = typeof sources === 'object' ? sources : {};
      // The bundler knows nothing of these two options.
      return sources && (native ?? (templateOf(page) && users.get(templateOf(page)) === 1 && !attributes && !filter));
    }),
  );
}

/** Undefined if the page is left to the core. */
export function offerPage(
  { html, final }: EarlyText,
  page: EarlyPage,
  setup: Setup,
  created: CreatedEntries,
): PageSources | undefined {
  const taken = final ? setup.takePage?.(html, page) : undefined;
  if (!taken) return undefined;
  const { file, code } = taken;
  return {
    entries: new Map([[file, created.add(file, { code, template: page.template })]]),
    hasScripts: true,
    native: { file, html, options: { ...page.plugin.options } },
  };
}

/** The bundler's text for a page that it took. `runTemplate` shows whether that is still what the template gives. */
export async function nativeText(run: PageRun, runTemplate: () => Promise<string>): Promise<string | undefined> {
  const { sources } = run.options;
  const native = run.page.sources?.native;
  if (!native) {
    if (!run.site.setup.takePage || typeof sources !== 'object' || !sources.native || run.page.sources?.found?.final)
      return undefined;
    // A template that is broken has its own error.
    await runTemplate();
    throw new HtmlweaveError(
      'sources.native is true, but the template reads files, tags or compilation, which exist only after the build. Remove the one or the other.',
    );
  }
  const before: Record<string, unknown> = { ...native.options, scriptLoading: run.options.scriptLoading };
  if (
    Object.keys(run.options).some((key) => run.options[key] !== before[key]) &&
    (await runTemplate()) !== native.html
  ) {
    throw new HtmlweaveError(
      'a plugin changed an option that the template reads, after the bundler had built the page. Set sources to { native: false }.',
    );
  }
  return run.nativePage?.html;
}

/** Asks for the bundler's result, which decides what is left for generated tags. */
export async function fetchNativePage(run: PageRun): Promise<void> {
  const { site, page, outputName } = run;
  if (!page.sources?.native) return;
  run.nativePage = await site.bundle.nativePage?.(page.sources.native.file, outputName);
}
