import { readFileSync } from 'node:fs';

export const COLUMNS = ['webpack', 'rspack', 'others', 'dev'] as const;
export type Row = Record<(typeof COLUMNS)[number] | 'builtIn', string>;

/** The table in docs/add-ons.md, by package. The tests take from it what to expect, so it cannot be wrong. */
export const SUPPORT = new Map<string, Row>();

for (const line of readFileSync(new URL('../../../docs/add-ons.md', import.meta.url), 'utf8').split('\n')) {
  const [name, ...cells] = line
    .split('|')
    .slice(1, -1)
    .map((cell) => cell.replace(/`|\(\d\)/g, '').trim());
  if (cells.length !== COLUMNS.length + 1 || !/^(?:yes|listed)$/.test(cells[0])) continue;
  SUPPORT.set(name, Object.fromEntries([...COLUMNS, 'builtIn'].map((column, index) => [column, cells[index]])) as Row);
}
