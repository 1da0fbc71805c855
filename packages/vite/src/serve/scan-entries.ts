import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Markup } from '@htmlweave/core';
import { normalizePath, type ViteDevServer } from 'vite';
import { isFile } from '../is-file.ts';
import { inputsOf, type Listing } from './listing.ts';

/**
 * Tells Vite where to look for dependencies to pre-bundle. It would start from HTML files or inputs, find none of the
 * pages' scripts, and reload the browser each time that it met a new package.
 */
export function setScanEntries(server: ViteDevServer, { entries, templates, plan }: Listing): void {
  const { optimizeDeps, root } = server.environments.client.config;
  if (optimizeDeps.entries) return;
  const inputs = [...inputsOf(server).values()];
  const templateFiles = [...templates.values()].filter(isFile);
  const written = plan.pages.some(({ options }) => options.sources) ? templateFiles : [];
  const files = [...inputs, ...entries.values(), ...written.flatMap((template) => scriptsIn(template, root))];
  const patternOf = (file: string): string =>
    normalizePath(path.relative(root, file)).replace(/[()[\]{}*?!+@|]/g, '\\$&');
  optimizeDeps.entries = [
    ...new Set(files.filter((file) => path.isAbsolute(file)).map(patternOf)),
    // Vite's default, for the user's own HTML files. A template's tags may not be URLs until it has run.
    ...(inputs.length > 0 ? [] : ['**/*.html', '!**/{__tests__,coverage}/**']),
    ...templateFiles.map((file) => `!${patternOf(file)}`),
  ];
}

/** The scripts that a template names outright. It is read and not run, since no page renders before it is asked for. */
function scriptsIn(template: string, root: string): string[] {
  return new Markup(readFileSync(template, 'utf8'))
    .find('script')
    .flatMap(({ attributes: { src } }) => (src ? path.join(src[0] === '/' ? root : path.dirname(template), src) : []))
    .filter(isFile);
}
