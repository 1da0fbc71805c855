import {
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
import { FINAL_ATTRIBUTES, FINAL_BLOCKS, FINAL_CODE_BLOCK, FINAL_PREFORMATTED } from './final-markup.ts';
import type { Scope } from './scope.ts';
import { minifyStartTag } from './start-tag.ts';
import { UNSURE } from './unsure.ts';
import { Writer } from './writer.ts';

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
  /** The part of the page that is being read. */
  html: string;
  /** Where it ends, without trailing whitespace. */
  end: number;
  readonly writer: Writer;

  constructor(html: string, root: Scope) {
    this.html = html;
    this.end = skipSpaceBack(html, html.length, 0);
    this.writer = new Writer(html);
    this.scope = root;
  }

  /** Goes on to the next part of the page. */
  turnTo(html: string): void {
    if (!this.isAtBlockEdge || this.end < this.html.length) throw UNSURE;
    this.html = html;
    this.end = skipSpaceBack(html, html.length, 0);
    this.writer.turnTo(html);
  }

  /** Reads on to a block edge, which is just after a block's tag and outside any `<pre>`, or to the page's end. */
  step(start: number): number {
    const { html } = this;
    if (this.isAtBlockEdge && this.scope.takesBlocks) {
      FINAL_BLOCKS.lastIndex = start;
      if (FINAL_BLOCKS.test(html)) {
        const end = FINAL_BLOCKS.lastIndex;
        this.writer.unwrap(start, end);
        return end;
      }
      FINAL_CODE_BLOCK.lastIndex = start;
      if (FINAL_CODE_BLOCK.test(html)) return FINAL_CODE_BLOCK.lastIndex;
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
        position = this.scope.inPre ? this.preformatted(position) : this.writer.text(position, end);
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
    if (this.scope.inPre) throw UNSURE;
    while (this.scope.parent) this.insertEndTag(this.end);
    return this.writer.finish(this.end);
  }

  private preformatted(start: number): number {
    FINAL_PREFORMATTED.lastIndex = start;
    FINAL_PREFORMATTED.test(this.html);
    return FINAL_PREFORMATTED.lastIndex;
  }

  private startTag(start: number): number {
    const { html, writer } = this;
    const name = tagNameAt(html, start + 1);
    let element = this.scope.child(name);
    const { traits } = element;
    if (traits & SPACED_OUTSIDE && !element.inPre) {
      const end = writer.words(start);
      if (end > start) return end;
    }
    while (element.endsParent) {
      this.insertEndTag(start);
      element = this.scope.child(name);
    }
    writer.startTag(element);

    const nameEnd = start + 1 + name.length;
    let end: number;
    let closesItself: boolean;
    FINAL_ATTRIBUTES.lastIndex = nameEnd;
    if (FINAL_ATTRIBUTES.test(html)) {
      end = FINAL_ATTRIBUTES.lastIndex;
      closesItself = html.charCodeAt(end - 2) === SLASH;
    } else {
      TAG_REST.lastIndex = nameEnd;
      if (!TAG_REST.test(html)) throw UNSURE;
      end = TAG_REST.lastIndex;
      const tag = minifyStartTag(html.slice(start, end), element.name, element.inSvg);
      writer.replace(start, end, tag);
      closesItself = tag.endsWith('/>');
    }

    // The library leaves text before `<html>` as it is, and moves whitespace across `<wbr>`.
    if (name === 'html' ? writer.hasWords : name === 'wbr' && /^(?:\s|<!)/.test(html.slice(end, end + 2))) throw UNSURE;
    if (closesItself) {
      // After `<b/>` or `<svg/>`, the library keeps state that would reach past the next block edge.
      if (traits & (RAW_TEXT | SPACED_OUTSIDE) || name === 'iframe') throw UNSURE;
    } else if (!(traits & VOID)) {
      this.scope = element;
      if (traits & RAW_TEXT) return name === 'script' || name === 'style' ? this.code(end) : this.literalText(end);
    }
    this.isAtBlockEdge = element.isBlock && !element.inPre;
    return end;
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

  private code(start: number): number {
    const { html, writer, scope } = this;
    const endTag = scope.name === 'script' ? SCRIPT_END : STYLE_END;
    endTag.lastIndex = start;
    if (!endTag.test(html) || html.charCodeAt(endTag.lastIndex) !== GREATER_THAN) throw UNSURE;
    const end = endTag.lastIndex + 1 - scope.endTag.length;
    const text = html.slice(start, end);
    // After these two, a browser reads past the end tag.
    if (text.includes('<!--') && /<script/i.test(text)) throw UNSURE;
    if (scope.inPre) return end;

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
    this.isAtBlockEdge = this.close().isBlock && !this.scope.inPre;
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
    if (!html.startsWith('<!--', start)) {
      DOCTYPE.lastIndex = start;
      if (!DOCTYPE.test(html)) throw UNSURE;
      writer.comment(start, DOCTYPE.lastIndex, true);
      writer.replace(start, DOCTYPE.lastIndex, '<!doctype html>');
      return DOCTYPE.lastIndex;
    }
    const textEnd = html.indexOf('-->', start);
    if (textEnd < start + 4) throw UNSURE;
    const text = html.slice(start + 4, textEnd);
    const isKept = KEPT_COMMENT.test(text);
    // The library mistakes a comment that holds the word "undefined" for one of its own markers.
    if (text.includes('--!>') || (isKept && text.includes('undefined'))) throw UNSURE;
    writer.comment(start, textEnd + 3, isKept);
    return textEnd + 3;
  }
}
