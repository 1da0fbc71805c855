import type { PageRun } from '../../model/page-run.ts';

/** The bundler's own pass over the page, if it has one. */
export async function transformPage(run: PageRun, html: string): Promise<string> {
  const { site, outputName, page } = run;
  return (
    site.bundle.transformPage?.(html, {
      name: outputName,
      entries: run.allEntries(),
      plugin: page.plugin,
      native: page.native !== undefined,
      parts: [html],
    }) ?? html
  );
}
