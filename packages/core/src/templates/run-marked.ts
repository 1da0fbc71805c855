import { compileFunction } from 'node:vm';
import type { EngineContext } from '../model/template.ts';
import { linesInStack, syntaxErrorLine, templateLine } from './marked-code.ts';

type Run = (self: unknown, ...values: unknown[]) => string | Promise<string>;

/** Makes a function of marked code, an async one if the code awaits. Its errors name the template's lines. */
export function compileMarked(body: string, parameters: string[], context: EngineContext): Run {
  const filename = `${context.file}.compiled`;
  const codeOf = (kind: string): string => `return ${kind} function (${parameters}) {${body}\n}`;
  const attempt = (kind: string): { code: string; run?: CallableFunction; error?: unknown } => {
    const code = codeOf(kind);
    try {
      return { code, run: compileFunction(code, [], { filename })() };
    } catch (error) {
      return { code, error };
    }
  };
  const sync = attempt('');
  const { code, run, error } = sync.run || !/\bawait\b/.test(body) ? sync : attempt('async');
  if (!run) throw context.error(error, syntaxErrorLine(code));

  const fail = (thrown: unknown): never => {
    // An engine's own functions, such as `include`, stand before the first mark.
    const [line] = linesInStack(thrown, filename).flatMap((frame) => templateLine(code, frame) ?? []);
    throw context.error(thrown, line);
  };
  return (self, ...values) => {
    try {
      const html = Reflect.apply(run, self, values);
      return html instanceof Promise ? html.catch(fail) : html;
    } catch (thrown) {
      return fail(thrown);
    }
  };
}
