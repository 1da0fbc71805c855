import type { Plugin } from '../../model/config.ts';
import { errorAt, HtmlweaveError, show } from '../../model/errors.ts';

export function byStage(a: Plugin, b: Plugin): number {
  return (a.stage ?? 0) - (b.stage ?? 0);
}

export function failure(plugin: string, hook: string, error: unknown): HtmlweaveError {
  return errorAt(`the plugin ${show(plugin)} failed in ${hook}`, error);
}

/** Node exits in silence when all that is left is a promise that nothing will settle. */
export async function unlessAbandoned<Result>(result: Result | Promise<Result>): Promise<Result> {
  if (!(result instanceof Promise)) return result;
  let abandon = (): void => {};
  const abandoned = new Promise<never>((_, reject) => {
    abandon = () => reject(new HtmlweaveError('it never finished. Call its callback, or settle its promise.'));
  });
  process.once('beforeExit', abandon);
  try {
    return await Promise.race([result, abandoned]);
  } finally {
    process.off('beforeExit', abandon);
  }
}
