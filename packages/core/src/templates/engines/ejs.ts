import { lineAt } from '../../model/errors.ts';
import type { EngineContext, Render, TemplateData } from '../../model/template.ts';
import { END_MARK, marked } from '../marked-code.ts';
import { compileMarked } from '../run-marked.ts';
import { loadPeer } from './peer.ts';

/** The part of EJS that turns a template into statements. `compile` would hide their lines. */
interface Ejs {
  escapeXML(text: unknown): string;
  Template: new (text: string, options: object) => Generator;
}

interface Generator {
  source: string;
  mode: string | null;
  generateSource(): void;
  scanLine(piece: string): void;
}

export function ejs(source: string, context: EngineContext): Render {
  const { Template, escapeXML } = loadPeer<Ejs>('ejs', context.root);
  const generator = new Template(source, { compileDebug: false });
  const { scanLine } = generator;
  let line = 1;
  generator.scanLine = (piece) => {
    const isCode = /^(?:eval|escaped|raw)$/.test(generator.mode ?? '') && !/^[-_]?%>$/.test(piece);
    scanLine.call(generator, isCode ? marked(piece, line) : piece);
    line += lineAt(piece, piece.length) - 1;
  };
  try {
    generator.generateSource();
  } catch (error) {
    throw context.error(error, line);
  }

  const run = compileMarked(
    `let __output = ''; const __append = (text) => { if (text != null) __output += text; };
with (locals) {\n${generator.source}${END_MARK}} return __output;`,
    ['locals', 'escapeFn', 'include', 'require'],
    context,
  );
  return (data) => {
    const include = (request: string, own?: TemplateData): string => context.include(request, { ...data, ...own });
    return run(undefined, { ...data }, escapeXML, include, context.require);
  };
}
