import { minify } from '../../minify/minify.ts';
import type { PageRun } from '../../model/page-run.ts';

export async function minifyPage({ options, site }: PageRun, html: string): Promise<string> {
  const how = options.minify === 'auto' ? site.bundle.minify : options.minify;
  return how ? minify(html, how) : html;
}
