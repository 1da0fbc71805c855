import type Handlebars from 'handlebars';
import type { Open } from '../../model/basics.ts';
import { messageOf } from '../../model/errors.ts';
import type { EngineContext, Render } from '../../model/template.ts';
import type { Partials } from '../own-engine.ts';
import { resolveFile } from '../resolve.ts';
import { loadPeer } from './peer.ts';

/** A helper that is called before each statement, since Handlebars keeps no track of where it is. */
const NOTE_PLACE = '__place';

/** Partials and helpers that are not registered are files beside the template, as with handlebars-loader. */
export function handlebars(source: string, context: EngineContext, nesting: Partials): Render {
  const { files } = nesting;
  const shared = loadPeer<typeof Handlebars>('handlebars', context.root);
  const engine: Open = Object.assign(shared.create(), { helpers: shared.helpers, partials: shared.partials });
  let place: { file: string; line?: number } = { file: context.file };
  const find = (name: string, endings: string[]): string =>
    resolveFile(files, name.replace(/^\$/, '~'), place.file, endings);

  const partials = new Map<string, { text: string; render: Open }>();
  const resolvePartial = (given: unknown, data: unknown, options: Open): unknown => {
    const registered = shared.VM.resolvePartial(given as never, data, options);
    if (registered) return registered;
    const file = find(options.name, ['.hbs', '.handlebars', '', '.html']);
    // A partial block has its own content to fall back on.
    if (options.fn && !files.exists(file)) return undefined;
    const text = files.read(file);
    if (partials.get(file)?.text !== text) partials.set(file, { text, render: compile(text, file) });
    return (...values: unknown[]) => {
      const leave = nesting.enter(file);
      const html = partials.get(file)?.render(...values);
      leave();
      return html;
    };
  };
  engine.VM = { ...shared.VM, resolvePartial };

  const compile = (text: string, file: string): Open => {
    try {
      return engine.compile(withPlaces(engine.parse(text), file));
    } catch (error) {
      const line = (error as Open).lineNumber ?? /on line (\d+)/.exec(messageOf(error))?.[1];
      // A parse error has a code frame of its own between its first and last lines.
      throw context.error(
        messageOf(error).replace(/ on line \d+[:.](.*)\n.*\n-*\^\n?/, ':$1 '),
        Number(line) || undefined,
        file,
      );
    }
  };

  /** The block whose helper, from a file, has just returned. */
  let answered: unknown;
  const helpers = {
    [NOTE_PLACE](file: string, line: number) {
      place = { file, line };
    },
    require: (request: string) => context.require(request, place.file),
    helperMissing(...values: Open[]) {
      const file = find(values.at(-1).name, ['.js', '.cjs', '.mjs', '.ts']);
      if (!files.exists(file)) return Reflect.apply(shared.helpers.helperMissing as CallableFunction, this, values);
      const helper = context.require(file);
      const result = (helper.default ?? helper).apply(this, values);
      answered = values.at(-1).fn;
      return result;
    },
    // For a block with no arguments, Handlebars takes what `helperMissing` gave for data to render the block with.
    blockHelperMissing(this: Open, value: unknown, options: Open) {
      const isResult = answered === options.fn;
      answered = undefined;
      return isResult
        ? value
        : Reflect.apply(shared.helpers.blockHelperMissing as CallableFunction, this, [value, options]);
    },
  };

  const render = compile(source, context.file);
  return (data) => {
    try {
      return render(data, { helpers });
    } catch (error) {
      throw context.error(error, (error as Open)?.lineNumber ?? place.line, place.file);
    }
  };
}

function withPlaces(program: Open, file: string): Open {
  program.body = program.body.flatMap((statement: Open) => {
    for (const inner of [statement.program, statement.inverse]) if (inner) withPlaces(inner, file);
    // The one statement of an `{{else if}}` has to stay first.
    if (program.chained || /^(?:Content|Comment|Decorator)/.test(statement.type)) return statement;
    const { loc } = statement;
    const literal = (type: string, value: unknown): object => ({ type, value, original: value, loc });
    const path = { type: 'PathExpression', data: false, depth: 0, parts: [NOTE_PLACE], original: NOTE_PLACE, loc };
    const params = [literal('StringLiteral', file), literal('NumberLiteral', loc.start.line)];
    return [{ type: 'MustacheStatement', path, params, escaped: false, strip: {}, loc }, statement];
  });
  return program;
}
