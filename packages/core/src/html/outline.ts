import { codeFrame, HtmlweaveError, lineAt } from '../model/errors.ts';
import { Scanner, type Token } from './scanner.ts';

const HEAD_CONTENT = new Set(['base', 'link', 'meta', 'noframes', 'noscript', 'script', 'style', 'template', 'title']);

const PLAIN_ATTRIBUTES = '(?: [a-z-]+(?:="[^"]*")?){0,20}';
/** The start of a page up to `</head>`, if it is written so plainly that nothing in it can hide a tag. */
const PLAIN_HEAD = new RegExp(
  `^(\\s*(?:<!(?:doctype|DOCTYPE) html>\\s*)?)(<html${PLAIN_ATTRIBUTES}>)(\\s*<head>)` +
    `(?:\\s*<(?:(?:meta|link|base)${PLAIN_ATTRIBUTES} ?/?>|(title|style|script)${PLAIN_ATTRIBUTES}>[^<]*</\\4>|!--[^<>-]+-->)){0,200}\\s*</head>`,
);

/** Where a page's head and body are. It reads no further into the page than it is asked about. */
export class Outline {
  htmlTag: Token | undefined;
  /** False if the page has neither head tag; `headStart` and `headEnd` are then where a head would go. */
  hasHead = false;
  headStart = 0;
  headEnd = 0;
  readonly #html: string;
  readonly #scanner: Scanner;
  #bodyStart: number | undefined;
  #bodyEnd: number | undefined;
  #afterHead = 0;
  #unclosed: Token | undefined;
  #inBody = false;

  constructor(html: string) {
    this.#html = html;
    const isRead = this.#readPlainHead(html);
    this.#scanner = new Scanner(html, this.#afterHead);
    if (!isRead) this.#readHead(html);
    this.#inBody = true;
  }

  /** Reading most heads in one step saves a twentieth of our time on a thousand pages. */
  #readPlainHead(html: string): boolean {
    const [whole, before = '', htmlTag = '', headTag = ''] = PLAIN_HEAD.exec(html) ?? [];
    if (whole === undefined) return false;
    const end = before.length + htmlTag.length;
    this.htmlTag = { kind: 'start', name: 'html', start: before.length, end, textEnd: end, outerEnd: end };
    this.hasHead = true;
    this.headStart = end + headTag.length;
    this.headEnd = whole.length - '</head>'.length;
    this.#afterHead = whole.length;
    return true;
  }

  #readHead(html: string): void {
    let headTag: Token | undefined;
    // Where the head stops if its end tag is left out, as HTML allows.
    let impliedEnd = 0;
    let inHead = true;
    for (let token = this.#next(); token; token = this.#next()) {
      const { kind, name } = token;
      if (name === 'body') break;
      if (kind === 'end' && name === 'head') {
        this.hasHead = true;
        this.headEnd = token.start;
        this.#afterHead = token.end;
        return;
      }
      const opensPage = kind === 'doctype' || (kind === 'start' && name === 'html');
      if (opensPage && !headTag && !this.htmlTag) {
        if (kind === 'start') this.htmlTag = token;
        this.headStart = token.end;
      } else if (kind === 'start' && name === 'head' && !headTag) {
        headTag = token;
        this.headStart = impliedEnd = token.end;
        inHead = true;
      } else if (inHead && kind !== 'comment') {
        inHead = HEAD_CONTENT.has(name) && html.slice(impliedEnd, token.start).trim() === '';
      }
      if (inHead && (kind !== 'comment' || html.slice(impliedEnd, token.start).trim() === ''))
        impliedEnd = token.outerEnd;
    }
    this.hasHead = headTag !== undefined;
    this.headEnd = this.#afterHead = headTag ? impliedEnd : this.headStart;
  }

  get bodyStart(): number {
    while (this.#bodyStart === undefined && this.#next());
    return this.#bodyStart ?? this.#afterHead;
  }

  /** The page's end, if it has no `</body>`. */
  get bodyEnd(): number {
    while (this.#bodyEnd === undefined && this.#next());
    if (this.#bodyEnd !== undefined || !this.#unclosed) return this.#bodyEnd ?? this.#html.length;
    const line = lineAt(this.#html, this.#unclosed.start);
    const what = this.#unclosed.name ? `<${this.#unclosed.name}>, or a quote in it,` : 'comment';
    throw new HtmlweaveError(
      `the ${what} on line ${line} of the page is never closed, and would swallow the tags that follow. Close it.\n${codeFrame(this.#html, line)}`,
    );
  }

  /** The next token. A template or noscript element counts as one, since nothing in it shapes the page. */
  #next(): Token | undefined {
    let token = this.#inBody ? this.#scanner.nextBeyondProse() : this.#scanner.next();
    if (token?.kind === 'start' && (token.name === 'template' || token.name === 'noscript')) token = this.#skip(token);
    if (token?.kind === 'unclosed') this.#unclosed = token;
    else if (token?.name === 'body' && token.kind === 'start') this.#bodyStart ??= token.end;
    else if (token?.name === 'body') this.#bodyEnd ??= token.start;
    return token?.kind === 'unclosed' ? undefined : token;
  }

  #skip(opening: Token): Token {
    let depth = 1;
    for (let token = this.#scanner.next(); token; token = this.#scanner.next()) {
      if (token.name !== opening.name) continue;
      if (token.kind === 'start' && token.name === 'template') depth++;
      else if (token.kind === 'end' && --depth === 0) return { ...opening, outerEnd: token.end };
    }
    return { ...opening, kind: 'unclosed' };
  }
}
