/** How many ordinary pages take the one-pass path, and how fast it and the safe minifier are beside the library. */
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { minify as library } from 'html-minifier-terser';
import { marked } from 'marked';
import { fill } from './fixture.js';
import { Workbench } from './measure.js';

const ROOT = path.join(import.meta.dirname, '..');

/** The README of each installed package, as a page: real Markdown, with code blocks, tables, badges and raw HTML. */
function readmePages() {
  const store = path.join(ROOT, 'node_modules', '.pnpm');
  const files = readdirSync(store).map((id) =>
    path.join(store, id, 'node_modules', id.replace(/(?!^)@.*/, '').replace('+', '/'), 'README.md'),
  );
  return files
    .filter(existsSync)
    .map((file) => fill({ heading: 'Read me', summary: '', article: marked.parse(readFileSync(file, 'utf8')) }));
}

async function timed(pages, minify) {
  const megabytes = pages.reduce((sum, html) => sum + Buffer.byteLength(html), 0) / 1e6;
  const outputs = [];
  const start = performance.now();
  for (const html of pages) outputs.push(await minify(html));
  return { outputs, speed: `${(megabytes / ((performance.now() - start) / 1000)).toFixed(1)} MB/s` };
}

export async function measureMinifier() {
  // These are internal, so they are loaded by their paths.
  const { minifyInOnePass } = await import('../packages/core/dist/one-pass.js');
  const { minifySafely } = await import('../packages/core/dist/safe.js');
  const { runnerImport } = await import('vite');
  const { POPULAR_OPTIONS } = (await runnerImport(path.join(ROOT, 'packages/core/test/minify/popular-options.ts')))
    .module;
  const corpora = {
    'The 1,000-page site': new Workbench({ pages: 1000 }).pages.map(fill),
    'READMEs of the installed packages': readmePages(),
  };
  const rows = [];
  for (const [corpus, pages] of Object.entries(corpora)) {
    for (const html of pages) minifySafely(html);
    rows.push([corpus, "`'safe'`", '', (await timed(pages, minifySafely)).speed, '']);
    for (const [name, options] of Object.entries(POPULAR_OPTIONS)) {
      const taken = [];
      for (const html of pages) if ((await minifyInOnePass(html, options)) !== undefined) taken.push(html);
      const ours = await timed(taken, (html) => minifyInOnePass(html, options));
      const theirs = await timed(taken, (html) => library(html, options));
      assert.ok(
        ours.outputs.every((html, index) => html === theirs.outputs[index]),
        `the two minifiers disagree with the options of ${name}`,
      );
      rows.push([corpus, name, `${taken.length} of ${pages.length}`, ours.speed, theirs.speed]);
    }
  }
  return { header: ['Pages', 'Options', 'On the one-pass path', 'htmlweave, warm', 'html-minifier-terser'], rows };
}
