import type { PageFiles } from '../../model/config.ts';
import type { PageRun } from '../../model/page-run.ts';
import type { TagGroups } from '../../model/tag.ts';
import type { Templates } from '../../templates/templates.ts';
import type { PageHooks } from '../hooks/page-hooks.ts';
import { nativeText } from '../native-pages.ts';
import { earlyPageOf, takeEarlyText } from '../render-early.ts';
import { runTemplate } from './run-template.ts';

/** The page's own text: from the bundler if that built it, from before the build if that holds, or from its template. */
export async function writePage(
  run: PageRun,
  hooks: PageHooks,
  templates: Templates,
  files: PageFiles,
  tags: TagGroups,
): Promise<string> {
  const template = (): Promise<string> => runTemplate(run, templates, files, tags);
  const known = (await nativeText(run, template)) ?? takeEarlyText(run, hooks);
  if (known !== undefined) return known;
  const html = await template();
  const prepared = run.site.setup.prepare?.(html, earlyPageOf(run.page, run.outputName, templates));
  if (prepared instanceof Promise) run.depend('anything');
  return prepared ?? html;
}
