import type { Hooks } from '@htmlweave/core/adapter';
import { createHooks } from '@htmlweave/core/adapter';
import type { Open } from '@htmlweave/core/internal/compat';
import { HOOK_NAMES, type HookName } from '@htmlweave/core/internal/compat';

/** One listener of a hook, as tapable and Rspack's own version of it both keep it. */
export interface Tap {
  name: string;
  type: 'sync' | 'async' | 'promise';
  stage?: number;
  fn(...parameters: Open[]): Open;
}

export interface Tapped {
  taps: Tap[];
}

/** Taps of the six page hooks. */
export type PageTaps = Array<[HookName, Tap]>;

export function tapsOf(hooks: Hooks): PageTaps {
  return HOOK_NAMES.flatMap((name) => (hooks[name] as unknown as Tapped).taps.map((tap): PageTaps[0] => [name, tap]));
}

const METHODS = { sync: 'tap', async: 'tapAsync', promise: 'tapPromise' } as const;

/** New hooks with these taps, in the order of their stage and then of the list. */
export function hooksWith(taps: PageTaps): Hooks {
  const hooks = createHooks();
  for (const [name, { type, fn, ...options }] of taps) hooks[name][METHODS[type]](options, fn);
  return hooks;
}

/** Calls a tap of any type. */
export function callTap({ type, fn }: Tap, parameters: unknown[]): Promise<unknown> {
  return new Promise((resolve, reject) => {
    if (type === 'async')
      fn(...parameters, (error: unknown, result: unknown) => (error ? reject(error) : resolve(result)));
    else resolve(fn(...parameters));
  });
}
