/**
 * Pages from one template share most of their tags. Between two block edges, the output depends only on the source and
 * the scope, so a stretch that recurs is minified once, and from then on only compared.
 */

import { detach, GREATER_THAN } from '../characters.ts';
import { Scope } from './scope.ts';

export interface Stretch {
  source: string;
  minified: string;
  /** The scope at its end. */
  scope: Scope;
  uses: number;
}

/** A place just after a block's tag. */
export interface Edge {
  position: number;
  /** Where the markup goes on, after any whitespace. */
  next: number;
  scope: Scope;
  /** The number of pieces written before it. */
  pieces: number;
}

/** One difference, such as the current page's link in a menu, spoils a whole stretch. */
const STRETCH_LENGTH = 2000;
const STRETCHES_PER_SCOPE = 8;
const EARLY_LESSONS = [2, 3, 8, 21, 64];
/** A prime, so that templates that take turns all get studied. */
const LESSON_INTERVAL = 251;
const MAX_CHARACTERS = 1_000_000;
const MAX_SCOPES = 2000;

export class Layout {
  readonly root: Scope = new Scope();
  /** The stretches that open a page, where whitespace has other rules than after a block's tag. */
  readonly openings: Stretch[] = [];
  /** The source from one edge to the next, for every such step in the pages studied. */
  private readonly seen = new Set<string>();
  private characters = 0;
  private pages = 0;

  get isFull(): boolean {
    return this.characters > MAX_CHARACTERS || this.root.size > MAX_SCOPES;
  }

  /** Counts a page, and says whether to study it. That is slow, so it gets rarer and spares a lone page. */
  wantsLesson(): boolean {
    const count = ++this.pages;
    return EARLY_LESSONS.includes(count) || count % LESSON_INTERVAL === 0;
  }

  /** Keeps each run of steps that have all been seen before. With `opensPage`, the first edge is the page's start. */
  study(html: string, edges: Edge[], pieces: string[], opensPage: boolean): void {
    let first = 0;
    for (let last = 0; last < edges.length && !this.isFull; last++) {
      const edge = edges[last] as Edge;
      const following = edges[last + 1];
      const recurs = following !== undefined && this.recurs(html.slice(edge.next, following.position));
      const from = edges[first] as Edge;
      if (recurs && edge.position - from.next < STRETCH_LENGTH) continue;

      // Ending inside a paragraph or list item would keep the reader from crossing that element in one step.
      const cut = edge.scope.takesBlocks ? last : last - 1;
      const to = edges[cut];
      if (to && to.position > from.position) {
        const stretches = first === 0 && opensPage ? this.openings : from.scope.stretches;
        const minified = pieces.slice(from.pieces, to.pieces).join('');
        this.keep(stretches, html.slice(from.next, to.position), minified, to.scope);
      }
      first = recurs ? cut : last + 1;
    }
  }

  private recurs(step: string): boolean {
    if (this.seen.has(step)) return true;
    this.characters += step.length;
    if (!this.isFull) this.seen.add(detach(step));
    return false;
  }

  private keep(stretches: Stretch[], source: string, minified: string, scope: Scope): void {
    if (source.length > MAX_CHARACTERS || stretches.some((stretch) => stretch.source === source)) return;
    if (stretches.length === STRETCHES_PER_SCOPE) {
      const uses = stretches.map((stretch) => stretch.uses);
      stretches.splice(uses.indexOf(Math.min(...uses)), 1);
    }
    this.characters += source.length + minified.length;
    stretches.push({ source: detach(source), minified: detach(minified), scope, uses: 0 });
    stretches.sort((a, b) => b.source.length - a.source.length);
  }
}

export function findStretch(stretches: Stretch[], html: string, start: number): Stretch | undefined {
  for (let index = 0; index < stretches.length; index++) {
    const stretch = stretches[index] as Stretch;
    const end = start + stretch.source.length;
    // V8 compares equal strings by the block, but runs `startsWith` by the character.
    if (end <= html.length && html.charCodeAt(end - 1) === GREATER_THAN && html.slice(start, end) === stretch.source) {
      stretch.uses++;
      return stretch;
    }
  }
  return undefined;
}
