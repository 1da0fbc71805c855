import { isInert, Markup } from '../../html/markup.ts';
import type { PageRun } from '../../model/page-run.ts';

/** Whether the template has a `<base>` that the URLs made so far do not start from. From now on they will. */
export function followBase(run: PageRun, html: string): boolean {
  const headEnd = html.indexOf('</head>');
  if (run.options.base || !/<base\s/i.test(headEnd === -1 ? html : html.slice(0, headEnd))) return false;
  const href = new Markup(html).find('base').find((base) => 'href' in base.attributes && !isInert(base))
    ?.attributes.href;
  return href !== undefined && run.followBase(href.trim());
}
