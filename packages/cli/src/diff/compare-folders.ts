import { isUtf8 } from 'node:buffer';
import path from 'node:path';
import { Refusal } from '../refusal.ts';
import { comparePages } from './compare-pages.ts';
import { sameName } from './hashed-names.ts';
import type { Difference, Report } from './report.ts';
import { Site } from './site.ts';

function compareBytes(file: string, [first, second]: [Site, Site]): Difference[] {
  const [a, b] = [first.read(file), second.read(file)];
  if (a.equals(b)) return [];
  let offset = 0;
  while (a[offset] === b[offset]) offset++;
  const around = (bytes: Buffer) =>
    isUtf8(a) && isUtf8(b) ? [bytes.toString('utf8', Math.max(0, offset - 30), offset + 60)] : [];
  return [{ file, kind: 'bytes', offset, before: around(a), after: around(b) }];
}

export function compareFolders(before: string, after: string, exact: boolean): Report {
  const sites: [Site, Site] = [new Site(before), new Site(after)];
  const [oldFiles = [], newFiles = []] = sites.map((site) => (exact ? [...site.files] : site.pages));
  if (oldFiles.length + newFiles.length === 0) {
    throw new Refusal(`Neither ${before} nor ${after} has a page. Give the two folders that the builds wrote.`);
  }

  const added = new Set(newFiles.filter((file) => !sites[0].files.has(file)));
  const renamed = (old: string) => {
    const { dir, base } = path.posix.parse(old);
    const isTwin = (file: string) => path.posix.parse(file).dir === dir && sameName(base, path.posix.basename(file));
    return exact ? undefined : [...added].find(isTwin);
  };
  const findings = oldFiles.map((old): Partial<Report> => {
    const file = sites[1].files.has(old) ? old : renamed(old);
    if (!file) return { differences: [{ file: old, kind: 'missing' }] };
    added.delete(file);
    return exact ? { differences: compareBytes(file, sites) } : comparePages(old, file, sites);
  });

  const differences = findings.flatMap((found) => found.differences ?? []);
  for (const file of added) differences.push({ file, kind: 'added' });
  return {
    same: differences.length === 0,
    exact,
    compared: oldFiles.length + added.size,
    differences,
    brokenInBoth: findings.flatMap((found) => found.brokenInBoth ?? []),
  };
}
