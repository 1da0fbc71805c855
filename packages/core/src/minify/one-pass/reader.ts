import type { Options } from 'html-minifier-terser';
import {
  collapseSpace,
  EXCLAMATION_MARK,
  GREATER_THAN,
  LESS_THAN,
  NO_BREAK_SPACE,
  SLASH,
  skipSpace,
  skipSpaceBack,
  tagNameAt,
} from '../characters.ts';
import { RAW_TEXT, SPACED_OUTSIDE, VOID } from '../elements.ts';
import { endOfMatch, type FinalMarkup } from './final-markup.ts';
import type { Scope } from './scope.ts';
import type { Snippets } from './snippets.ts';
import type { StartTags } from './start-tag.ts';
import { UNSURE } from './unsure.ts';
import { Writer } from './writer.ts';

/** The options, and what follows from them for every page. */
export interface Rules {
  options: Options;
  final: FinalMarkup;
  startTags: StartTags;
  snippets: Snippets;
}

const TAG_REST = /[^"'>]*(?:(?:"[^"]*"|'[^']*')[^"'>]*)*>/y;
const DOCTYPE = /<!doctype[^<>]+>/iy;
const SCRIPT_END = /<\/script/gi;
const STYLE_END = /<\/style/gi;
/** Conditional comments, licences (`<!--!`) and server-side includes. */
const KEPT_COMMENT = /^(?:\[if\s[^\]]+]|!|\s*#)|\[endif]$/;

/** Follows a page's structure as the library does. Each method takes a position and returns the next one. */
export class Reader {
  scope: Scope;
  isAtBlockEdge = false;
  readonly html: string;
  /** Where the page ends, without any trailing whitespace that is to go. */
  readonly end: number;
  readonly writer: Writer;
  /** Until the library has minified these, what is written is not the result. */
  readonly missingSnippets: string[] = [];
  private readonly rules: Rules;

  constructor(html: string, root: Scope, rules: Rules) {
    this.html = html;
    this.end = root.isVerbatim ? html.length : skipSpaceBack(html, html.length, 0);
    this.writer = new Writer(html, rules.final.text);
    this.scope = root;
    this.rules = rules;
  }

  /** Reads on to a block edge, which is just after a block's tag and outside any `<pre>`, or to the page's end. */
  step(start: number): number {
    if (this.isAtBlockEdge && this.scope.takesBlocks) {
      const { final } = this.rules;
      const blocksEnd = endOfMatch(final.blocks, this.html, start);
      if (blocksEnd !== -1) {
        this.writer.unwrap(start, blocksEnd);
        return blocksEnd;
      }
      const codeEnd = endOfMatch(final.codeBlock, this.html, start);
      if (codeEnd !== -1) return codeEnd;
    }
    return this.stepByTokens(start);
  }

  /** Carries on from a block edge that was reached by other means. */
  resumeIn(scope: Scope): void {
    this.scope = scope;
    this.isAtBlockEdge = true;
    this.writer.blockEdge();
  }

  private stepByTokens(start: number): number {
    const { html, end } = this;
    let position = start;
    this.isAtBlockEdge = false;
    while (position < end && !this.isAtBlockEdge) {
      if (html.charCodeAt(position) !== LESS_THAN) {
        position = this.scope.isVerbatim
          ? endOfMatch(this.rules.final.preformatted, html, position)
          : this.writer.text(position, end);
        continue;
      }
      const sign = html.charCodeAt(position + 1);
      if (sign === SLASH) position = this.endTag(position);
      else if (sign === EXCLAMATION_MARK) position = this.comment(position);
      else position = this.startTag(position);
    }
    return position;
  }

  finish(): string {
    const { collapseWhitespace } = this.rules.options;
    if (collapseWhitespace && this.scope.isVerbatim) throw UNSURE;
    while (this.scope.parent) this.insertEndTag(this.end);
    const page = this.writer.finish(this.end);
    return collapseWhitespace ? page.slice(skipSpace(page, 0)) : page;
  }

  private startTag(start: number): number {
    const { html, writer } = this;
    const name = tagNameAt(html, start + 1);
    let element = this.scope.child(name);
    const { traits } = element;
    if (traits & SPACED_OUTSIDE && !element.isVerbatim) {
      const end = writer.words(start);
      if (end > start) return end;
    }
    while (element.endsParent) {
      this.insertEndTag(start);
      element = this.scope.child(name);
    }
    writer.startTag(element);

    const { end, closesItself, holdsCode } = this.attributes(start, element);

    // The library leaves text before `<html>` as it is, and moves whitespace across `<wbr>`.
    if (name === 'html' ? writer.hasWords : name === 'wbr' && /^(?:\s|<!)/.test(html.slice(end, end + 2))) throw UNSURE;
    if (closesItself) {
      // After `<b/>` or `<svg/>`, the library keeps state that would reach past the next block edge.
      if (traits & (RAW_TEXT | SPACED_OUTSIDE) || name === 'iframe') throw UNSURE;
    } else if (!(traits & VOID)) {
      this.scope = element;
      if (traits & RAW_TEXT) return isCode(element) ? this.code(end, holdsCode) : this.literalText(end);
    }
    this.isAtBlockEdge = element.isBlock && !element.isVerbatim;
    return end;
  }

