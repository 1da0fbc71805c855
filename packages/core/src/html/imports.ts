import type * as Lexer from 'es-module-lexer';
import { loadPackage } from '../model/load-package.ts';
import type { UrlSpan } from './url-lists.ts';

/** A script's imports and uses of `import.meta`. Broken code has none: the browser reports it better than a lexer can. */
export function lexImports(code: string): readonly Lexer.Import[] {
  if (!/\b(?:import|export)\b/.test(code)) return [];
  const { parse } = loadPackage<typeof Lexer>('es-module-lexer');
  try {
    return parse(code)[0];
  } catch {
    return [];
  }
}

/** The specifiers that a module imports, by position. */
export function importsIn(code: string): UrlSpan[] {
  return lexImports(code).flatMap((item) => (typeof item.specifier === 'string' ? specifierOf(item, code) : []));
}

export function specifierOf({ type, start, end }: Lexer.Import, code: string): UrlSpan {
  // The span of a dynamic import has its quotes, and that of a static one does not.
  const quote = type === 'dynamic' ? 1 : 0;
  return { url: code.slice(start + quote, end - quote), start: start + quote, end: end - quote };
}
