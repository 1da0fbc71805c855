import type { PageRun } from '../../model/page-run.ts';
import { SOURCE_MARK } from '../../model/source.ts';
import type { TagGroups } from '../../model/tag.ts';
import type { Templates } from '../../templates/templates.ts';
import { loadSources } from '../load-sources.ts';

/** Points the references in a page with `sources` at what the bundler made of them. */
export async function linkSources(
  run: PageRun,
  templates: Templates,
  html: string,
  { headTags, bodyTags }: TagGroups,
): Promise<TagGroups & { html: string }> {
  const page = { html, headTags, bodyTags };
  const hasWork = run.options.sources && (!run.page.native || html.includes(SOURCE_MARK));
  return hasWork ? (await loadSources()).rewritePage(page, run, templates) : page;
}
