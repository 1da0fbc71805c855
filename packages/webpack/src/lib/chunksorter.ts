/** html-webpack-plugin's `lib/chunksorter`: a function for each of its `chunksSortMode`s. */
interface HasEntries {
  entrypoints: { has(name: string): boolean };
}

export function none(names: string[]): string[] {
  return names;
}

export const auto: typeof none = none;

export function manual(names: string[], { entrypoints }: HasEntries, { chunks }: { chunks?: unknown }): string[] {
  return Array.isArray(chunks) ? chunks.filter((name) => entrypoints.has(name)) : names;
}
