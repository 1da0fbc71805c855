import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { SELECTED } from '../../src/conformance.ts';
import { Project } from '../../src/project.ts';
import { needFeature } from '../../src/versions.ts';

test.for(SELECTED)('200 saves keep no old build alive on %s', { timeout: 180_000 }, async (bundler, context) => {
  needFeature(context, bundler, 'freeing a closed child compiler');
  const project = new Project({
    'src/main.js': 'console.log(1);',
    'src/page.html': '',
    'src/compiled.html': "<%= require('./data.json').word %>",
    'src/data.json': '{ "word": "hi" }',
  });
  const probe = path.join(import.meta.dirname, '../../src/heap-probe.js');
  // Node 24 keeps the source of compiled code for a while, whoever has let go of it.
  const flags = ['--expose-gc', '--no-compilation-cache'];
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, probe, bundler], {
    cwd: project.root,
    signal: context.signal,
  });
  const { growth, builds, compilations, total } = JSON.parse(stdout);
  expect(total).toBeGreaterThanOrEqual(200);
  // The bundlers themselves hold their latest builds.
  expect(compilations).toBeLessThanOrEqual(3);
  expect(builds).toBeLessThanOrEqual(3);
  // Each page is 100 kB, so keeping the last hundred would take 10 MB.
  expect(growth).toBeLessThan(4_000_000);
});
