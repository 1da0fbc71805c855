import type { Eta } from 'eta';
import { lineAt, messageOf } from '../../model/errors.ts';
import { loadPackage } from '../../model/load-package.ts';
import type { EngineContext, Render, TemplateData } from '../../model/template.ts';
import { END_MARK, lineCounter, marked, syntaxFault } from '../marked-code.ts';
import { compileMarked } from '../run-marked.ts';

type Token = ReturnType<Eta['parse']>[number];

/** Carries a page's blocks to its layout, among the variables. */
const BLOCKS = Symbol('blocks');

export function eta(source: string, context: EngineContext): Render {
  const { Eta } = loadPackage<typeof import('eta')>('eta');
  const engine = new Eta({ plugins: [{ processAST: (tokens: Token[]) => withMarks(tokens, source) }] });
  let code: string;
  try {
    code = engine.compileToString(source);
    if (/\bawait\b/.test(source) && syntaxFault(code)) code = engine.compileToString(source, { async: true });
  } catch (error) {
    const [, message, line] = /^(.*) at line (\d+)/.exec(messageOf(error)) ?? [];
    throw context.error(message ?? error, Number(line) || undefined);
  }
  const run = compileMarked(code, ['it', 'options', 'require'], context);

  return (data) => {
    const own = { blocks: (data as { [BLOCKS]?: unknown })[BLOCKS] };
    const render = (name: string, given: TemplateData, options: typeof own): string => {
      try {
        return context.include(name, { ...given, [BLOCKS]: options.blocks });
      } catch (error) {
        // A layout is rendered after the template's last line.
        throw options === own ? error : context.error(error, lineAt(source, source.search(/\blayout\(/)));
      }
    };
    return run({ config: engine.config, render, renderAsync: render }, data, own, context.require);
  };
}

/** Eta's own `debug` option counts lines from the start for every tag, and forbids `<% } %><% else { %>`. */
function withMarks(tokens: Token[], source: string): Token[] {
  const lineOf = lineCounter(source);
  let position = 0;
  const markedTokens = tokens.map((token) => {
    if (typeof token === 'string') return token;
    const start = source.indexOf(token.val, source.indexOf('<%', position) + 2);
    position = start + token.val.length;
    return { ...token, val: marked(token.val, lineOf(start)) };
  });
  return [...markedTokens, { t: 'e', val: END_MARK }];
}
