import type { Open } from '../../model/basics.ts';
import type { EngineContext, Render } from '../../model/template.ts';
import { END_MARK, lineCounter, marked } from '../marked-code.ts';
import { compileMarked } from '../run-marked.ts';
import { loadPeer } from './peer.ts';

/** The parts that blueimp-tmpl documents for changing its syntax. */
interface Tmpl {
  regexp: RegExp;
  func(match: string, ...groups: string[]): string;
  encode(value: unknown): string;
  helper: string;
  arg: string;
}

export function blueimp(source: string, context: EngineContext): Render {
  const tmpl = loadPeer<Tmpl>('blueimp-tmpl', context.root);
  const lineOf = lineCounter(source);
  // Its pattern looks ahead to the next tag from every space, so it gets only the tags.
  const text = (part: string): string => part.replace(/[\s'\\]/g, (sign) => tmpl.func(sign, sign));
  let code = '';
  let position = 0;
  for (let start = source.indexOf('{%'); start !== -1; start = source.indexOf('{%', position)) {
    const end = source.indexOf('%}', start + 2) + 2;
    if (end === 1) throw context.error('this {% is never closed. Add its %}.', lineOf(start));
    // What a tag becomes starts with the end of a string and an operator.
    const tag = source.slice(start, end).replace(tmpl.regexp, tmpl.func);
    code += text(source.slice(position, start)) + tag.slice(0, 2) + marked(tag.slice(2), lineOf(start));
    position = end;
  }
  const body = `var _e=tmpl.encode${tmpl.helper},_s='${code}${text(source.slice(position))}';\n${END_MARK}return _s;`;
  const run = compileMarked(body, [tmpl.arg, 'tmpl', 'require'], context);
  const include = Object.assign((...given: Parameters<typeof context.include>) => context.include(...given), {
    encode: tmpl.encode,
  });

  return (data) => {
    const o = { ...data };
    if (!('webpack' in o) && o.compilation) {
      let stats: unknown;
      Object.defineProperty(o, 'webpack', { get: () => (stats ??= statsOf(o.compilation)) });
    }
    return run(undefined, o, include, context.require);
  };
}

/** html-webpack-plugin 1 gave templates the build's stats, which take long to make. */
function statsOf(compilation: Open): unknown {
  // Rspack leaves these out by default.
  const wanted = { hash: true, publicPath: true, assets: true, chunks: true, entrypoints: true, chunkGroups: true };
  if (compilation.getStats) return compilation.getStats().toJson(wanted);
  const assets = Object.keys(compilation.assets).map((name) => ({ name, size: compilation.assets[name].size() }));
  return { hash: compilation.hash, publicPath: compilation.outputOptions.publicPath, assets };
}
