import { createRequire } from 'node:module';

let require: NodeJS.Require | undefined;

/** Loads a dependency when it is first needed: load time is most of what a small build pays for the plugin. */
export function loadPackage<Exports>(name: string): Exports {
  require ??= createRequire(import.meta.url);
  return require(name);
}
