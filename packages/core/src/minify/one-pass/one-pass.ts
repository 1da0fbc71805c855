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
 * can be trusted with. The page is `front + back`, and `front` must end with a block's tag if there is a `back`. What
 * `layout` has learnt from other pages affects only the speed.
 */
export function minifyInOnePass(front: string, back = '', layout: Layout = currentLayout()): string | undefined {
  const has = (text: string): boolean => front.includes(text) || back.includes(text);
  // The end of server code comes first, since a search is as slow as its first character is common.
  if ((has('%>') && has('<%')) || (has('?>') && has('<?')) || has('!-- htmlmin:')) return undefined;
  try {
    const reader = new Reader(front, layout.root);
    const read = layout.wantsLesson() ? readAndStudy : readWithLayout;
    read(reader, layout);
    if (back !== '') {
      reader.turnTo(back);
      read(reader, layout);
    }
    return reader.finish();
  } catch (thrown) {
    // A regular expression runs out of stack on millions of words in a row.
    if (thrown === UNSURE || thrown instanceof RangeError) return undefined;
    throw thrown;
  }
}

function readWithLayout(reader: Reader, layout: Layout): void {
  const { html, end, writer } = reader;
  let position = 0;
  while (position < end) {
    const next = skipSpace(html, position);
    const stretch = findStretch(reader.isAtBlockEdge ? reader.scope.stretches : layout.openings, html, next);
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
  const opensPage = !reader.isAtBlockEdge;
  const edges: Edge[] = [];
  let position = 0;
  do {
    const next = Math.min(skipSpace(html, position), end);
    writer.replace(position, next, '');
    edges.push({ position, next, scope: reader.scope, pieces: writer.pieces.length });
    if (next === end) break;
    position = reader.step(next);
  } while (reader.isAtBlockEdge);
  layout.study(html, edges, writer.pieces, opensPage);
}
