import path from 'node:path';
import { compileFunction } from 'node:vm';
import type { Open } from '../../model/basics.ts';
import { messageOf } from '../../model/errors.ts';
import type { EngineContext, Render } from '../../model/template.ts';
import type { Partials } from '../own-engine.ts';
import { loadPeer } from './peer.ts';

type Done = (error: unknown, result?: unknown) => void;

export function nunjucks(source: string, context: EngineContext, nesting: Partials): Render {
  const { Environment, Template } = loadPeer<Open>('nunjucks', context.root);
  const environment = new Environment([]);
  let place: { file: string; line?: number } = { file: context.file };

  const compile = (text: string, file: string): Open => {
    const notePlace = (line: number): void => {
      place = { file, line };
    };
    try {
      return compileFunction(codeOf(text, file, context.root), ['__place'])(notePlace);
    } catch (error) {
      throw context.error(messageOf(error), (error as Open).lineno || text.trimEnd().split('\n').length, file);
    }
  };
  const templateOf = (parts: Open, file: string): Open =>
    new Template({ type: 'code', obj: parts }, environment, file, true);

  const partials = new Map<string, { text: string; template: Open }>();
  const load = (file: string): Open => {
    const text = context.read(file);
    if (partials.get(file)?.text !== text) {
      const parts = compile(text, file);
      // What follows an include runs in its callback, so that is where the partial ends.
      const root = (...values: unknown[]): void => {
        const done = values.pop() as Done;
        const leave = nesting.enter(file);
        parts.root(...values, (error: unknown, html: unknown) => {
          leave();
          done(error, html);
        });
      };
      partials.set(file, { text, template: templateOf({ ...parts, root }, file) });
    }
    return partials.get(file)?.template;
  };

  // Nunjucks looks for a name without `./` in a views folder: here the page's template's, or the project root.
  environment.getTemplate = (name: unknown, _eager: boolean, from: string, optional: boolean, done: Done): void => {
    const starts = /^\.\.?[/\\]/.test(`${name}`) ? [from] : [context.file, from, path.join(context.root, 'views')];
    const candidates = starts.map((start) => context.resolve(`${name}`, start));
    const file = candidates.find((candidate) => nesting.files.exists(candidate));
    done(null, !file && optional ? new Template('', environment) : load(file ?? (candidates[0] as string)));
  };
  environment.addGlobal('require', (request: string) => context.require(request, place.file));

  const template = templateOf(compile(source, context.file), context.file);
  return (data) => {
    try {
      return template.render(data);
    } catch (error) {
      throw context.error(error, place.line, place.file);
    }
  };
}

/** Nunjucks's own code knows the lines of calls only, and rewords errors at each level. This notes every statement's. */
function codeOf(text: string, file: string, root: string): string {
  const { compiler, parser } = loadPeer<Open>('nunjucks', root);
  const writer = new compiler.Compiler(file, false);
  writer._compileChildren = ({ children }: Open, frame: unknown): void => {
    for (const child of children) {
      if (Number.isInteger(child.lineno)) writer._emitLine(`__place(${child.lineno + 1});`);
      writer.compile(child, frame);
    }
  };
  writer.compile(loadPeer<Open>('nunjucks/src/transformer', root).transform(parser.parse(text), [], file));
  return writer.getCode().replaceAll('\n  cb(runtime.handleError(e, lineno, colno));\n', '\nthrow e;\n');
}
