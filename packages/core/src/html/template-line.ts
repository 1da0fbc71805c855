import type { FinishedPage } from '../model/config.ts';
import { codeFrame, lineAt } from '../model/errors.ts';
import type { PlannedPage } from '../model/page.ts';
import type { TemplateLookup } from '../model/template.ts';
import { Markup } from './markup.ts';

/** The first line of a page's template, or of the files that it read, that has this text as a whole word or URL. */
export function templateLine(
  text: string,
  { template, plugin }: PlannedPage,
  watched: readonly string[],
  templates: TemplateLookup,
): ReturnType<FinishedPage['locate']> {
  const own = templates.fileOf(template);
  const { templateContent } = plugin.options;
  for (const file of new Set([own, ...watched])) {
    const source = file === own && typeof templateContent === 'string' ? templateContent : textOf(file, templates);
    const position = positionOf(text, source);
    if (position === -1) continue;
    const line = lineAt(source, position);
    return { file: templates.files.display(file), line, frame: codeFrame(source, line) };
  }
  return undefined;
}

function textOf(file: string, templates: TemplateLookup): string {
  try {
    return templates.files.read(file);
  } catch {
    // An image, a folder or a missing file.
    return '';
  }
}

/** Prefers a match in a tag to one in a comment, and takes no part of a longer URL. */
function positionOf(text: string, source: string): number {
  if (!source.includes(text)) return -1;
  const pattern = new RegExp(
    `(?<![\\w./-])${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}${/[\w/]$/.test(text) ? '(?![\\w./-])' : ''}`,
    'g',
  );
  const holder = new Markup(source)
    .find()
    .find(({ attributes }) => Object.values(attributes).some((value) => value.search(pattern) !== -1));
  pattern.lastIndex = holder?.position ?? 0;
  return pattern.exec(source)?.index ?? -1;
}
