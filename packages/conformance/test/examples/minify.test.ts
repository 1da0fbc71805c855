import { cpSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT } from '../../../../scripts/packages.js';
import { minifyWithLibrary } from '../../../core/src/minify/library/library.ts';
import { PRESET } from '../../../core/src/minify/minify.ts';
import { minifyInOnePass } from '../../../core/src/minify/one-pass/one-pass.ts';
import { build } from '../../src/build.ts';
import { Project } from '../../src/project.ts';

test.for(['shop', 'blog', 'vite-style', 'cra-style'])("one pass gives the library's bytes for %s", async (example) => {
  const folder = path.join(ROOT, 'examples', example);
  const project = new Project({});
  cpSync(folder, project.root, { recursive: true, filter: (file) => path.basename(file) !== 'dist' });
  const { default: config } = await import(pathToFileURL(path.join(folder, 'html.config.js')).href);
  const site = await build('vite', project, { entries: false, html: { ...config, minify: false } });
  expect(site.errors).toEqual([]);
  expect(site.pages).not.toEqual([]);
  for (const name of site.pages) {
    const html = site.read(name);
    expect(minifyInOnePass(html), name).toBe(await minifyWithLibrary(html, PRESET));
  }
});
