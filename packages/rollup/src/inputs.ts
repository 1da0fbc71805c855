import path from 'node:path';
import type { CreatedEntry } from '@htmlweave/core/adapter';
import type { InputOption } from 'rollup';

/** Rollup refuses to run with no input, and a site may have pages but no script. */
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

export function withEntries(input: InputOption | undefined, entries: CreatedEntry[]): InputOption {
  const declared = namedInputs(input);
  if (entries.length === 0) return input && declared.size > 0 ? input : [PLACEHOLDER];
  const isList = typeof input !== 'object' || Array.isArray(input);
  // `output.file` works only with a list.
  if (isList && entries.every(({ name, file }) => name === path.parse(file).name))
    return [...declared.values(), ...entries.map(({ file }) => file)];
  return { ...Object.fromEntries(declared), ...Object.fromEntries(entries.map(({ name, file }) => [name, file])) };
}
