import { skipSpace } from '../characters.ts';
import { type Edge, findStretch, Layout } from './layout.ts';
import { Reader } from './reader.ts';
import { UNSURE } from './unsure.ts';

let sharedLayout = new Layout();

function currentLayout(): Layout {
  if (sharedLayout.isFull) sharedLayout = new Layout();
  return sharedLayout;
}

/**
 * What html-minifier-terser makes of a page with the default preset, or undefined for a page that only the library
 * can be trusted with. What `layout` has learnt from other pages affects only the speed.
 */
export function minifyInOnePass(html: string, layout: Layout = currentLayout()): string | undefined {
  if (hasServerCode(html, '%') || hasServerCode(html, '?') || html.includes('!-- htmlmin:')) return undefined;
  try {
    const reader = new Reader(html, layout.root);
    if (layout.wantsLesson()) readAndStudy(reader, layout);
    else readWithLayout(reader, layout);
    return reader.finish();
  } catch (thrown) {
    // A regular expression runs out of stack on millions of words in a row.
    if (thrown === UNSURE || thrown instanceof RangeError) return undefined;
    throw thrown;
  }
}

/** Looks for the end first, since a search is as slow as its first character is common. */
function hasServerCode(html: string, sign: string): boolean {
  return html.includes(`${sign}>`) && html.includes(`<${sign}`);
}

function readWithLayout(reader: Reader, layout: Layout): void {
  const { html, end, writer } = reader;
  let position = 0;
  while (position < end) {
    const next = skipSpace(html, position);
    const stretch = findStretch(position === 0 ? layout.openings : reader.scope.stretches, html, next);
    if (stretch) {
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

function readAndStudy(reader: Reader, layout: Layout): void {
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
  layout.study(html, edges, writer.pieces);
}
