import type { ScriptLoading } from '../model/basics.ts';

const SCRIPT_LOADING: Record<string, ScriptLoading> = {
  es: 'module',
  system: 'systemjs-module',
  iife: 'defer',
  umd: 'defer',
};

/** How a page loads output of a format, as Rollup names it. */
export function scriptLoadingOf(format: string, warn: (message: string) => void): ScriptLoading {
  if (!SCRIPT_LOADING[format])
    warn(`[htmlweave] A browser cannot run "${format}" output without a loader. Use ES modules, or the format "iife".`);
  return SCRIPT_LOADING[format] ?? 'defer';
}
