/**
 * Finds the tags of a page by position, following the HTML tokenizer where it decides what is a tag: comments,
 * quoted values, raw text elements and foreign content. It builds no tree, and takes linear time on any input.
 */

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
const TAG_END = /[\t\n\f\r /]*>/y;
const COMMENT_END = /--!?>/g;
const SCRIPT_STATE = /<!(?=--)|-->|<\/?script[\t\n\f\r />]/gi;
const RAW_TEXT_END = new Map(
  ['style', 'title', 'textarea', 'xmp', 'iframe', 'noembed', 'noframes'].map((name) => [
    name,
    new RegExp(`</${name}[\\t\\n\\f\\r />]`, 'gi'),
  ]),
);

export class Scanner {
  readonly #html: string;
  #position = 0;
  /** Open `svg` and `math` elements, in which `<title/>` closes itself and CDATA sections exist. */
  #foreignDepth = 0;
  #selfClosing = false;
  /** Terminators known not to occur again, so that no search for them is repeated. */
  #absent: Set<string> | undefined;

  constructor(html: string) {
    this.#html = html;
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

  #tag(start: number): Token | undefined {
    const html = this.#html;
    const closing = html[start + 1] === '/';
    const nameStart = start + (closing ? 2 : 1);
    TAG_NAME.lastIndex = nameStart;
    if (!TAG_NAME.test(html)) return undefined;
    const name = html.slice(nameStart, TAG_NAME.lastIndex).toLowerCase();
    const token = this.#token(closing ? 'end' : 'start', name, start, this.#tagEnd(TAG_NAME.lastIndex));
    if (token.kind === 'unclosed') return token;

    if (name === 'svg' || name === 'math') {
      if (closing) this.#foreignDepth = Math.max(0, this.#foreignDepth - 1);
      else if (!this.#selfClosing) this.#foreignDepth++;
    }
    if (closing || (this.#foreignDepth > 0 && this.#selfClosing)) return token;

    const textEnd = this.#rawTextEnd(name, token.end);
    if (textEnd === undefined) return token;
    const outerEnd = textEnd === -1 ? -1 : this.#tagEnd(textEnd + 2 + name.length);
    if (outerEnd === -1) return this.#token('unclosed', name, start, -1);
    token.textEnd = textEnd;
    token.outerEnd = outerEnd;
    return token;
  }

  #tagEnd(afterName: number): number {
    const html = this.#html;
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

  #otherMarkup(start: number): Token | undefined {
    const html = this.#html;
    if (html.startsWith('<!--', start)) return this.#token('comment', '', start, commentEnd(html, start));
    if (this.#foreignDepth > 0 && html.startsWith('<![CDATA[', start)) {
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
      name: name.toLowerCase(),
      value: written[0] === '"' || written[0] === "'" ? written.slice(1, -1) : written,
      start: match.index + gap.length,
      end,
      valueStart: end - written.length,
    });
  }
  return attributes;
}
