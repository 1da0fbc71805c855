import type { PageRun } from '../../model/page-run.ts';
import { SOURCE_MARK } from '../../model/source.ts';
import type { TagGroups } from '../../model/tag.ts';
import type { Templates } from '../../templates/templates.ts';
import { loadSources } from '../load-sources.ts';
import { earlyPageOf } from '../render-early.ts';

/** Points the references in a page with `sources` at what the bundler made of them. */
export async function linkSources(
  run: PageRun,
  templates: Templates,
  html: string,
  { headTags, bodyTags }: TagGroups,
): Promise<TagGroups & { html: string }> {
  const { options, page, site, outputName } = run;
  const isServed = site.setup.serving && page.mayBeNative;
  const marked = isServed ? site.bundle.markSources?.(html, earlyPageOf(page, outputName, templates)) : undefined;
  const written = { html: marked ?? html, headTags, bodyTags };
  if (!options.sources || (page.native && !html.includes(SOURCE_MARK))) return written;
  return (await loadSources()).rewritePage(written, run, templates, page.native !== undefined || marked !== undefined);
}
