import { isObject } from '../model/objects.ts';
import { isInert, Markup } from './markup.ts';
import { scriptType, startsModule } from './tag-kinds.ts';

/** Some browsers ignore an import map that comes after a module or its preload hint. */
export function withImportMapsFirst(html: string): string {
  if (!html.includes('importmap')) return html;
  const markup = new Markup(html);
  const elements = markup.find('script', 'link').filter((element) => !isInert(element));
  const first = elements.find(startsModule);
  for (const element of elements) {
    if (!first || element.position < first.position || scriptType(element) !== 'importmap') continue;
    first.insertBefore(element.html);
    element.replaceWith('');
  }
  return markup.toString();
}

export function parseImportMap(text: string): Record<string, unknown> | undefined {
  try {
    const map: unknown = JSON.parse(text);
    return isObject(map) ? map : undefined;
  } catch {
    return undefined;
  }
}

/** The URLs that an import map leads to. One that ends in a slash stands for all that is under it. */
export function urlsInImportMap(text: string): string[] {
  const valuesOf = (value: unknown): unknown[] => (isObject(value) ? Object.values(value) : []);
  const { imports, scopes } = parseImportMap(text) ?? {};
  return [imports, ...valuesOf(scopes)].flatMap(valuesOf).filter((url) => typeof url === 'string');
}
