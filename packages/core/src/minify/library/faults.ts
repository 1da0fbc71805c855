import { codeFrame, HtmlweaveError, lineAt, show } from '../../model/errors.ts';

export function faultAt(html: string, position: number, problem: string): HtmlweaveError {
  const line = lineAt(html, position);
  return new HtmlweaveError(
    `cannot minify line ${line} of the generated page: ${problem}. Mend the markup, or set minify: 'safe'.\n\n` +
      codeFrame(html, line),
  );
}

/** For a `<` that starts nothing the library can read. */
export function unreadableAt(html: string, position: number): HtmlweaveError {
  const excerpt = html.slice(position, position + 60).split(/[\r\n]/, 1)[0] as string;
  let problem = 'starts no tag (in text, write "<" as "&lt;")';
  if (excerpt.startsWith('<!--')) problem = 'starts a comment that is never closed';
  else if (/^<[%?]/.test(excerpt)) problem = 'starts server code that is never closed';
  else if (/^<\/?[a-z]/i.test(excerpt)) problem = 'is a malformed tag (look for a missing or stray quote, or ">")';
  return faultAt(html, position, `${show(excerpt)} ${problem}`);
}

/** A few seconds of the library's time. A step is about as long as a regular expression takes over one character. */
const BASE_STEPS = 1e9;
const STEPS_PER_CHARACTER = 200;

/**
 * The library takes quadratic time, or worse, on some markup. Its steps there are counted before it runs, against an
 * allowance that is linear in the page's length. Unlike a timer, this gives the same answer on every machine.
 */
export class Budget {
  readonly #html: string;
  #steps: number;

  constructor(html: string) {
    this.#html = html;
    this.#steps = BASE_STEPS + STEPS_PER_CHARACTER * html.length;
  }

  spend(steps: number, position: number, cause: string): void {
    this.#steps -= steps;
    if (this.#steps < 0) throw faultAt(this.#html, position, `${cause} would take the minifier too long`);
  }
}
