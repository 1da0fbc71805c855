import { inspect } from 'node:util';

const PREFIX = '[htmlweave] ';

/** A fault in the user's input. Its message says where, what, and how to mend it. */
export class HtmlweaveError extends Error {
  override name = 'HtmlweaveError';

  constructor(message: string, options?: ErrorOptions) {
    super(PREFIX + message, options);
  }
}

/** The text of anything thrown, ready to be part of a longer message. */
export function messageOf(thrown: unknown): string {
  const message = (thrown as Error | undefined)?.message;
  if (typeof message !== 'string') return typeof thrown === 'string' ? thrown : show(thrown);
  return message.startsWith(PREFIX) ? message.slice(PREFIX.length) : message;
}

/** Puts a place, such as a page's name, in front of what was thrown there. */
export function errorAt(place: string, thrown: unknown): HtmlweaveError {
  const cause = thrown instanceof HtmlweaveError ? thrown.cause : thrown;
  return new HtmlweaveError(`${place}: ${messageOf(thrown)}`, cause === undefined ? undefined : { cause });
}

/** A value as a message quotes it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}...` : value);
  return inspect(value, { depth: 1, breakLength: Number.POSITIVE_INFINITY, maxArrayLength: 10, maxStringLength: 80 });
}

/** The line, counted from 1, that a position is on. */
export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at !== -1 && at < position; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** The lines around `line`, numbered, with that one marked. */
export function codeFrame(source: string, line: number): string {
  const first = Math.max(1, line - 2);
  const width = String(line + 2).length;
  return source
    .split('\n', line + 2)
    .slice(first - 1)
    .map((text, index) => {
      const number = first + index;
      const shown = text.length > 160 ? `${text.slice(0, 160)}...` : text;
      return `${number === line ? '>' : ' '} ${String(number).padStart(width)} | ${shown}`;
    })
    .join('\n');
}
