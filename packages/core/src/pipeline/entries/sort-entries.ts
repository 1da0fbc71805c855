import type Toposort from 'toposort';
import type { Entry } from '../../model/entry.ts';
import { HtmlweaveError } from '../../model/errors.ts';
import { loadPackage } from '../../model/load-package.ts';
import { findCycle } from './find-cycle.ts';

/** Moves each entry's dependencies ahead of it, and changes the order no further. */
export function sortByDependency(names: string[], entries: ReadonlyMap<string, Entry>): string[] {
  // Entries that the page leaves out still link those that it has. A Map's loop visits what is added during it.
  const graph = new Map<string, string[]>(names.map((name) => [name, []]));
  const rank = new Map(names.map((name, index) => [name, index]));
  for (const [name, dependencies] of graph) {
    for (const other of entries.get(name)?.dependsOn ?? []) {
      dependencies.push(other);
      if (!graph.has(other)) graph.set(other, []);
    }
    dependencies.sort((a, b) => (rank.get(b) ?? -1) - (rank.get(a) ?? -1));
  }

  const cycle = findCycle(graph);
  if (cycle) {
    throw new HtmlweaveError(
      `chunksSortMode "dependency" found entries that depend on each other: ${cycle.join(' -> ')}. Move what they share to a module of its own, or use "manual".`,
    );
  }
  // toposort works from the end of its lists, so they go in reversed for ties to keep their order.
  const edges = [...graph].flatMap(([name, others]) => others.map((other): [string, string] => [name, other]));
  const sorted = loadPackage<typeof Toposort>('toposort').array([...graph.keys()].reverse(), edges);
  return sorted.reverse().filter((name) => rank.has(name));
}
