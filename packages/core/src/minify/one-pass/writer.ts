import {
  GREATER_THAN,
  isOddSpace,
  LESS_THAN,
  NO_BREAK_SPACE,
  SLASH,
  SPACE,
  skipSpace,
  skipSpaceBack,
  TAB,
  tagNameAt,
} from '../characters.ts';
import { SPACED_INSIDE, SPACED_OUTSIDE, SPACED_VOID, traitsOf } from '../elements.ts';
import { endOfMatch } from './final-markup.ts';
import type { Scope } from './scope.ts';
import { UNSURE } from './unsure.ts';

// What happens to whitespace at the start of the next text.
const KEEP = 0;
const DROP = 1;
const DROP_UNLESS_AFTER_WORD = 2;

// How the text of the current line of inline content ends.
const IN_NOTHING = 0;
const IN_WORD = 1;
const IN_SPACE = 2;
const IN_OTHER_SPACE = 3;

// Whether a comment was the last thing written.
const NO_COMMENT = 0;
const DROPPED_COMMENT = 1;
const KEPT_COMMENT = 2;

/** Writes the page as edits to its source, and decides which whitespace stays. */
export class Writer {
  readonly pieces: string[] = [];
  hasWords = false;
  private readonly html: string;
  private readonly finalText: RegExp;
  /** The source before this position is in `pieces`, or dropped. */
  private copied = 0;
  /** The last one found, or -1 if no more follow, so that one long line is not searched again for each block. */
  private lineBreak = 0;
  private leading = KEEP;
  private lineEnds = IN_NOTHING;
  private lastComment = NO_COMMENT;
  private commentStart = -1;
  /** Pieces of whitespace with only end tags and dropped comments after them, which a block's edge would remove. */
  private readonly loose: number[] = [];
  /** Where in the source the last loose piece ended. */
  private looseEnd = -2;
  /** The last element started, until it gets text. */
  private empty: Scope | undefined = undefined;

  constructor(html: string, finalText: RegExp) {
    this.html = html;
    this.finalText = finalText;
  }

  replace(start: number, end: number, text: string): void {
    if (start > this.copied) this.pieces.push(this.html.slice(this.copied, start));
    if (text !== '') this.pieces.push(text);
    this.copied = end;
  }

  /** Takes the line breaks out of a run of final blocks. */
  unwrap(start: number, end: number): void {
    const { html, pieces } = this;
    let { copied, lineBreak } = this;
    if (lineBreak !== -1 && lineBreak <= start) lineBreak = html.indexOf('\n', start);
    while (lineBreak !== -1 && lineBreak < end) {
      pieces.push(html.slice(copied, lineBreak));
      copied = lineBreak + 1;
      while (html.charCodeAt(copied) === SPACE) copied++;
      if (html.charCodeAt(copied) !== LESS_THAN || html.charCodeAt(lineBreak - 1) !== GREATER_THAN) pieces.push(' ');
      lineBreak = html.indexOf('\n', copied);
    }
    this.copied = copied;
    this.lineBreak = lineBreak;
  }

  /** Joining gives one flat string, where concatenation would keep every piece, and so the source, alive. */
  finish(end: number): string {
    this.dropLoose();
    this.replace(end, end, '');
    return this.pieces.join('');
  }

  /** Sets the state that follows any block's tag. */
  blockEdge(): void {
    this.leading = DROP;
    this.lineEnds = IN_NOTHING;
  }

  startTag(element: Scope): void {
    const { traits } = element;
    if (this.loose.length > 0) {
      if (!(traits & (SPACED_OUTSIDE | SPACED_VOID))) this.dropLoose();
      this.loose.length = 0;
    }
    this.lastComment = NO_COMMENT;
    this.empty = element;
    if (traits & SPACED_INSIDE) {
      this.leading = DROP_UNLESS_AFTER_WORD;
    } else {
      this.leading = traits & SPACED_VOID ? KEEP : DROP;
      this.lineEnds = IN_NOTHING;
    }
  }

  endTag(element: Scope): void {
    const { traits } = element;
    if (this.loose.length > 0) {
      if (!(traits & SPACED_INSIDE)) this.dropLoose();
      else if (this.lastComment === KEPT_COMMENT) this.loose.length = 0;
    }
    this.lastComment = NO_COMMENT;
    if (traits & SPACED_OUTSIDE) {
      this.leading = traits & SPACED_INSIDE ? DROP_UNLESS_AFTER_WORD : KEEP;
      if (this.empty?.name === element.name) {
        this.lineEnds = IN_WORD;
        this.empty = undefined;
      }
    } else {
      this.blockEdge();
    }
  }

