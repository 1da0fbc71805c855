import { cpSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { ROOT } from '../../../../scripts/packages.js';
import { build } from '../../src/build.ts';
import { Project } from '../../src/project.ts';
import type { Site } from '../../src/site.ts';

export const EXAMPLES = ['shop', 'blog', 'vite-style', 'cra-style'];

export async function unminifiedExample(example: string): Promise<Site> {
  const folder = path.join(ROOT, 'examples', example);
  const project = new Project({});
  cpSync(folder, project.root, { recursive: true, filter: (file) => path.basename(file) !== 'dist' });
  const { default: config } = await import(pathToFileURL(path.join(folder, 'html.config.js')).href);
  const site = await build('vite', project, { entries: false, html: { ...config, minify: false } });
  expect(site.errors).toEqual([]);
  expect(site.pages).not.toEqual([]);
  return site;
}
