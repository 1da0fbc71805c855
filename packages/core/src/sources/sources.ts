/** What the pipeline uses of `sources`. */

import type { PageRun } from '../model/page-run.ts';
import type { TagGroups } from '../model/tag.ts';
import type { TemplateLookup } from '../model/template.ts';
import { rewriteSources } from './rewrite.ts';
import { withoutWritten } from './written-tags.ts';

export { SourceFinder } from './discover.ts';

type Written = TagGroups & { html: string };

export async function rewritePage(
  page: Written,
  run: PageRun,
  templates: TemplateLookup,
  onlyMarked: boolean,
): Promise<Written> {
  const html = run.page.sources?.found?.plain ? page.html : await rewriteSources(page.html, run, templates, onlyMarked);
  return { ...(run.site.setup.serving ? withoutWritten(page, html) : page), html };
}
