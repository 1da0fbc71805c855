import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { SELECTED } from '../../src/conformance.ts';
import { Project } from '../../src/project.ts';
import { needFeature } from '../../src/versions.ts';

const REBUILDS = `import { writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
const bundler = process.argv[2];
const { default: Html } = await import('@htmlweave/' + bundler);
const { default: create, rspack = create } = await import(bundler === 'webpack' ? bundler : '@rspack/core');
const compiler = rspack({ mode: 'development', entry: './main.js', plugins: [new Html({ template: 'raw-loader!a.html' })] });
const compilations = [];
compiler.hooks.compilation.tap('probe', (compilation) => void compilations.push(new WeakRef(compilation)));
for (let save = 1; save <= 20; save++) {
  writeFileSync('a.html', 'x'.repeat(save));
  await new Promise((resolve) => compiler.run(() => resolve()));
}
for (let round = 0; round < 5; round++) await setTimeout(0).then(() => gc());
console.log(JSON.stringify([compilations.length, compilations.filter((reference) => reference.deref()).length]));`;

test.for(SELECTED.filter((bundler) => bundler.endsWith('pack')))(
  '%s frees old child compilations',
  async (bundler, context) => {
    needFeature(context, bundler, 'freeing a closed child compiler');
    const { root: cwd } = new Project({ 'build.mjs': REBUILDS, 'main.js': '' });
    const { stdout } = await promisify(execFile)(process.execPath, ['--expose-gc', 'build.mjs', bundler], { cwd });
    const [total, alive] = JSON.parse(stdout);
    expect(total).toBe(40);
    expect(alive).toBeLessThanOrEqual(10);
  },
);
