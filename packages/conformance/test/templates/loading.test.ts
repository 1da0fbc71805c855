import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { Project } from '../../src/project.ts';

const SCRIPT = `import { createRequire } from 'node:module';
import html from '@htmlweave/rollup';
import { rollup } from 'rollup';
const { cache } = createRequire(import.meta.url);
for (const template of process.argv.slice(2)) {
  await (await rollup({ input: 'main.js', plugins: [html({ template })] })).generate({});
  const names = Object.keys(cache).flatMap((file) => /node_modules.(lodash|eta|pug|sucrase)[^.\\w]/.exec(file)?.[1] ?? []);
  console.log([...new Set(names)].join());
}`;

test('lodash and the engines are loaded only for a template that uses them', async () => {
  const project = new Project({
    'build.mjs': SCRIPT,
    'main.js': 'console.log(1)',
    'plain.html': `a_b _ <%- page.title %><%= page._ %><%= include('./main.js') %>`,
    'uses.html': '<%= _.sum([1]) %>',
  });
  const { stdout } = await promisify(execFile)(process.execPath, ['build.mjs', 'plain.html', 'uses.html'], {
    cwd: project.root,
  });
  expect(stdout.split(/\r?\n/)).toEqual(['', 'lodash', '']);
});
