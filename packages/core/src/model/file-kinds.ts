/** What a file is to a template, by its extension. */
import path from 'node:path';
import type { EngineName } from './template.ts';

const ENGINES: Record<string, EngineName> = {
  '.eta': 'eta',
  '.pug': 'pug',
  '.jade': 'pug',
  '.hbs': 'handlebars',
  '.handlebars': 'handlebars',
  '.njk': 'nunjucks',
};

/** Undefined for an extension that several languages use, such as `.html` and `.ejs`. */
export function engineNameOf(file: string): EngineName | undefined {
  return ENGINES[path.extname(file).toLowerCase()];
}

export function isPartial(file: string): boolean {
  return /\.(?:x?html?|ejs|te?mpl|tpl)$/i.test(file) || engineNameOf(file) !== undefined;
}

export function isModule(file: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx)$/i.test(file);
}
