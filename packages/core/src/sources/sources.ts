/** What the pipeline uses of `sources`. */

import type { PageRun } from '../model/page-run.ts';
import type { TagGroups } from '../model/tag.ts';
import type { TemplateLookup } from '../model/template.ts';
import { optionsOf, scans } from './discover.ts';
import { Gatherer } from './gather.ts';
import { Locators, locatorsOf } from './locators.ts';
import { PageFiles } from './page-files.ts';
import { ScannedPage } from './references.ts';
import { rewrite } from './rewrite.ts';
import { withoutWritten } from './written-tags.ts';

export { SourceFinder } from './discover.ts';

type Written = TagGroups & { html: string };

export async function rewritePage(written: Written, run: PageRun, templates: TemplateLookup): Promise<Written> {
  const { page, site } = run;
  // The bundler has built such a page, and left only the elements with its mark.
  const onlyMarked = page.native !== undefined;
  if (page.sources?.found?.plain && !onlyMarked) return written;
  const scanned = earlyScan(written.html, run) ?? new ScannedPage(written.html, optionsOf(page), onlyMarked);
  // A server has no plan of its sources, and files come and go between its requests.
  const { serving } = site.setup;
  const locator = (serving ? new Locators(site.setup, templates) : locatorsOf(site.setup, templates)).of(
    page,
    scanned.base,
  );
  if (serving)
    await new Gatherer(locator, { entry() {}, asset() {}, watch() {}, isTemplate: () => false }).gather(scanned);
  const html = await rewrite(scanned, new PageFiles(written.html, locator, run, templates));
  return { ...(serving ? withoutWritten(written, html) : written), html };
}

/** The plan's reading of the page, if it is of this text and has no edits yet. */
function earlyScan(html: string, { page, site }: PageRun): ScannedPage | undefined {
  const found = page.sources?.found;
  const scan = found && scans.get(found);
  if (!scan) return undefined;
  // Only a next build needs it again.
  if (!site.bundle.watching) scans.delete(found);
  const isUsable = !scan.isEdited && scan.page.html === html;
  scan.isEdited ||= isUsable;
  return isUsable ? scan.page : undefined;
}
