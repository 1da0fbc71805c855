import { printable } from '../../html/tags.ts';
import { compatOf } from '../../model/compat.ts';
import type { PageFiles } from '../../model/config.ts';
import type { PageRun } from '../../model/page-run.ts';
import type { TagGroups } from '../../model/tag.ts';
import type { Templates } from '../../templates/templates.ts';
import { compilationView, reportingReads } from '../variables/compilation-view.ts';
import { hiddenProperty } from '../variables/hidden-property.ts';
import { templateData } from '../variables/template-data.ts';

const defineChunks = hiddenProperty('chunks');

export async function runTemplate(
  run: PageRun,
  templates: Templates,
  files: PageFiles,
  tags: TagGroups,
): Promise<string> {
  const { site, options } = run;
  const compilation = site.bundle.compilation ?? site.once('compilation', () => compilationView(site));
  let chunks: object | undefined;
  if (!('chunks' in files)) {
    defineChunks(files, () => {
      chunks ??= compatOf(site.host).chunksOf(files, run);
      return chunks;
    });
  }
  const data = await templateData(options, {
    // A template that reads the compilation may depend on anything in it.
    compilation: run.tracer
      ? reportingReads(compilation, () => run.depend('hash'), ['options', 'outputOptions'])
      : compilation,
    files,
    tags: { headTags: printable(tags.headTags, options.xhtml), bodyTags: printable(tags.bodyTags, options.xhtml) },
    entryUrls: () => compatOf(site.host).entryUrls(run),
  });
  const html = await templates.render(run.page.template, options, data, run);
  return chunks ? compatOf(site.host).mendScripts(html, files, run) : html;
}
