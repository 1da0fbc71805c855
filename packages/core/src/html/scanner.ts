/**
 * Finds the tags of a page by position, following the HTML tokenizer where it decides what is a tag: comments,
 * quoted values, raw text elements and foreign content. It builds no tree, and takes linear time on any input.
 */

import { PROSE_RUN } from './prose.ts';

export interface Token {
  /** `unclosed` is a comment, tag or raw text element that swallows the rest of the page. */
  kind: 'start' | 'end' | 'comment' | 'doctype' | 'unclosed';
  /** The tag's name in lower case; empty for a comment or doctype. */
  name: string;
  start: number;
  /** Just after the `>`. */
  end: number;
  /** For a raw text element (script, style, title...), where its text stops. Otherwise `end`. */
  textEnd: number;
  /** For a raw text element, just after its end tag, which gets no token of its own. Otherwise `end`. */
  outerEnd: number;
}

export interface Attribute {
  /** In lower case. */
  name: string;
  /** As written, without its quotes. */
  value: string;
  start: number;
  end: number;
  /** Where the value starts, at its quote if it has one. `end` for an attribute with no value. */
  valueStart: number;
}

const TAG_NAME = /[a-zA-Z][^\t\n\f\r />]*/y;
const ATTRIBUTE =
  /([\t\n\f\r /]*)([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*("[^"]*"?|'[^']*'?|[^\t\n\f\r >]*))?/y;
const PLAIN_REST = /(?: [a-z-]+="[^"]*"){0,20}>/y;
const TAG_END = /[\t\n\f\r /]*>/y;
const COMMENT_END = /--!?>/g;
const SCRIPT_STATE = /<!(?=--)|-->|<\/?script[\t\n\f\r />]/gi;
const RAW_TEXT_END = new Map(
  ['style', 'title', 'textarea', 'xmp', 'iframe', 'noembed', 'noframes'].map((name) => [
    name,
    new RegExp(`</${name}[\\t\\n\\f\\r />]`, 'gi'),
  ]),
);
const MARKUP = /<[!/?a-zA-Z]/g;
/** The elements of SVG and MathML whose content is HTML again. */
const HOLDS_HTML = { svg: /^(?:foreignobject|desc|title)$/, math: /^(?:m[inos]|mtext)$/ };
/** Start tags that end any `svg` or `math` element left open. */
const ONLY_HTML = new Set(
  (
    'b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta ' +
    'nobr ol p pre ruby s small span strike strong sub sup table tt u ul var'
  ).split(' '),
);

export class Scanner {
  readonly #html: string;
  #position: number;
  /** The open elements that switch between HTML and foreign content, innermost last. */
  readonly #switches: string[] = [];
  /** Set in foreign content, where `<title/>` closes itself, CDATA sections exist and no text is raw. */
  #foreign: 'svg' | 'math' | undefined;
  #selfClosing = false;
  /** Terminators known not to occur again, so that no search for them is repeated. */
  #absent: Set<string> | undefined;

  constructor(html: string, position = 0) {
    this.#html = html;
    this.#position = position;
  }

  get isOutsideForeignContent(): boolean {
    return this.#switches.length === 0;
  }

  next(): Token | undefined {
    const html = this.#html;
    for (let start = html.indexOf('<', this.#position); start !== -1; start = html.indexOf('<', start + 1)) {
      const token = this.#tag(start) ?? this.#otherMarkup(start);
      if (token) {
        this.#position = token.outerEnd;
        return token;
      }
    }
    this.#position = html.length;
    return undefined;
  }

  /** Like `next`, but it may pass over what `run` matches, which takes a fraction of the time. */
  nextBeyondProse(run: RegExp = PROSE_RUN): Token | undefined {
    run.lastIndex = this.#position;
    if (this.#switches.length === 0 && run.test(this.#html)) this.#position = run.lastIndex;
    return this.next();
  }

  #tag(start: number): Token | undefined {
    const html = this.#html;
    const closing = html[start + 1] === '/';
    const nameStart = start + (closing ? 2 : 1);
    TAG_NAME.lastIndex = nameStart;
    if (!TAG_NAME.test(html)) return undefined;
    const name = lowerCase(html.slice(nameStart, TAG_NAME.lastIndex));
    const token = this.#token(closing ? 'end' : 'start', name, start, this.#tagEnd(TAG_NAME.lastIndex));
    if (token.kind === 'unclosed') return token;

    if (closing) {
      if (this.#switches.length > 0) this.#leave(name);
      return token;
    }
    while (this.#foreign && ONLY_HTML.has(name)) this.#switchBack(1);
    const isForeign = this.#foreign !== undefined || name === 'svg' || name === 'math';
    if (isForeign && this.#selfClosing) return token;

    const textEnd = isForeign ? this.#foreignTextEnd(name, token.end) : this.#rawTextEnd(name, token.end);
    if (textEnd === undefined) {
      if (isForeign) this.#enter(name);
      return token;
    }
    const outerEnd = textEnd === -1 ? -1 : this.#tagEnd(textEnd + 2 + name.length);
    if (outerEnd === -1) return this.#token('unclosed', name, start, -1);
    token.textEnd = textEnd;
    token.outerEnd = outerEnd;
    return token;
  }

  #enter(name: string): void {
    if (name === 'svg' || name === 'math') {
      this.#switches.push(name);
      this.#foreign = name;
    } else if (this.#foreign && HOLDS_HTML[this.#foreign].test(name)) {
      this.#switches.push(name);
      this.#foreign = undefined;
    }
  }

  #leave(name: string): void {
    if (this.#switches.at(-1) === name) this.#switchBack(1);
    else if (this.#switches.at(-2) === name) this.#switchBack(2);
    else while (this.#foreign && (name === 'p' || name === 'br')) this.#switchBack(1);
  }

  #switchBack(count: number): void {
    this.#switches.length -= count;
    const innermost = this.#switches.at(-1);
    this.#foreign = innermost === 'svg' || innermost === 'math' ? innermost : undefined;
  }

  #tagEnd(afterName: number): number {
    const html = this.#html;
    // One test in place of one for each attribute, for a tag that is written as nearly all are.
    PLAIN_REST.lastIndex = afterName;
    if (PLAIN_REST.test(html)) {
      this.#selfClosing = false;
      return PLAIN_REST.lastIndex;
    }
    let position = afterName;
    ATTRIBUTE.lastIndex = position;
    while (html[position] !== '>' && ATTRIBUTE.test(html)) position = ATTRIBUTE.lastIndex;
    TAG_END.lastIndex = position;
    if (!TAG_END.test(html)) return -1;
    const end = TAG_END.lastIndex;
    this.#selfClosing = end - 2 >= position && html[end - 2] === '/';
    return end;
  }

  /** Undefined for an ordinary element; -1 for raw text that never ends. */
  #rawTextEnd(name: string, from: number): number | undefined {
    if (name === 'script') return scriptEnd(this.#html, from);
    if (name === 'plaintext') return -1;
    const endTag = RAW_TEXT_END.get(name);
    if (!endTag) return undefined;
    endTag.lastIndex = from;
    return endTag.exec(this.#html)?.index ?? -1;
  }

  /** A foreign script, style or title counts as raw text if it holds only text and CDATA, as nearly all do. */
  #foreignTextEnd(name: string, from: number): number | undefined {
    if (name !== 'script' && name !== 'style' && name !== 'title') return undefined;
    const html = this.#html;
    for (let position = from; position !== -1; ) {
      MARKUP.lastIndex = position;
      const start = MARKUP.exec(html)?.index;
      if (start === undefined) break;
      if (!html.startsWith('<![CDATA[', start)) {
        TAG_NAME.lastIndex = start + 2;
        return html[start + 1] === '/' && lowerCase(TAG_NAME.exec(html)?.[0] ?? '') === name ? start : undefined;
      }
      position = this.#after(']]>', start);
    }
    return undefined;
  }

  #otherMarkup(start: number): Token | undefined {
    const html = this.#html;
    if (html.startsWith('<!--', start)) return this.#token('comment', '', start, commentEnd(html, start));
    if (this.#foreign && html.startsWith('<![CDATA[', start)) {
      return this.#token('comment', '', start, this.#after(']]>', start));
    }
    // Server code (PHP, JSP, ERB) is gone by the time a browser reads the page, and may hold any text.
    const sign = html[start + 1];
    const isServerCode = sign === '%' || /^<\?(?:php|=)/.test(html.slice(start, start + 5));
    if (isServerCode) {
      const end = this.#after(`${sign}>`, start + 2);
      if (end !== -1) return this.#token('comment', '', start, end);
    }
    if (sign !== '!' && sign !== '?' && !(sign === '/' && start + 2 < html.length)) return undefined;
    const kind = html.slice(start, start + 9).toLowerCase() === '<!doctype' ? 'doctype' : 'comment';
    return this.#token(kind, '', start, this.#after('>', start));
  }

  #after(terminator: string, from: number): number {
    const index = this.#absent?.has(terminator) ? -1 : this.#html.indexOf(terminator, from);
    if (index !== -1) return index + terminator.length;
    this.#absent ??= new Set();
    this.#absent.add(terminator);
    return -1;
  }

  #token(kind: Token['kind'], name: string, start: number, found: number): Token {
    const end = found === -1 ? this.#html.length : found;
    return { kind: found === -1 ? 'unclosed' : kind, name, start, end, textEnd: end, outerEnd: end };
  }
}

/** HTML folds only ASCII letters. `toLowerCase` folds others too, and can change a name's length. */
function lowerCase(name: string): string {
  const lower = name.toLowerCase();
  return lower === name ? name : name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

function commentEnd(html: string, start: number): number {
  if (html.startsWith('>', start + 4)) return start + 5;
  if (html.startsWith('->', start + 4)) return start + 6;
  COMMENT_END.lastIndex = start + 4;
  return COMMENT_END.test(html) ? COMMENT_END.lastIndex : -1;
}

/** After `<!--` and `<script>`, the next `</script>` does not end a script. */
function scriptEnd(html: string, from: number): number {
  let state: 'plain' | 'escaped' | 'nested' = 'plain';
  SCRIPT_STATE.lastIndex = from;
  for (let match = SCRIPT_STATE.exec(html); match; match = SCRIPT_STATE.exec(html)) {
    const [text] = match;
    if (text === '-->') state = 'plain';
    else if (text === '<!') state = state === 'plain' ? 'escaped' : state;
    else if (text[1] !== '/') state = state === 'escaped' ? 'nested' : state;
    else if (state === 'nested') state = 'escaped';
    else return match.index;
  }
  return -1;
}

/** The attributes of a start tag, in order, repeated names included. */
export function readAttributes(html: string, tag: Token): Attribute[] {
  const attributes: Attribute[] = [];
  ATTRIBUTE.lastIndex = tag.start + 1 + tag.name.length;
  for (let match = ATTRIBUTE.exec(html); match; match = ATTRIBUTE.exec(html)) {
    const [, gap = '', name = '', written = ''] = match;
    const end = ATTRIBUTE.lastIndex;
    attributes.push({
      name: lowerCase(name),
      value: written[0] === '"' || written[0] === "'" ? written.slice(1, -1) : written,
      start: match.index + gap.length,
      end,
      valueStart: end - written.length,
    });
  }
  return attributes;
}
