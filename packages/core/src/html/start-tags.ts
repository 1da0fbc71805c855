/** The start tags of a page. One step after another asks about the same page, so the last answer is kept. */
import { PROSE, proseRun } from './prose.ts';
import { Scanner, type Token } from './scanner.ts';

export interface StartTag {
  token: Token;
  /** The open elements that change what it means. */
  containers: readonly string[];
}

interface Scan {
  html: string;
  run: RegExp | undefined;
  tags: StartTag[];
  /** Which of `tags` is a body tag outside any container. What follows one does not depend on what came before. */
  body: number;
}

const CONTAINERS = ['template', 'noscript', 'svg'];
/** Browsers stop nesting here too. */
const MAX_DEPTH = 512;

const runs = new Map<string, RegExp>();
let last: Scan | undefined;

/** The start tags of a page. Of those that are plain prose, only the ones with a name in `wanted` are sure to be there. */
export function startTags(html: string, wanted: readonly string[] | 'all'): readonly StartTag[] {
  const run = wanted === 'all' ? undefined : runWithout(wanted.filter((name) => PROSE.includes(name)));
  const earlier = last?.run === run ? last : undefined;
  last = earlier?.html === html ? earlier : scan(html, run, earlier);
  return last.tags;
}

function runWithout(names: string[]): RegExp {
  const key = names.join();
  if (!runs.has(key)) runs.set(key, proseRun(PROSE.filter((name) => !names.includes(name))));
  return runs.get(key) as RegExp;
}

function scan(html: string, run: RegExp | undefined, earlier: Scan | undefined): Scan {
  const scanner = new Scanner(html);
  const next = (): Token | undefined => (run ? scanner.nextBeyondProse(run) : scanner.next());
  const tags: StartTag[] = [];
  let open: readonly string[] = [];
  let body = -1;
  for (let token = next(); token; token = next()) {
    const { kind, name, end } = token;
    if (kind === 'end' && open.includes(name)) open = open.slice(0, open.lastIndexOf(name));
    if (kind !== 'start') continue;
    if (name === 'body' && body === -1 && open.length === 0 && scanner.isOutsideForeignContent) {
      body = tags.length;
      const known = earlier && sameBody(earlier, html, token.start);
      if (known) return { html, run, tags: tags.concat(known), body };
    }
    tags.push({ token, containers: open });
    const closesItself = name === 'svg' && html[end - 2] === '/';
    if (CONTAINERS.includes(name) && !closesItself && open.length < MAX_DEPTH) open = [...open, name];
  }
  return { html, run, tags, body };
}

/** Most plugins edit only the head. The body's tags have then just moved. */
function sameBody(earlier: Scan, html: string, start: number): StartTag[] | undefined {
  const old = earlier.tags[earlier.body]?.token.start;
  if (old === undefined || earlier.html.slice(old) !== html.slice(start)) return undefined;
  const by = start - old;
  return earlier.tags.slice(earlier.body).map(({ token, containers }) => ({
    token: {
      ...token,
      start: token.start + by,
      end: token.end + by,
      textEnd: token.textEnd + by,
      outerEnd: token.outerEnd + by,
    },
    containers,
  }));
}
