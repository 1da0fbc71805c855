/** A bundler that builds HTML itself gets a page's rendered template, and hands back the result. */
import { HtmlweaveError } from '../model/errors.ts';
import type { EarlyText, PlannedPage } from '../model/page.ts';
import type { PageRun } from '../model/page-run.ts';

/** Marks the pages to offer: those that ask for it, and those that have their template to themselves. */
export function chooseNative(pages: PlannedPage[]): void {
  const templateOf = ({ template, plugin }: PlannedPage): unknown => template.request ?? plugin.options.templateContent;
  const users = new Map<unknown, number>();
  for (const page of pages) users.set(templateOf(page), (users.get(templateOf(page)) ?? 0) + 1);
  for (const page of pages) {
    const { sources, filename } = page.plugin.options;
    const { native, attributes, filter } = typeof sources === 'object' ? sources : {};
    const isOneFile = typeof filename === 'string' && !filename.includes('[name]');
    // The bundler knows nothing of `attributes` and `filter`.
    const isAlone = templateOf(page) && users.get(templateOf(page)) === 1 && !attributes && !filter;
    page.mayBeNative = Boolean(sources && isOneFile && (native ?? isAlone));
  }
}

/** Whether the early text is one that the bundler could build. */
export function canOffer({ plugin }: PlannedPage, { final, failed }: EarlyText): boolean {
  const { sources } = plugin.options;
  // A template that is broken gets its own error later.
  if (final || failed || typeof sources !== 'object' || !sources.native) return final;
  throw new HtmlweaveError(
    'sources.native is true, but the template reads files, tags or compilation, which exist only after the build. Remove the one or the other.',
  );
}

/** The bundler's text for a page that it took. `runTemplate` shows whether that is still what the template gives. */
export async function nativeText(run: PageRun, runTemplate: () => Promise<string>): Promise<string | undefined> {
  const { options, page } = run;
  if (!page.native) return undefined;
  const before: Record<string, unknown> = { ...page.native.options, scriptLoading: options.scriptLoading };
  if (Object.keys(options).some((key) => options[key] !== before[key]) && (await runTemplate()) !== page.native.html) {
    throw new HtmlweaveError(
      'a plugin changed an option that the template reads, after the bundler had built the page. Set sources to { native: false }.',
    );
  }
  for (const file of page.sources?.found?.stamps.keys() ?? []) run.watch(file);
  return run.nativePage?.html;
}
