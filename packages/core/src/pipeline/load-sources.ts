type Sources = typeof import('../sources/sources.ts');

let loading: Promise<Sources> | undefined;

/** The option is off by default on three bundlers, and its code is a sixth of the core. */
export function loadSources(): Promise<Sources> {
  loading ??= import('../sources/sources.ts');
  return loading;
}
