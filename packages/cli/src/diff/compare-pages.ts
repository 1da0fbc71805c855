import { diffArrays } from 'diff';
import { type Link, sameLink } from './links.ts';
import { type Item, type Page, readPage } from './read-page.ts';
import type { Difference, Fault, Report } from './report.ts';
import type { Site } from './site.ts';

type Findings = Pick<Report, 'differences' | 'brokenInBoth'>;
type Match = (a: Link, b: Link) => boolean;

/** The search takes the square of this, and a page with more edits is of no use to read edit by edit. */
const MOST_EDITS = 1000;

function compareItems(file: string, before: Item[], after: Item[], match: Match): Difference[] {
  const same = (a?: Item, b?: Item) =>
    a !== undefined && a.key === b?.key && a.links.every((link, index) => match(link, b.links[index] as Link));
  const roughly = () => {
    const start = before.findIndex((item, index) => !same(item, after[index]));
    const count = start === -1 ? before.length : start;
    return [
      { count, added: false, removed: false },
      { count: before.length - count, added: false, removed: true },
      { count: after.length - count, added: true, removed: false },
    ];
  };
  const runs = diffArrays(before, after, { comparator: same, maxEditLength: MOST_EDITS }) ?? roughly();

  const differences: Difference[] = [];
  let change: Extract<Difference, { kind: 'changed' }> | undefined;
  let [inBefore, inAfter] = [0, 0];
  for (const { count, added, removed } of runs) {
    const old = added ? [] : before.slice(inBefore, inBefore + count);
    const now = removed ? [] : after.slice(inAfter, inAfter + count);
    inBefore += old.length;
    inAfter += now.length;
    if (added || removed) {
      if (!change) {
        change = { file, kind: 'changed', parent: (old[0] ?? now[0])?.parent ?? '', before: [], after: [] };
        differences.push(change);
      }
      change[added ? 'after' : 'before'] = (added ? now : old).map(({ shown }) => shown);
      continue;
    }
    change = undefined;
    const oldLinks = old.flatMap(({ links }) => links);
    for (const [index, { content, written }] of now.flatMap(({ links }) => links).entries()) {
      const oldContent = oldLinks[index]?.content;
      if (content && oldContent && content !== oldContent) differences.push({ file, kind: 'content', url: written });
    }
  }
  return differences;
}

/** The faults of one page, each marked by whether the other page has it too. */
function faultsOf(page: Page, other: Page, match: Match) {
  const linksOf = ({ items }: Page) => [
    ...new Map(items.flatMap(({ links }) => links).map((link) => [`${link.local} ${link.written}`, link])).values(),
  ];
  const others = linksOf(other);
  const [alive, dead] = [others.filter(({ file }) => file), others.filter(({ file }) => !file)];
  const deadUrls = new Set(dead.map(({ written }) => written));
  const notFound = linksOf(page).flatMap((link) => {
    if (link.file || !link.root) return [];
    const shared = deadUrls.has(link.written) || (link.local && dead.some((twin) => match(link, twin)));
    // A remote URL or a word in a script is known to be a file's only from the other build.
    const counts = link.local || (!shared && alive.some((twin) => match(link, twin)));
    return counts ? [{ url: link.written, reason: 'not-found' as Fault['reason'], shared }] : [];
  });
  const blocked = page.blocked.map((link) => ({
    url: link.written,
    reason: 'integrity' as const,
    shared: other.blocked.some((twin) => match(link, twin)),
  }));
  return [...notFound, ...blocked];
}

export function comparePages(oldFile: string, file: string, sites: [Site, Site]): Findings {
  const [before, after] = [readPage(oldFile, sites[0], sites[1]), readPage(file, sites[1], sites[0])];
  const match: Match = (a, b) => sameLink(a, b, sites);
  const findings: Findings = { differences: [], brokenInBoth: [] };
  for (const { shared, ...fault } of faultsOf(after, before, (b, a) => match(a, b))) {
    if (shared) findings.brokenInBoth.push({ file, ...fault });
    else findings.differences.push({ file, kind: 'broken', ...fault });
  }
  const changes = compareItems(file, before.items, after.items, match);
  for (const { shared, ...fault } of faultsOf(before, after, match)) {
    if (!shared) changes.push({ file, kind: 'mended', ...fault });
  }
  return { ...findings, differences: findings.differences.concat(changes) };
}
