import type { PageFiles } from '../options/types.ts';
import { printable, type TagGroups } from '../tags/tag.ts';
import type { Templates } from '../templates/templates.ts';
import { compilationView, reportingReads } from './compilation-view.ts';
import { addChunks, entryUrls } from './legacy-files.ts';
import type { PageRun } from './page-run.ts';
import { templateData } from './template-data.ts';

export async function runTemplate(
  run: PageRun,
  templates: Templates,
  files: PageFiles,
  tags: TagGroups,
): Promise<string> {
  const { output, options } = run;
  const compilation = output.bundle.compilation ?? output.once('compilation', () => compilationView(output));
  let isLegacy = false;
  addChunks(files, run, () => {
    isLegacy = true;
  });
  const data = await templateData(options, {
    // A template that reads the compilation may depend on anything in it.
    compilation: run.trace
      ? reportingReads(compilation, () => run.depend('hash'), ['options', 'outputOptions'])
      : compilation,
    files,
    tags: { headTags: printable(tags.headTags, options.xhtml), bodyTags: printable(tags.bodyTags, options.xhtml) },
    entryUrls: () => entryUrls(run),
  });
  const html = await templates.render(run.page.template, options, data, run);
  return isLegacy ? (await import('./legacy-scripts.ts')).mendScripts(html, files, run) : html;
}
