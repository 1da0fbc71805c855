import type { MarkupElement } from './markup.ts';

export function hasRel({ attributes }: MarkupElement, ...names: string[]): boolean {
  const rels = attributes.rel?.toLowerCase().split(/\s+/) ?? [];
  return names.some((name) => rels.includes(name));
}

/** A script's type in lower case, and `'classic'` for all spellings of plain JavaScript. */
export function scriptType({ attributes }: MarkupElement): string {
  const type = attributes.type?.trim().toLowerCase() ?? '';
  return /^(?:|(?:text|application)\/(?:x-)?(?:java|ecma)script)$/.test(type) ? 'classic' : type;
}

export function startsModule(element: MarkupElement): boolean {
  return element.tagName === 'script' ? scriptType(element) === 'module' : hasRel(element, 'modulepreload');
}