  /** The library treats a doctype as a comment that stays. */
  comment(start: number, end: number, isKept: boolean): void {
    if (this.lastComment === KEPT_COMMENT) this.loose.length = 0;
    if (!isKept) this.replace(start, end, '');
    this.lastComment = isKept ? KEPT_COMMENT : DROPPED_COMMENT;
    this.commentStart = start;
  }

  /** Notes text that stays as it is, and is not empty. */
  verbatim(end: number): void {
    const last = this.html.charCodeAt(end - 1);
    this.lineEnds = last > SPACE && last < NO_BREAK_SPACE ? IN_WORD : endingOf(last);
    this.empty = undefined;
  }

  /** Writes the text at `start`, with any simple inline elements in it, and returns where it ends. */
  text(start: number, pageEnd: number): number {
    const { html } = this;
    const carried = this.lastComment === NO_COMMENT ? '' : this.carryOverComment();
    let position = skipSpace(html, start);
    if (position > start || carried !== '') {
      const { leading } = this;
      const isDropped = leading === DROP || (leading === DROP_UNLESS_AFTER_WORD && this.lineEnds !== IN_WORD);
      if (isDropped) this.replace(start, position, '');
      else this.space(start, position, carried);
    }

    while (position < pageEnd && html.charCodeAt(position) !== LESS_THAN) {
      const wordsEnd = this.words(position);
      position = skipSpace(html, wordsEnd);
      if (position > wordsEnd && position < pageEnd) this.space(wordsEnd, position, '');
    }
    return position;
  }

  /** Crosses words and simple inline elements, and returns where they end: at `start` if there are none. */
  words(start: number): number {
    const { html } = this;
    const end = skipSpaceBack(html, endOfMatch(this.finalText, html, start), start);
    if (end === start) return start;
    this.verbatim(end);
    // The library carries odd whitespace over a comment too.
    if (this.lineEnds !== IN_WORD && html.startsWith('<!', skipSpace(html, end))) throw UNSURE;
    if (this.loose.length > 0) this.loose.length = 0;
    this.hasWords = true;
    this.leading = KEEP;
    this.lastComment = NO_COMMENT;
    return end;
  }

  /** Collapses a run of whitespace that follows `carried`. */
  private space(start: number, end: number, carried: string): void {
    const { html } = this;
    const next = html.charCodeAt(end);
    const isSingle = end - start + carried.length === 1;
    const first = carried === '' ? html.charCodeAt(start) : carried.charCodeAt(0);
    const isTab = isSingle && first === TAB && next !== NO_BREAK_SPACE && html.charCodeAt(start - 1) !== NO_BREAK_SPACE;
    const space = isTab ? '\t' : ' ';
    if (next === LESS_THAN) {
      // The library drops this space before noting it, which whitespace further on can tell.
      if (html.charCodeAt(end + 1) === SLASH && this.endsTightElement(end)) {
        this.replace(start, end, '');
        return;
      }
      this.replace(start, end, space);
      this.loose.push(this.pieces.length - 1);
      this.looseEnd = end;
    } else if (!isSingle || first !== SPACE || carried !== '') {
      this.replace(start, end, space);
    }
    this.lineEnds = isTab ? IN_OTHER_SPACE : IN_SPACE;
    this.empty = undefined;
  }

  private endsTightElement(tagStart: number): boolean {
    return !(traitsOf(tagNameAt(this.html, tagStart + 2)) & SPACED_INSIDE);
  }

  /** The library moves whitespace from just before a comment to the text just after it. */
  private carryOverComment(): string {
    const isKept = this.lastComment === KEPT_COMMENT;
    let carried = '';
    if (this.looseEnd === this.commentStart && (!isKept || this.lineEnds === IN_SPACE)) {
      const index = this.loose.pop() as number;
      carried = this.pieces[index] as string;
      this.pieces[index] = '';
    }
    if (isKept) {
      this.loose.length = 0;
      this.leading = KEEP;
    }
    this.lastComment = NO_COMMENT;
    return carried;
  }

  private dropLoose(): void {
    const { loose } = this;
    while (loose.length > 0) this.pieces[loose.pop() as number] = '';
  }
}

function endingOf(code: number): number {
  if (code === SPACE) return IN_SPACE;
  return (code >= TAB && code <= 13) || isOddSpace(code) ? IN_OTHER_SPACE : IN_WORD;
}