  /** Writes the rest of the start tag at `start`. */
  private attributes(start: number, element: Scope): { end: number; closesItself: boolean; holdsCode: boolean } {
    const { html, rules } = this;
    const nameEnd = start + 1 + element.name.length;
    let end = isCode(element) ? -1 : endOfMatch(rules.final.attributes, html, nameEnd);
    if (end !== -1) return { end, closesItself: html.charCodeAt(end - 2) === SLASH, holdsCode: false };

    end = endOfMatch(TAG_REST, html, nameEnd);
    if (end === -1) throw UNSURE;
    const source = html.slice(start, end);
    const { minified, closesItself, holdsCode } = rules.startTags.minify(source, element.name, element.inSvg);
    const context = (element.inSvg ? '<svg>' : '') + (element.name === 'col' ? '<colgroup>' : '');
    this.writer.replace(start, end, minified ?? this.snippet(context, source, ''));
    return { end, closesItself, holdsCode };
  }

  /** What the library makes of `source` between these tags. */
  private snippet(before: string, source: string, after: string): string {
    const markup = before + source + after;
    const minified = this.rules.snippets.get(markup);
    if (minified === undefined) this.missingSnippets.push(markup);
    return minified?.slice(before.length, minified.length - after.length) ?? source;
  }

  /** In a title or textarea, the library takes a `<` for markup, which browsers do not. */
  private literalText(start: number): number {
    const { html, scope } = this;
    const end = html.indexOf('<', start);
    if (end === -1 || !html.startsWith(scope.endTag, end)) throw UNSURE;
    if (scope.name === 'title' || end === start) return start;
    this.writer.verbatim(end);
    return end;
  }

  private code(start: number, isMinified: boolean): number {
    const { html, writer, scope } = this;
    const endTag = scope.name === 'script' ? SCRIPT_END : STYLE_END;
    endTag.lastIndex = start;
    if (!endTag.test(html) || html.charCodeAt(endTag.lastIndex) !== GREATER_THAN) throw UNSURE;
    const end = endTag.lastIndex + 1 - scope.endTag.length;
    const text = html.slice(start, end);
    // After these two, a browser reads past the end tag.
    if (text.includes('<!--') && /<script/i.test(text)) throw UNSURE;
    if (isMinified && text !== '') {
      if (scope.isVerbatim && this.rules.options.collapseWhitespace) throw UNSURE;
      writer.replace(start, end, this.snippet(`<${scope.name}>`, text, scope.endTag));
      return end;
    }
    if (scope.isVerbatim) return end;

    const textStart = skipSpace(html, start);
    const textEnd = skipSpaceBack(html, end, textStart);
    // The library's trimming collapses the whitespace beyond a no-break space.
    if (html.charCodeAt(textStart) === NO_BREAK_SPACE || html.charCodeAt(textEnd - 1) === NO_BREAK_SPACE) throw UNSURE;
    if (textStart > start) writer.replace(start, textStart, '');
    if (textEnd < end) writer.replace(textEnd, end, '');
    return end;
  }

  private endTag(start: number): number {
    const { html } = this;
    let end = start + this.scope.endTag.length;
    if (html.slice(start, end) !== this.scope.endTag) {
      const name = tagNameAt(html, start + 2);
      end = skipSpace(html, start + 2 + name.length) + 1;
      if (html.charCodeAt(end - 1) !== GREATER_THAN) throw UNSURE;
      while (this.scope.name.toLowerCase() !== name.toLowerCase()) this.insertEndTag(start);
      if (this.scope.name !== name) throw UNSURE;
      this.writer.replace(start, end, this.scope.endTag);
    }
    this.isAtBlockEdge = this.close().isBlock && !this.scope.isVerbatim;
    return end;
  }

  private insertEndTag(position: number): void {
    this.writer.replace(position, position, this.close().endTag);
  }

  private close(): Scope {
    const element = this.scope;
    // An end tag with no start tag.
    if (!element.parent) throw UNSURE;
    this.scope = element.parent;
    this.writer.endTag(element);
    return element;
  }

  private comment(start: number): number {
    const { html, writer } = this;
    if (!html.startsWith('<!--', start)) return this.doctype(start);
    const textEnd = html.indexOf('-->', start);
    if (textEnd < start + 4) throw UNSURE;
    const text = html.slice(start + 4, textEnd);
    const isKept = !this.rules.options.removeComments || KEPT_COMMENT.test(text);
    // The library mistakes a comment that holds the word "undefined" for one of its own markers.
    if (text.includes('--!>') || (isKept && text.includes('undefined'))) throw UNSURE;
    writer.comment(start, textEnd + 3, isKept);
    return textEnd + 3;
  }

  private doctype(start: number): number {
    const end = endOfMatch(DOCTYPE, this.html, start);
    if (end === -1) throw UNSURE;
    const doctype = this.rules.options.useShortDoctype ? '<!doctype html>' : collapseSpace(this.html.slice(start, end));
    if (doctype.includes('undefined')) throw UNSURE;
    this.writer.comment(start, end, true);
    this.writer.replace(start, end, doctype);
    return end;
  }
}

function isCode({ name }: Scope): boolean {
  return name === 'script' || name === 'style';
}
