import { Markup } from '../html/markup.ts';
import { codeFrame, HtmlweaveError, lineAt } from '../model/errors.ts';
import type { PageRun } from '../model/page-run.ts';
import type { TemplateLookup } from '../model/template.ts';

interface Culprit {
  /** What to look for in the template and its partials. */
  text: string;
  /** The rendered page, and the element's place in it. */
  html: string;
  position: number;
}

/** An error at the template line that a reference is written on. One that the template computed is shown as rendered. */
export function referenceError(message: string, culprit: Culprit, run: PageRun, templates: TemplateLookup): Error {
  const at = (name: string, source: string, position: number, note = ''): Error => {
    const line = lineAt(source, position);
    return new HtmlweaveError(`${name}:${line}${note}: ${message}\n${codeFrame(source, line)}`);
  };
  const template = templates.fileOf(run.page.template);
  const { templateContent } = run.options;
  for (const file of new Set([template, ...run.watched])) {
    const source = file === template && typeof templateContent === 'string' ? templateContent : textOf(file, templates);
    const position = positionOf(culprit.text, source);
    if (position !== -1) return at(templates.files.display(file), source, position);
  }
  return at(templates.files.display(template), culprit.html, culprit.position, ' (as rendered)');
}

function textOf(file: string, templates: TemplateLookup): string {
  try {
    return templates.files.read(file);
  } catch {
    // An image, or the missing file itself.
    return '';
  }
}

/** Prefers a match in a tag to one in a comment, and a whole URL to the end of a longer one. */
function positionOf(text: string, source: string): number {
  const pattern = new RegExp(`(?<![\\w./-])${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}`, 'g');
  const holder = new Markup(source)
    .find()
    .find(({ attributes }) => Object.values(attributes).some((value) => value.search(pattern) !== -1));
  pattern.lastIndex = holder?.position ?? 0;
  return pattern.exec(source)?.index ?? -1;
}
