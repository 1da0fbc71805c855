import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from 'vitest';
import { conformance } from '../../src/conformance.ts';
import { serving } from '../../src/dev-server.ts';

const guide = readFileSync(new URL('../../../../docs/writing-plugins.md', import.meta.url), 'utf8');
const files = {
  'size-budget.mjs': /```js\n(\/\/ size-budget\.js\n.*?)```/s.exec(guide)[1],
  'src/main.js': 'import "./main.css"; import("./lazy.js");',
  'src/main.css': 'p { color: red }',
  'src/lazy.js': 'console.log("lazy");',
};
const withBudget = (bytes: number) => (project) => {
  const { sizeBudget } = createRequire(import.meta.url)(project.path('size-budget.mjs'));
  return { filename: 'shop/index.html', plugins: [sizeBudget({ bytes })] };
};

conformance("the guide's plugin measures the files as they are written", {
  files,
  mode: 'production',
  hashed: true,
  html: withBudget(50_000),
  check(site) {
    const page = site.page('shop/index.html');
    const sizes = [...page.scriptFiles, ...page.styleFiles].map((name) => [name, site.bytes(name).length] as const);
    expect(sizes).toHaveLength(2);
    expect(JSON.parse(site.read('shop/index.html.sizes.json'))).toEqual(Object.fromEntries(sizes));
    expect(page.all('meta', { name: 'page-weight' })[0].attributes.content).toBe(String(sizes[0][1] + sizes[1][1]));
    expect(site.warnings).toEqual([]);
  },
});

conformance("the guide's plugin warns of a page over its budget", {
  files,
  html: withBudget(10),
  check: (site) =>
    expect(site.warnings).toEqual([
      expect.stringMatching(/shop\/index\.html: it loads \d+ bytes, and the budget is 10/),
    ]),
});

serving("the guide's plugin leaves a page without a bundle alone", {
  on: ['vite'],
  files,
  html: withBudget(10),
  async run(server) {
    const { text } = await server.get('/shop/');
    expect(text).toContain('/src/main.js');
    expect(text).not.toContain('page-weight');
  },
});
