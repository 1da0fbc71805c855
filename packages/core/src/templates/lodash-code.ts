/** Turns the lodash dialect into JavaScript, and positions in that JavaScript back into template lines. */
import { lineAt } from '../errors.ts';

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

/**
 * The text of an expression: a function from the template's data to its output. It expects `__escape` in scope, and
 * whichever of `_`, `require` and `include` the template uses. Before each piece of the author's code stands a comment
 * with its line, which survives bundling.
 */
export function lodashCode(source: string, blocks: Block[]): string {
  let body = '';
  let position = 0;
  let line = 1;
  const text = (end: number): string =>
    end > position ? `__p += ${JSON.stringify(source.slice(position, end))};\n` : '';
  for (const { kind, code, start, end } of blocks) {
    body += text(start);
    line += lineAt(source.slice(position, start), start) - 1;
    const marked = `/*@line ${line}*/${code}\n`;
    if (kind === 'evaluate') body += `${marked};\n`;
    else if (kind === 'escape') body += `__t = __escape(${marked}); __p += __t;\n`;
    else body += `__t = (${marked}); __p += __t == null ? '' : __t;\n`;
    line += lineAt(source.slice(start, end), end) - 1;
    position = end;
  }
  // The inner function keeps the template's own variables out of `with`, where every use would be a slow lookup.
  return `function (__data) { var data; with (__data) return (function () {
var __t, __p = '';
function print() { __p += Array.prototype.join.call(arguments, ''); }
${body}${text(source.length)}return __p;
})(); }`;
}

/** The template line that a line of the generated code came from. Each piece of code starts a line of its own. */
export function templateLine(code: string, line: number): number | undefined {
  const lines = code.split('\n', line);
  const marked = lines.findLastIndex((text) => /^(?:__t = (?:__escape)?\()?\/\*@line \d+\*\//.test(text.trimStart()));
  if (marked === -1) return undefined;
  const first = Number(/@line (\d+)/.exec(lines[marked] as string)?.[1]);
  // A fault may show on the generated lines that follow the piece; it is then on the piece's last line.
  const after = lines.slice(marked + 1).findIndex((text) => /^(?:;$|\); __p \+= )/.test(text.trimStart()));
  return first + (after === -1 ? lines.length - 1 - marked : after);
}
