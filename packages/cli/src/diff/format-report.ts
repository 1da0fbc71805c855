/** Words a report. However much differs, it stays short: the worst comes first, and what pages share is said once. */
import { count, some } from '../wording.ts';
import type { Difference, Report } from './report.ts';

const MOST_ENTRIES = 15;
const MOST_LINES = 4;
const WIDTH = 140;
const ORDER: Difference['kind'][] = ['missing', 'broken', 'added', 'changed', 'content', 'bytes', 'mended'];
const REASONS = { 'not-found': 'leads nowhere', integrity: 'does not match its integrity value' };

/** Shows the characters that a terminal would hide or act on. */
function visible(text: string): string {
  const named: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
  return text.replace(
    /[\p{Cc}\p{Cf}\u00a0]/gu,
    (found) => named[found] ?? `\\u{${found.codePointAt(0)?.toString(16)}}`,
  );
}

/** Cuts a long line down to the place where it parts from its counterpart. */
function clip(line: string, other = ''): string {
  let same = 0;
  while (same < line.length && line[same] === other[same]) same++;
  const start = Math.max(line.length, other.length) > WIDTH && same > WIDTH / 2 ? same - WIDTH / 4 : 0;
  const cut = `${start > 0 ? '…' : ''}${line.slice(start, start + WIDTH)}${line.length > start + WIDTH ? '…' : ''}`;
  return /^ | $/.test(cut) ? `"${cut}"` : cut;
}

function side(sign: string, lines: string[], others: string[]): string[] {
  const shown = lines.slice(0, MOST_LINES).map((line, index) => `  ${sign} ${clip(line, others[index])}`);
  return lines.length > MOST_LINES ? [...shown, `  ${sign} … and ${lines.length - MOST_LINES} more`] : shown;
}

const sides = ({ before, after }: { before: string[]; after: string[] }) => [
  ...side('-', before, after),
  ...side('+', after, before),
];

/** The words that follow the file's name, then any further lines. */
function describe(difference: Difference): string[] {
  switch (difference.kind) {
    case 'missing':
      return ['missing from the second folder'];
    case 'added':
      return ['only in the second folder'];
    case 'changed':
      return [`changed in ${clip(difference.parent)}`, ...sides(difference)];
    case 'broken':
      return [`${clip(difference.url)} ${REASONS[difference.reason]}`];
    case 'mended':
      return [`${clip(difference.url)} ${REASONS[difference.reason]} in the first folder only`];
    case 'content':
      return [`${clip(difference.url)} has other content`];
    case 'bytes':
      return [`differs from byte ${difference.offset + 1}`, ...sides(difference)];
  }
}

export function formatReport({ same, exact, compared, differences, brokenInBoth }: Report): string {
  const entries = new Map<string, Set<string>>();
  for (const difference of differences.toSorted((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind))) {
    const text = describe(difference).map(visible).join('\n');
    entries.set(text, (entries.get(text) ?? new Set<string>()).add(difference.file));
  }
  const paragraphs = [...entries]
    .slice(0, MOST_ENTRIES)
    .map(([text, files]) => `${visible(some([...files]))}: ${text}`);
  if (entries.size > MOST_ENTRIES) {
    paragraphs.push(`… and ${count(entries.size - MOST_ENTRIES, 'more difference')}. "diff --json" lists them all.`);
  }
  if (brokenInBoth.length > 0) {
    const urls = [...new Set(brokenInBoth.map(({ url }) => visible(clip(url))))];
    paragraphs.push(`In both folders, ${count(urls.length, 'URL')} cannot be loaded: ${some(urls)}`);
  }
  const all = count(compared, exact ? 'file' : 'page');
  const differing = new Set(differences.map(({ file }) => file)).size;
  paragraphs.push(same ? `No differences in ${all}.` : `Differences in ${differing} of ${all}.`);
  return paragraphs.join('\n\n');
}
