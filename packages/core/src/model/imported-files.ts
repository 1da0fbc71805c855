import path from 'node:path';
import type { Site } from './site.ts';

/**
 * The ES modules that other files of the bundle import. Their URLs must be as the imports spell them: to a browser, a
 * module with another query is another module, and runs again.
 */
export function importedFiles(site: Site): ReadonlySet<string> {
  return site.once('imported', () => {
    const entries = site.bundle.scriptLoading.endsWith('module') ? [...site.bundle.entries.values()] : [];
    const imported = new Set(entries.flatMap(({ imports }) => imports));
    // A lazy chunk often imports the entry that loaded it.
    const lazy = new Set(entries.flatMap((entry) => entry.lazyFiles().map(({ file }) => file)));
    const named = new Set<string>();
    for (const file of lazy) {
      const code = /\.m?js$/.test(file) ? Buffer.from(site.readAsset(file) ?? '').toString() : '';
      for (const [, name = ''] of code.matchAll(/\/([^/"'`]+\.m?js)["'`]/g)) named.add(name);
    }
    for (const file of entries.flatMap(({ js }) => js)) if (named.has(path.posix.basename(file))) imported.add(file);
    return imported;
  });
}
