import { HtmlweaveError } from '../model/errors.ts';
import type { TemplateFiles } from './template-files.ts';

const MAX_DEPTH = 100;

/** Refuses a chain of templates, each inside the one before, that is too long. It names the cycle if there is one. */
export function checkNesting(chain: string[], files: TemplateFiles): void {
  if (chain.length <= MAX_DEPTH + 1) return;
  // The last file may be a bystander that each turn of the cycle includes.
  const end = chain.findLastIndex((file, index) => chain.indexOf(file) < index);
  const names = chain.map((file) => files.display(file));
  if (end === -1) {
    throw new HtmlweaveError(`includes are nested more than ${MAX_DEPTH} deep, from ${names[0]} on. Flatten them.`);
  }
  const cycle = names.slice(chain.lastIndexOf(chain[end] as string, end - 1), end);
  const first = cycle.indexOf(names.find((name) => cycle.includes(name)) as string);
  const shown = [...cycle.slice(first), ...cycle.slice(0, first + 1)].join(' -> ');
  throw new HtmlweaveError(
    `these templates include each other in a cycle: ${shown}. Remove one of the includes, or give it a condition that ends within ${MAX_DEPTH} levels.`,
  );
}
