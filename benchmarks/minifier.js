/** How many ordinary pages take the one-pass path, and how fast it is beside the library. */
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { marked } from 'marked';
import { minifyWithLibrary } from './check-output.js';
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

export async function measureMinifier() {
  // The function is internal, so it is loaded from its source.
  const { runnerImport } = await import('vite');
  const { minifyInOnePass } = (await runnerImport(path.join(ROOT, 'packages/core/src/minify/one-pass/one-pass.ts')))
    .module;
  const corpora = {
    'The 1,000-page site': new Workbench({ pages: 1000 }).pages.map(fill),
    'READMEs of the installed packages': readmePages(),
  };
  const rows = [];
  for (const [name, pages] of Object.entries(corpora)) {
    const taken = pages.filter((html) => minifyInOnePass(html) !== undefined);
    const megabytes = taken.reduce((sum, html) => sum + Buffer.byteLength(html), 0) / 1e6;
    const outputs = [];
    const speeds = [];
    for (const minify of [minifyInOnePass, minifyWithLibrary]) {
      const start = performance.now();
      const results = [];
      for (const html of taken) results.push(await minify(html));
      speeds.push(`${(megabytes / ((performance.now() - start) / 1000)).toFixed(1)} MB/s`);
      outputs.push(results);
    }
    assert.ok(
      outputs[0].every((html, index) => html === outputs[1][index]),
      'the two minifiers disagree',
    );
    rows.push([name, `${taken.length} of ${pages.length}`, ...speeds]);
  }
  return { header: ['Pages', 'On the one-pass path', 'Its speed, warm', 'html-minifier-terser'], rows };
}
