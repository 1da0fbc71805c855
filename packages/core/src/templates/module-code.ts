/** Turns ES modules, JSX and TypeScript into code that can run here, line for line. */
import { HtmlweaveError, show } from '../model/errors.ts';
import { loadPackage } from '../model/load-package.ts';
import type { Render } from '../model/template.ts';

/** What stands for `import.meta`, and is as long, in the code of `toCommonJs`. */
export const IMPORT_META = 'import$meta';

/** Takes out JSX and types. */
export function toJavaScript(source: string, file: string, ...more: Array<'imports'>): string {
  const pragma = (name: string): string | undefined => new RegExp(`@${name}\\s+([^\\s*]+)`).exec(source)?.[1];
  const isTypeScript = /\.[cm]?tsx?$/i.test(file);
  const hasJsx = !isTypeScript || /x$/i.test(file);
  return loadPackage<typeof import('sucrase')>('sucrase').transform(source, {
    transforms: [...(isTypeScript ? (['typescript'] as const) : []), ...(hasJsx ? (['jsx'] as const) : []), ...more],
    jsxRuntime: pragma('jsx') ? 'classic' : 'automatic',
    jsxPragma: pragma('jsx'),
    jsxFragmentPragma: pragma('jsxFrag'),
    jsxImportSource: pragma('jsxImportSource'),
    production: true,
    disableESTransforms: true,
  }).code;
}

export function toCommonJs(source: string, file: string): string {
  // A module that makes its own `require` would hide the one that its imports turn into.
  const ownRequire = /^(?:const|let|var) require = (?:\w+\.)?createRequire\(import\.meta\.url\)/m;
  let code = toJavaScript(source.replace(ownRequire, ''), file, 'imports');
  if (!code.includes('import.meta')) return code;
  // The words may as well be in the text of a page.
  const [imports] = loadPackage<typeof import('es-module-lexer')>('es-module-lexer/js').parse(code);
  for (const { type, start, end } of imports.toReversed()) {
    if (type === 'import-meta') code = code.slice(0, start) + IMPORT_META + code.slice(end);
  }
  return code;
}

/** What a module, or a loader's result, offers as the template. */
export function renderOf(exported: unknown): Render {
  const template = (exported as { default?: unknown } | undefined)?.default ?? exported;
  if (typeof template === 'function') return template as Render;
  if (typeof template === 'string' || template instanceof Promise) return () => template;
  throw new HtmlweaveError(`it exports ${show(template)}. Export the page's text, or a function that returns it.`);
}
