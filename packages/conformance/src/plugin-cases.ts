/** What the cases of the built-in plugins share. */
import { createHash } from 'node:crypto';
import { expect } from 'vitest';
import { open, type Visit } from './browser.ts';
import type { Site } from './site.ts';

export const isWebpack = ({ bundler }: Site): boolean => bundler === 'webpack' || bundler === 'rspack';

export const hashOf = (content: string | Buffer, algorithm = 'sha384'): string =>
  `${algorithm}-${createHash(algorithm).update(content).digest('base64')}`;

export const page = (head = '', body = ''): string =>
  `<!DOCTYPE html><html><head><meta charset="utf-8"><title>T</title>${head}</head><body>${body}</body></html>`;

/** Code that notes a value in the page's global `log`. */
export const logs = (value: string): string => `(window.log ??= []).push(${value});`;

export const svg = (size: number): string => `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="1"/>`;

/** Opens a page, and expects it to note exactly these values and to have no problem. */
export async function expectLog(site: Site, expected: unknown[], name = 'index.html', base = '/'): Promise<Visit> {
  const visit = await open(site.project.dist, name, base);
  const state = async () => ({ log: await visit.page.evaluate('window.log'), problems: visit.problems });
  await expect.poll(state, { timeout: 20_000 }).toEqual({ log: expected, problems: [] });
  return visit;
}

/** An entry with a stylesheet and a lazy chunk, which share no module. */
export const lazyApp = {
  'src/main.js': `import "./main.css"; ${logs('getComputedStyle(document.body).color')} import("./lazy.js").then((lazy) => lazy.run());`,
  'src/main.css': 'body { color: rgb(1, 2, 3) }',
  'src/lazy.js': `export function run() { ${logs('"lazy"')} }`,
};
export const LAZY_LOG = ['rgb(1, 2, 3)', 'lazy'];

export function moduleOutput(config): void {
  config.experiments = { outputModule: true };
  config.output.module = true;
}

/** Puts scripts in js/, so that no URL is right by chance. */
export const inFolders = {
  webpacks: (config) => void Object.assign(config.output, { filename: 'js/[name].js' }),
  rollup: (config) =>
    void Object.assign(config.output, { entryFileNames: 'js/[name].js', chunkFileNames: 'js/[name].js' }),
  esbuild: (config) => void Object.assign(config, { entryNames: 'js/[name]', chunkNames: 'js/[name]-[hash]' }),
  vite(config) {
    config.base = './';
    Object.assign(config.build.rollupOptions.output, {
      entryFileNames: 'js/[name].js',
      chunkFileNames: 'js/[name].js',
    });
  },
};
