import type { ScriptLoading } from '../../model/basics.ts';
import type { Instance } from '../../model/config.ts';

const given = new WeakMap<object, ScriptLoading>();

/**
 * Gives `options.scriptLoading` the value that an output needs, unless the user or a tool has set it. One instance may
 * serve several compilers at once, so call this again after waiting.
 */
export function followOutput({ options, userOptions }: Instance, needed: ScriptLoading): void {
  if (userOptions.scriptLoading || options.scriptLoading === needed) return;
  if (options.scriptLoading !== (given.get(options) ?? 'defer')) return;
  options.scriptLoading = needed;
  given.set(options, needed);
}
