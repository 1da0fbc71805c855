/** Turns the lodash dialect into JavaScript, and positions in that JavaScript back into template lines. */
import { END_MARK, lineCounter, linesInStack, marked, templateLine } from './marked-code.ts';

/** lodash's delimiter settings. Each pattern has one group: the code. */
export interface Delimiters {
  escape?: RegExp | undefined;
  interpolate?: RegExp | undefined;
  evaluate?: RegExp | undefined;
}

export interface Block {
  kind: keyof Delimiters;
  code: string;
  start: number;
  end: number;
}

export function findBlocks(source: string, delimiters: Delimiters = {}): Block[] {
  if (delimiters.escape || delimiters.interpolate || delimiters.evaluate) return customBlocks(source, delimiters);
  const blocks: Block[] = [];
  // Not lodash's patterns, which search the rest of the file again for every `<%` that is never closed.
  for (let start = source.indexOf('<%'); start !== -1; ) {
    const sign = source[start + 2];
    let kind: Block['kind'] = sign === '-' ? 'escape' : sign === '=' ? 'interpolate' : 'evaluate';
    let close = kind === 'evaluate' ? -1 : source.indexOf('%>', start + 4);
    if (close === -1) {
      kind = 'evaluate';
      close = source.indexOf('%>', start + 3);
    }
    if (close === -1) break;
    blocks.push({ kind, code: source.slice(start + (kind === 'evaluate' ? 2 : 3), close), start, end: close + 2 });
    start = source.indexOf('<%', close + 2);
  }
  return blocks;
}

function customBlocks(source: string, delimiters: Delimiters): Block[] {
  const {
    escape: escaped = /<%-([\s\S]+?)%>/,
    interpolate = /<%=([\s\S]+?)%>/,
    evaluate = /<%([\s\S]+?)%>/,
  } = delimiters;
  const pattern = new RegExp(`${escaped.source}|${interpolate.source}|${evaluate.source}`, 'g');
  return [...source.matchAll(pattern)].map((match) => ({
    kind: match[1] ? 'escape' : match[2] ? 'interpolate' : 'evaluate',
    code: match[1] || match[2] || match[3] || '',
    start: match.index,
    end: match.index + match[0].length,
  }));
}

/** Whether any of the template's code has this word, as a variable rather than a property. */
export function mentions(blocks: Block[], name: string): boolean {
  const pattern = new RegExp(`(?<![\\w$])(?<![^.]\\.)${name}(?![\\w$])`);
  return blocks.some(({ code }) => pattern.test(code));
}

/** As in lodash, a variable of this name hides the function. */
const PRINT = `var print = templateParams && 'print' in templateParams ? templateParams.print : function () { __p += Array.prototype.join.call(arguments, ''); };`;

/**
 * The text of an expression: a function from the template's data to its output. It expects `__escape` and `__fail` in
 * scope, and whichever of `_`, `require` and `include` the template uses. `__fail` gets an error and a `Trail`.
 * `templateParams` is html-webpack-plugin's name, which templates use to test for a variable.
 */
export function lodashCode(source: string, blocks: Block[], variable?: string): string {
  const lineOf = lineCounter(source);
  let body = '';
  let position = 0;
  const text = (end: number): string =>
    end > position ? `__p += ${JSON.stringify(source.slice(position, end))};\n` : '';
  for (const { kind, code, start, end } of blocks) {
    const line = lineOf(start);
    const piece = `${marked(code, line)}\n`;
    body += `${text(start)}__line = ${line};`;
    if (kind === 'evaluate') body += `${piece};\n`;
    else if (kind === 'escape') body += `__p += __escape(${piece});\n`;
    else body += `__p += (__t = (${piece})) == null ? '' : __t;\n`;
    position = end;
  }
  // The inner functions keep the template's own variables out of `with`, where every use would be a slow lookup.
  // What a template assigns without declaring becomes a global, which must not outlive the page.
  return `function __render(templateParams) {
var ${variable ? `${variable} = templateParams` : 'data'}, __loose = ${JSON.stringify(assignedNames(blocks))}.filter((name) => !(name in globalThis));
with (templateParams || {}) return (function () { var __line; try { return (function () {
var __t, __p = '';${mentions(blocks, 'print') ? PRINT : ''}
${body}${text(source.length)}${END_MARK}return __p;
})(); } catch (error) { throw __fail(error, [__line, new Error(), __render]); } finally { for (var __name of __loose) delete globalThis[__name]; } })(); }`;
}

function assignedNames(blocks: Block[]): string[] {
  const assigned = /(?<![\w$.])[a-z_$][\w$]*(?=\s*=(?![=>])|\s+(?:in|of)\s)/gi;
  return [...new Set(blocks.flatMap(({ code }) => code.match(assigned) ?? []))];
}

/** The line that the failing block starts on, an error made on the function's last line, and the function. */
export type Trail = [line: number | undefined, end: Error, render: CallableFunction];

/** The template line of an error. It goes by the function's own text, so it holds wherever a bundler put that. */
export function lineOfError(error: unknown, [blockLine, end, render]: Trail): number | undefined {
  const frame = /^ +at (?:.*? \()?(.+):(\d+):\d+\)?$/m.exec(end.stack ?? '');
  if (!frame) return blockLine;
  const code = String(render);
  const last = Number(frame[2]);
  const before = last - code.split('\n').length;
  const line = linesInStack(error, frame[1] as string).find((line) => line > before && line < last);
  return (line && templateLine(code, line - before)) || blockLine;
}
