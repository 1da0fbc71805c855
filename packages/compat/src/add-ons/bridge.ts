/**
 * Most add-ons tap the hooks of whatever `require('html-webpack-plugin')` gives them. If that is the real package,
 * they have loaded it, so it is looked for among the loaded modules and never loaded for its own sake.
 */
import { createRequire } from 'node:module';
import type { Hooks } from '@htmlweave/core/adapter';
import { createHooks } from '@htmlweave/core/adapter';
import type { Open } from '@htmlweave/core/internal/compat';

interface PluginClass {
  getHooks(compilation: object): Hooks;
}

const { cache } = createRequire(import.meta.url);
/** With `dist`, it is htmlweave under an npm alias. Rsbuild adds its title and tags through its own html-rspack-plugin. */
const COPY = /[\\/]html-(?:webpack|rspack)-plugin[\\/](?:dist[\\/])?index\.js$/;
const MAIN = /[\\/]html-webpack-plugin[\\/]index\.js$/;
/** Our class has this, and @htmlweave/html-webpack-plugin has it at the real package's path. */
const OURS = Symbol.for('htmlweave');
const TAGS_ADD_ON = /[\\/]html-webpack-tags-plugin[\\/]index\.js$/;

const ownClasses = new Set<object>();
const hooksByCompilation = new WeakMap<object, Hooks>();
const widened = new WeakSet<object>();

/** Makes the instances of this class count as those of every loaded html-webpack-plugin. */
export function addOwnClass(own: object): void {
  ownClasses.add(own);
}

export function loadedModules(file: RegExp): Array<[file: string, exports: Open]> {
  return Object.keys(cache).flatMap((key) => (file.test(key) ? [[key, cache[key]?.exports]] : []));
}

/** The loaded copies of html-webpack-plugin. From now on our instances pass `instanceof` with each. */
export function loadedCopies(): PluginClass[] {
  const awaited = loadedModules(TAGS_ADD_ON).map(([file]) => copyFor(file));
  const candidates = new Set([...loadedModules(COPY).map(([, exports]) => exports), ...awaited]);
  const copies = [...candidates].filter((copy) => typeof copy?.getHooks === 'function');
  for (const copy of copies) widenInstanceOf(copy, (value) => [...ownClasses].some((own) => inherits(value, own)));
  return copies;
}

/** html-webpack-tags-plugin loads its copy and tests `instanceof` in one go, which leaves no time in between. */
function copyFor(file: string): unknown {
  try {
    return createRequire(file)('html-webpack-plugin');
  } catch {
    // Its htmlPluginName option may name another package. If not, it reports this itself.
    return undefined;
  }
}

export function widenInstanceOf(type: object, accepts: (value: Open) => boolean): void {
  if (widened.has(type)) return;
  widened.add(type);
  Object.defineProperty(type, Symbol.hasInstance, {
    configurable: true,
    // Subclasses inherit this, and must stay exact.
    value(this: object, value: unknown) {
      return inherits(value, this) || (this === type && accepts(value));
    },
  });
}

function inherits(value: unknown, type: object): boolean {
  return Function.prototype[Symbol.hasInstance].call(type, value);
}

/** What our classes hand out: the real package's hooks if it is loaded, so that taps keep the order of the config. */
export function getCompilationHooks(compilation: object): Hooks {
  let hooks = hooksByCompilation.get(compilation);
  if (!hooks) {
    const real = loadedModules(MAIN).find(([, copy]) => copy?.getHooks && !(OURS in copy))?.[1];
    hooks = (real as PluginClass | undefined)?.getHooks(compilation) ?? createHooks();
    hooksByCompilation.set(compilation, hooks);
  }
  return hooks;
}

/** Every set of hooks that an add-on may have tapped for this compilation. */
export function hookSetsOf(compilation: object): Hooks[] {
  const others = loadedCopies().filter(({ getHooks }) => getHooks !== getCompilationHooks);
  const sets = [hooksByCompilation.get(compilation) ?? [], others.map((copy) => copy.getHooks(compilation))];
  return [...new Set(sets.flat())];
}
