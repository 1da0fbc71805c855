import { detach, GREATER_THAN, skipSpace } from '../characters.ts';
import type { Reader } from './reader.ts';
import type { Scope } from './scope.ts';

interface Stretch {
  source: string;
  minified: string;
  /** The scope at its end. */
  scope: Scope;
  uses: number;
}

/** A place just after a block's tag. */
interface Edge {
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

/**
 * Pages from one template share most of their tags. Between two block edges, the output depends only on the source and
 * the scope, so a stretch that recurs is minified once, and from then on only compared. On the benchmark's 1,000 pages,
 * this saves over a quarter of all the instructions that htmlweave runs.
 */
export class Layout {
  /** How many times a stretch has been reused. */
  reuses = 0;
  /** By the scope that they start in, longest first. A page's start has other rules for whitespace, and no key. */
  private readonly stretches = new Map<Scope | undefined, Stretch[]>();
  /** The source from one edge to the next, for every such step in the pages studied. */
  private readonly seen = new Set<string>();
  private characters = 0;
  private pages = 0;

  get isFull(): boolean {
    return this.characters > MAX_CHARACTERS;
  }

  /** Takes the reader to the end of its page. Studying a page is slow, so it gets rarer and spares a lone page. */
  read(reader: Reader): void {
    const count = ++this.pages;
    if (EARLY_LESSONS.includes(count) || count % LESSON_INTERVAL === 0) this.readAndStudy(reader);
    else this.readAndReuse(reader);
  }

  private readAndReuse(reader: Reader): void {
    const { html, end, writer } = reader;
    let position = 0;
    while (position < end) {
      const next = skipSpace(html, position);
      const stretch = findStretch(this.stretches.get(position === 0 ? undefined : reader.scope), html, next);
      if (stretch) {
        stretch.uses++;
        this.reuses++;
        const stretchEnd = next + stretch.source.length;
        writer.replace(position, stretchEnd, stretch.minified);
        reader.resumeIn(stretch.scope);
        position = stretchEnd;
      } else {
        if (next > position) writer.replace(position, next, '');
        position = reader.step(next);
      }
    }
  }

  private readAndStudy(reader: Reader): void {
    const { html, end, writer } = reader;
    const edges: Edge[] = [];
    let position = 0;
    do {
      const next = Math.min(skipSpace(html, position), end);
      writer.replace(position, next, '');
      edges.push({ position, next, scope: reader.scope, pieces: writer.pieces.length });
      if (next === end) break;
      position = reader.step(next);
    } while (reader.isAtBlockEdge);
    if (reader.missingSnippets.length === 0) this.study(html, edges, writer.pieces);
  }

  /** Keeps each run of steps that have all been seen before. */
  private study(html: string, edges: Edge[], pieces: string[]): void {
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
        const minified = pieces.slice(from.pieces, to.pieces).join('');
        this.keep(first === 0 ? undefined : from.scope, html.slice(from.next, to.position), minified, to.scope);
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

  private keep(from: Scope | undefined, source: string, minified: string, scope: Scope): void {
    const stretches = this.stretches.get(from) ?? [];
    this.stretches.set(from, stretches);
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

function findStretch(stretches: Stretch[] | undefined, html: string, start: number): Stretch | undefined {
  if (!stretches) return undefined;
  for (let index = 0; index < stretches.length; index++) {
    const { source } = stretches[index] as Stretch;
    const end = start + source.length;
    // V8 compares equal strings by the block, but runs `startsWith` by the character.
    if (end <= html.length && html.charCodeAt(end - 1) === GREATER_THAN && html.slice(start, end) === source)
      return stretches[index];
  }
  return undefined;
}
