import { readFileSync } from 'node:fs';
import path from 'node:path';

export const ROOT = path.join(import.meta.dirname, '..');
/** The packages that share a version, and whose code the root package holds. */
export const PUBLISHED = ['core', 'compat', 'webpack', 'rspack', 'rollup', 'vite', 'rolldown', 'esbuild', 'cli'];
/** It has html-webpack-plugin's version, and no build. */
export const STAND_IN = 'html-webpack-plugin';

export function manifestIn(folder) {
  return JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
}

export function folderOf(name) {
  return path.join(ROOT, 'packages', name);
}

/** What the root package must declare, since it holds the code of all the others. */
export function rootFields() {
  const manifests = PUBLISHED.map((name) => manifestIn(folderOf(name)));
  const merged = (field) => {
    const entries = manifests.flatMap((manifest) => Object.entries(manifest[field] ?? {}));
    return Object.fromEntries(
      entries.filter(([name]) => !name.startsWith('@htmlweave/')).sort(([a], [b]) => (a < b ? -1 : 1)),
    );
  };
  return {
    version: manifests[0].version,
    dependencies: merged('dependencies'),
    peerDependencies: merged('peerDependencies'),
    peerDependenciesMeta: merged('peerDependenciesMeta'),
  };
}
