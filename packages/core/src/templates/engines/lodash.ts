import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { escapeHtml } from '../../html/escape.ts';
import { loadPackage } from '../../model/load-package.ts';
import type { EngineContext, Render } from '../../model/template.ts';
import { findBlocks, lineOfError, lodashCode, mentions, type Trail } from '../lodash-code.ts';
import { syntaxErrorLine } from '../marked-code.ts';

type Context = Pick<EngineContext, 'file' | 'error'> & Partial<EngineContext>;

export function lodash(source: string, context: Context): Render {
  const blocks = findBlocks(source);
  if (blocks.length === 0) return () => source;
  const code = `return ${lodashCode(source, blocks)}`;
  const scope = {
    __escape: escapeValue,
    __fail: (error: unknown, trail: Trail) => context.error(error, lineOfError(error, trail)),
    _: mentions(blocks, '_') ? loadLodash() : undefined,
    require: context.require,
    include: context.include,
  };
  try {
    const create = compileFunction(code, Object.keys(scope), { filename: `${context.file}.compiled` });
    return create(...Object.values(scope));
  } catch (error) {
    throw context.error(error, syntaxErrorLine(code));
  }
}

export function loadLodash(): unknown {
  return loadPackage('lodash');
}

/** The path of one of lodash's modules, for code that a bundler will take it into. */
export function lodashFile(name: string): string {
  return createRequire(import.meta.url).resolve(`lodash/${name}`);
}

/** What lodash's `escape` gives. */
export function escapeValue(value: unknown): string {
  return value === null || value === undefined ? '' : escapeHtml(textOf(value));
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return `${value.map(textOf)}`;
  // biome-ignore lint/style/useTemplate: unlike a template literal, `+` asks valueOf first
  return typeof value === 'symbol' ? value.toString() : Object.is(value, -0) ? '-0' : '' + (value as string);
}
