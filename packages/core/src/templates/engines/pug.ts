import { compileFunction } from 'node:vm';
import { messageOf } from '../../model/errors.ts';
import type { EngineContext, Render } from '../../model/template.ts';
import { syntaxFault } from '../marked-code.ts';
import { checkNesting } from '../nesting.ts';
import type { Partials } from '../own-engine.ts';
import { loadPeer } from './peer.ts';

interface Pug {
  compileClient(source: string, options: object): string;
  runtime: object;
}

export function pug(source: string, context: EngineContext, { files }: Partials): Render {
  const { compileClient, runtime } = loadPeer<Pug>('pug', context.root);
  const chains = new Map([[context.file, [context.file]]]);
  const resolve = (request: string, from: string): string => {
    const file = context.resolve(request.trim(), from);
    const chain = [...(chains.get(from) ?? []), file];
    checkNesting(chain, files);
    chains.set(file, chain);
    return file;
  };
  const compile = (self: boolean): string =>
    compileClient(source, {
      self,
      filename: context.file,
      // As pug-loader has it.
      doctype: 'html',
      globals: ['require'],
      inlineRuntimeFunctions: false,
      plugins: [{ resolve, read: context.read }],
    });

  let code: string;
  try {
    code = compile(false);
  } catch (error) {
    throw located(error, context, () => compile(true));
  }
  // Each file's `require` starts from that file, and Pug notes which one is running.
  const linked = code.replace('{', '{var require = (request) => __require(request, pug_debug_filename);');
  const rethrow = (error: unknown, file: string, line: number): never => {
    throw context.error(error, line, file);
  };
  return compileFunction(`return ${linked}`, ['pug', '__require'])({ ...runtime, rethrow }, context.require);
}

function located(error: unknown, context: EngineContext, uncheckedCode: () => string): Error {
  const { msg, line, filename, babylonError } = error as Record<string, never>;
  if (msg) return context.error(msg, line, filename);
  const include = /^(.*)\n {4}at (.*) line (\d+)$/s.exec(messageOf(error));
  if (include) return context.error(include[1], Number(include[3]), include[2]);
  if (!babylonError) return context.error(error, undefined);

  // Pug gives no place for a syntax error in a line of code. With `self` it leaves the code unparsed.
  const code = uncheckedCode();
  const fault = syntaxFault(code);
  const before = code.split('\n', fault?.line).join('\n');
  const place = [...before.matchAll(/pug_debug_line = (\d+);pug_debug_filename = (".*?");/g)].at(-1);
  return context.error(fault?.error ?? error, place && Number(place[1]), place && JSON.parse(place[2] as string));
}
