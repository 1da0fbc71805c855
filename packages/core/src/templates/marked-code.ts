/** JavaScript made from a template, with comments that lead from its lines back to the template's. */
import { compileFunction } from 'node:vm';
import { lineAt } from '../model/errors.ts';

// Line comments, since the author's own block comment may span several pieces of code.
const MARK = /^\s*\/\/@line (\d+)-(\d+)$/;
/** Follows the last of the author's code. */
export const END_MARK = '//@end\n';

/** The author's code, after a line that says where it came from. */
export function marked(code: string, line: number): string {
  return `\n//@line ${line}-${line + lineAt(code, code.length) - 1}\n${code}`;
}

/** Gives the lines of positions that come in order, reading the text once. */
export function lineCounter(text: string): (position: number) => number {
  let line = 1;
  let next = text.indexOf('\n');
  return (position) => {
    for (; next !== -1 && next < position; next = text.indexOf('\n', next + 1)) line++;
    return line;
  };
}

/** The template line that a line of the code came from. */
export function templateLine(code: string, line: number): number | undefined {
  const lines = code.split('\n', line);
  const index = lines.findLastIndex((text) => MARK.test(text));
  const mark = MARK.exec(lines[index] ?? '');
  const offset = Math.max(lines.length - 2 - index, 0);
  return mark ? Math.min(Number(mark[1]) + offset, Number(mark[2])) : undefined;
}

/** The lines of a script that an error passed through, innermost first. */
export function linesInStack(error: unknown, script: string): number[] {
  const parts = String((error as Error | undefined)?.stack).split(`${script}:`);
  return parts.slice(1).flatMap((part) => Number.parseInt(part, 10) || []);
}

/** What is wrong with the body of a function, and on which of its lines. */
export function syntaxFault(code: string): { error: Error; line: number } | undefined {
  const filename = 'template code';
  try {
    compileFunction(code, [], { filename });
    return undefined;
  } catch (error) {
    return { error: error as Error, line: linesInStack(error, filename)[0] ?? 1 };
  }
}

/** The template line of a syntax error in marked code. */
export function syntaxErrorLine(code: string): number | undefined {
  const line = syntaxFault(code)?.line;
  if (line === undefined) return undefined;
  const end = code.lastIndexOf(END_MARK);
  // A brace without its partner shows in the code around the author's, far from its cause.
  const isAround = line >= lineAt(code, end) || templateLine(code, line) === undefined;
  // Some faults show on the line before their block's mark.
  return templateLine(code, (isAround && unpairedBrace(code.slice(0, end))) || line) ?? templateLine(code, line + 1);
}

function unpairedBrace(code: string): number | undefined {
  const open: number[] = [];
  const lines = code.split('\n');
  for (let index = lines.findIndex((text) => MARK.test(text)); index !== -1 && index < lines.length; index++) {
    let quote = '';
    for (const [sign] of (lines[index] as string).matchAll(/\\.|["'{}]/g)) {
      if (sign === quote) quote = '';
      else if (quote) continue;
      else if (sign === '"' || sign === "'") quote = sign;
      else if (sign === '{') open.push(index + 1);
      else if (sign === '}' && open.pop() === undefined) return index + 1;
    }
  }
  return open.at(-1);
}
