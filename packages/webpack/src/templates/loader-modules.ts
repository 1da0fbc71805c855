/** The modules that the default loader writes. In the child compilation they reach the core through `Runtime`. */
import path from 'node:path';
import {
  type Delimiters,
  encodeFileName,
  isPartial,
  lodashCode,
  lodashFile,
  syntaxErrorLine,
  syntaxFault,
  toJavaScript,
} from '@htmlweave/core/internal/loaders';
import { decodeText, engineNameOf, findBlocks, isModule, mentions } from '@htmlweave/core/internal/templates';
import type { Compilation, LoaderContext } from 'webpack';
import { assetName } from '../bundle.ts';
import { OWN_CHILD, RUNTIME } from './child-names.ts';

type Context = LoaderContext<unknown>;

/** A file that no rule matches is what it is to `require` on a bundler without loaders. */
export function fallbackModule(context: Context, bytes: Buffer, isPage: boolean): string {
  const file = context.resourcePath;
  if (!isPage && !isModule(file) && !isPartial(file)) return assetModule(context, bytes);
  const byCore = `module.exports = ${RUNTIME}.partial(${JSON.stringify(file)});`;
  if (engineNameOf(file)) return byCore;
  let text: string;
  try {
    text = decodeText(bytes, file).text;
  } catch (error) {
    // Only the core knows the encoding that a partial inherits from its page.
    if (isModule(file)) throw error;
    return byCore;
  }
  if (!isModule(file)) return lodashModule(context, text, {});
  return /\.[cm]?js$/i.test(file) ? text : toJavaScript(text, file);
}

function assetModule(context: Context, bytes: Buffer): string {
  const sourceFilename = path.relative(context.rootContext, context.resourcePath).replaceAll(path.sep, '/');
  const name = assetName(context._compilation as Compilation, sourceFilename, bytes);
  context.emitFile(name, bytes, undefined, { sourceFilename });
  return `module.exports = __webpack_public_path__ + ${JSON.stringify(encodeFileName(name) + (context.resourceFragment ?? ''))};`;
}

export function lodashModule(
  context: Context,
  text: string,
  settings: Delimiters & { variable?: string | undefined },
): string {
  const blocks = findBlocks(text, settings);
  const code = lodashCode(text, blocks, settings.variable);
  const usesLodash = mentions(blocks, '_');
  if (!(OWN_CHILD in (context._compiler ?? {}))) {
    const load = (name: string): string => `require(${JSON.stringify(lodashFile(name))})`;
    return `var __escape = ${load('escape')}, __fail = function (error) { return error; };
${usesLodash ? `var _ = ${load('lodash')};` : ''}
module.exports = ${code};`;
  }

  const file = JSON.stringify(context.resourcePath);
  // The bundler would report a syntax error by a line of the generated code.
  const fault = syntaxFault(`return ${code}`);
  if (fault) {
    const line = syntaxErrorLine(`return ${code}`);
    return `throw ${RUNTIME}.contextOf(${file}).error(${JSON.stringify(fault.error.message)}, ${line});`;
  }
  return `var __escape = ${RUNTIME}.escape, __fail = ${RUNTIME}.fail.bind(null, ${file});
var include = ${RUNTIME}.contextOf(${file}).include${usesLodash ? `, _ = ${RUNTIME}.lodash()` : ''};
module.exports = ${RUNTIME}.partial(${file}, ${code});`;
}
