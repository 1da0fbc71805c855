import type { PageFiles } from '../options/types.ts';
import { printable, type TagGroups } from '../tags/tag.ts';
import type { Templates } from '../templates/templates.ts';
import { compilationView, reportingReads } from './compilation-view.ts';
import { addChunks, entryUrls } from './legacy-files.ts';
import type { PageRun } from './page-run.ts';
import { templateData } from './template-data.ts';

/** A promise only if the template or its parameters need one. */
export function runTemplate(
  run: PageRun,
  templates: Templates,
  files: PageFiles,
  tags: TagGroups,
): string | Promise<string> {
  const { output, options } = run;
  const compilation = output.bundle.compilation ?? output.once('compilation', () => compilationView(output));
  let isLegacy = false;
  addChunks(files, run, () => {
    isLegacy = true;
  });
  const data = templateData(options, {
    // A template that reads the compilation may depend on anything in it.
    compilation: run.trace
      ? reportingReads(compilation, () => run.depend('hash'), ['options', 'outputOptions'])
      : compilation,
    files,
    tags: { headTags: printable(tags.headTags, options.xhtml), bodyTags: printable(tags.bodyTags, options.xhtml) },
    entryUrls: () => entryUrls(run),
  });
  const rendered = andThen(data, (given) => templates.render(run.page.template, options, given, run));
  return andThen(rendered, (html) =>
    isLegacy ? import('./legacy-scripts.ts').then(({ mendScripts }) => mendScripts(html, files, run)) : html,
  );
}

function andThen<Value>(
  value: Value | Promise<Value>,
  next: (value: Value) => string | Promise<string>,
): string | Promise<string> {
  return value instanceof Promise ? value.then(next) : next(value);
}
