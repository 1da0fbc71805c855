import type { Options } from 'html-minifier-terser';
import { trimSpace } from '../characters.ts';
import { ENDS_PARAGRAPH, ENDS_SIBLING, SPACED_INSIDE, SPACED_OUTSIDE, traitsOf, VOID } from '../elements.ts';
import { type Budget, faultAt, unreadableAt } from './faults.ts';

export interface Job {
  html: string;
  /** `html` with filler for what the library's parser does not get to see. */
  seen: string;
  options: Options;
  budget: Budget;
}

// The library's grammar is narrower than a browser's, so the Scanner cannot say where the library will stumble.
const NAME = /(?![-.:\d])(?:[-.:\w]|[^\0-\x7f\s])+/y;
const ATTRIBUTE = /\s*[^\s"'/<=>]+(?:\s*=[\t\n\f\r ]*(?:"[^"]*"+|'[^']*'+|[^\t\n\f\r "'<=>`]+))?/y;
const TAG_END = /\s*(\/?)>/y;
const OPEN_QUOTE = /\s*=\s*["']/y;

/** The steps that the library spends on one visit to a token, an attribute or an open element. */
const VISIT = 30;

/**
 * Walks the page as the library's parser will. Throws where that parser would fail or swallow markup, and pays the
 * budget for each search that it would repeat.
 */
export function rehearse(job: Job): void {
  new Rehearsal(job, 0, job.seen.length).run();
}

class Rehearsal {
  readonly #job: Job;
  /** Where `#text` starts in the page. */
  readonly #offset: number;
  readonly #text: string;
  readonly #open: string[] = [];
  readonly #absent = new Set<string>();
  /** The steps of a walk back to the last start tag or word, which the library takes to trim whitespace. */
  #trail = 0;
  /** The length of the text since a block's edge, which the library copies whenever it adds to it. */
  #line = 0;
  #preDepth = 0;

  constructor(job: Job, start: number, end: number) {
    this.#job = job;
    this.#offset = start;
    this.#text = job.seen.slice(start, end);
  }

  run(): void {
    const text = this.#text;
    let position = 0;
    while (position < text.length) {
      position = (text[position] === '<' ? this.#markup(position) : undefined) ?? this.#words(position);
    }
    this.#closeTo(0, text.length);
  }

  #words(start: number): number {
    const next = this.#text.indexOf('<', start + 1);
    const end = next === -1 ? this.#text.length : next;
    if (this.#text.slice(start, end).trim() === '') this.#walkBack(start);
    else this.#trail = end - start;
    this.#line += end - start;
    if (this.#job.options.collapseWhitespace && this.#preDepth === 0) {
      this.#spend(this.#line / 4, start, 'this much text in a single block');
    }
    return end;
  }

  /** Undefined where the library may go on to read the `<` as text. */
  #markup(start: number): number | undefined {
    const sign = this.#text[start + 1];
    const end = sign === '!' ? this.#comment(start) : sign === '/' ? this.#endTag(start) : this.#startTag(start);
    const { continueOnParseError, customAttrAssign, customAttrSurround } = this.#job.options;
    const mayRecover = continueOnParseError || customAttrAssign?.length || customAttrSurround?.length;
    if (end === undefined && !mayRecover) throw unreadableAt(this.#job.html, this.#offset + start);
    return end;
  }

  #comment(start: number): number | undefined {
    const text = this.#text;
    this.#trail += VISIT;
    if (text.startsWith('<![', start)) return this.#after(']>', start);
    if (text.slice(start, start + 9).toLowerCase() === '<!doctype') return this.#discardedRest(start);
    if (!text.startsWith('<!--', start)) return undefined;
    const end = this.#after('-->', start);
    if (end !== undefined && this.#job.options.processConditionalComments) {
      const condition = /^<!--\[if\s[^\]]+]>/.exec(text.slice(start, end))?.[0];
      const closing = '<![endif]-->';
      if (condition && text.endsWith(closing, end)) this.#nested(start + condition.length, end - closing.length);
    }
    return end;
  }

  #endTag(start: number): number | undefined {
    const name = this.#name(start + 2);
    if (name === undefined) return undefined;
    const end = this.#discardedRest(start);
    if (end === undefined) {
      this.#spend(name.length * (this.#text.length - start), start, 'tags that are never closed');
      return undefined;
    }
    const depth = this.#find(name, start);
    if (depth !== -1) this.#closeTo(depth, start);
    // After this end tag, the library looks back for the start tag.
    else if (name === 'nobr') this.#spend(start * VISIT, start, 'end tags with no start tag');
    return end;
  }

  /** The library discards whatever stands between the name of an end tag or doctype and the next `>`. */
  #discardedRest(start: number): number | undefined {
    const end = this.#after('>', start);
    const { html } = this.#job;
    if (end !== undefined && html.slice(this.#offset + start + 1, this.#offset + end).includes('<')) {
      throw faultAt(html, this.#offset + start, 'a tag lacks its ">", so the markup after it would be lost');
    }
    return end;
  }

  #startTag(start: number): number | undefined {
    const text = this.#text;
    const name = this.#name(start + 1);
    if (name === undefined) return undefined;
    let position = NAME.lastIndex;
    let attributes = 0;
    for (ATTRIBUTE.lastIndex = position; ATTRIBUTE.test(text); attributes++) position = ATTRIBUTE.lastIndex;
    TAG_END.lastIndex = position;
    const slash = TAG_END.exec(text)?.[1];
    if (slash === undefined) {
      OPEN_QUOTE.lastIndex = position;
      const searched = OPEN_QUOTE.test(text) ? text.length - position : 0;
      this.#spend((position - start) * VISIT + searched, start, 'tags that are never closed');
      return undefined;
    }
    const end = TAG_END.lastIndex;
    this.#spend(attributes ** 2 * VISIT, start, 'this many attributes');
    if (name === 'meta') {
      // The pattern that shortens a viewport's numbers starts again at each digit.
      const digits = text.slice(start, end).replace(/\D+/g, '').length;
      if (text.slice(start, end).includes('viewport')) this.#spend(digits ** 2, start, 'this many digits');
    }
    this.#enter(name, slash === '/', start);
    return slash === '' && (name === 'script' || name === 'style') ? this.#rawText(name, start, end) : end;
  }

  #enter(name: string, closesItself: boolean, position: number): void {
    const open = this.#open;
    const traits = traitsOf(name);
    if (traits & ENDS_PARAGRAPH && open.at(-1) === 'p') this.#closeTo(open.length - 1, position);
    if (traits & ENDS_SIBLING && open.at(-1) === name) this.#closeTo(open.length - 1, position);
    if (name === 'tbody' || name === 'tfoot' || name === 'col') this.#find('', position);
    this.#trail = 0;
    if (!(traits & SPACED_INSIDE)) this.#line = 0;
    if (closesItself || traits & VOID) return;
    open.push(name);
    if (name === 'pre') this.#preDepth++;
  }

  #rawText(name: string, tagStart: number, start: number): number {
    const text = this.#text;
    const endTag = new RegExp(`</${name}`, 'gi');
    endTag.lastIndex = start;
    const end = endTag.exec(text)?.index;
    if (end === undefined || this.#after('>', end) === undefined) {
      const rest = text.slice(start);
      if ((this.#job.options.collapseWhitespace ? trimSpace(rest) : rest) === '') return text.length;
      throw faultAt(this.#job.html, this.#offset + tagStart, `<${name}> is never closed`);
    }
    const tag = text.slice(tagStart, start);
    const type = /\stype\s*=\s*["']?([^\s"'>]*)/i.exec(tag)?.[1];
    if (type !== undefined && this.#job.options.processScripts?.includes(type)) this.#nested(start, end);
    return end;
  }

  /** The library minifies this part as a page of its own. */
  #nested(start: number, end: number): void {
    new Rehearsal(this.#job, this.#offset + start, this.#offset + end).run();
  }

  #name(start: number): string | undefined {
    NAME.lastIndex = start;
    return NAME.exec(this.#text)?.[0].toLowerCase();
  }

  #find(name: string, position: number): number {
    const depth = this.#open.lastIndexOf(name);
    this.#spend((this.#open.length - depth) * VISIT, position, 'this many unclosed elements');
    return depth;
  }

  #closeTo(depth: number, position: number): void {
    for (const name of this.#open.splice(depth)) {
      this.#walkBack(position);
      if (name === 'pre') this.#preDepth--;
      if (!(traitsOf(name) & SPACED_OUTSIDE)) this.#line = 0;
    }
  }

  #walkBack(position: number): void {
    if (!this.#job.options.collapseWhitespace) return;
    this.#spend(this.#trail, position, 'this many end tags or comments in a row');
    this.#trail += VISIT;
  }

  #after(terminator: string, start: number): number | undefined {
    const index = this.#absent.has(terminator) ? -1 : this.#text.indexOf(terminator, start);
    if (index !== -1) return index + terminator.length;
    this.#absent.add(terminator);
    this.#spend(4 * (this.#text.length - start), start, 'comments or tags that are never closed');
    return undefined;
  }

  #spend(steps: number, position: number, cause: string): void {
    this.#job.budget.spend(steps, this.#offset + position, cause);
  }
}
