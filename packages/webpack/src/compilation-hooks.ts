import { createHooks, type Hooks, type Instance } from '@htmlweave/core/adapter';

const hooksByCompilation = new WeakMap<object, Hooks>();

export function getCompilationHooks(compilation: object): Hooks {
  const hooks = hooksByCompilation.get(compilation) ?? createHooks();
  hooksByCompilation.set(compilation, hooks);
  return hooks;
}

/** Undefined if no plugin has asked for them. */
export function requestedHooks(compilation: object, _page: Instance): Hooks | undefined {
  return hooksByCompilation.get(compilation);
}
