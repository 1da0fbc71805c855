import path from 'node:path';
import type { InputOption } from 'rollup';

/** The input of a config with none, which Rollup refuses. It resolves to the pages' entry, if they have just one. */
export const PLACEHOLDER = '\0htmlweave-placeholder';

/** Entry name to module id, in the order of declaration. Rollup names an unnamed input after its file. */
export function namedInputs(input: InputOption | undefined): Map<string, string> {
  if (input && typeof input === 'object' && !Array.isArray(input)) return new Map(Object.entries(input));
  const named = new Map<string, string>();
  for (const id of new Set([input ?? []].flat())) {
    const base = path.parse(id).name;
    let name = base;
    for (let number = 2; named.has(name); number++) name = `${base}${number}`;
    named.set(name, id);
  }
  return named;
}

/** Vite's module ids have forward slashes on Windows too. */
export function idOf(file: string): string {
  return file.replaceAll(path.sep, '/');
}
