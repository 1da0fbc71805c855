import { compileFunction } from 'node:vm';
import { escapeHtml } from '../../html/escape.ts';
import { loadPackage } from '../../load-package.ts';
import { findBlocks, lodashCode, templateLine } from '../lodash-code.ts';
import type { EngineContext, Render } from '../types.ts';

export function lodash(source: string, context: EngineContext): Render {
  const blocks = findBlocks(source);
  if (blocks.length === 0) return () => source;
  const code = `return ${lodashCode(source, blocks)}`;
  const filename = `${context.file} (compiled)`;
  const located = (error: unknown): Error => {
    const line = /^\d+/.exec(String((error as Error | undefined)?.stack).split(`${filename}:`)[1] ?? '');
    return context.error(error, line ? templateLine(code, Number(line[0])) : undefined);
  };

  let render: Render;
  try {
    const usesLodash = blocks.some((block) => /(?<![\w$])_(?![\w$])/.test(block.code));
    const create = compileFunction(code, ['__escape', '_', 'require', 'include'], { filename });
    render = create(escapeValue, usesLodash ? loadPackage('lodash') : undefined, context.require, context.include);
  } catch (error) {
    throw located(error);
  }
  return (data) => {
    try {
      return render(data);
    } catch (error) {
      throw located(error);
    }
  };
}

/** What lodash's `escape` gives. */
function escapeValue(value: unknown): string {
  return value === null || value === undefined ? '' : escapeHtml(textOf(value));
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return `${value.map(textOf)}`;
  return typeof value === 'symbol' ? value.toString() : Object.is(value, -0) ? '-0' : `${value}`;
}
