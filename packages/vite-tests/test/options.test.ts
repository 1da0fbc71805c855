/** Vite's own options for HTML. */

import html from '@htmlweave/vite';
import { version } from 'vite';
import { expect, test } from 'vitest';
import { buildApp, projectOf } from '../harness/app.ts';
import { differential } from '../harness/differential.ts';
import { blue, link, logs, page, script, svg } from '../harness/parts.ts';

const APP = {
  'index.html': page(link('/src/look.css'), `<img src="/src/logo.svg">${script('/src/main.js')}`),
  'src/look.css': `body { color: ${blue(1)} }`,
  'src/logo.svg': svg(2),
  'src/main.js': `import './shared.js'; ${logs('"main"')}`,
  'src/shared.js': logs('"shared"'),
  'src/worker.js': logs('"worker"'),
  'other.html': page('', script('/src/other.js')),
  'src/other.js': `import './shared.js'; ${logs('"other"')}`,
};
const shows = { log: ['shared', 'main'], has: [{ color: blue(1) }, { image: 2 }] };
const input = { main: 'index.html', other: 'other.html' };
const inputsIn = (project, names) =>
  Object.fromEntries(Object.entries(names).map(([name, file]) => [name, project.path(file)]));

test.for([
  ['the defaults', {}],
  ['a manifest and source maps', { build: { manifest: true, sourcemap: true, assetsInlineLimit: 0 } }],
  [
    'a relative base and fixed names',
    { base: './', build: { rollupOptions: { output: { entryFileNames: '[name].js' } } } },
  ],
  ['a nonce', { html: { cspNonce: 'N' } }],
  [
    'no preloads and one stylesheet',
    { build: { modulePreload: false, cssCodeSplit: false, rollupOptions: { input } } },
  ],
  [
    'a chunk import map',
    { build: { chunkImportMap: Number.parseInt(version, 10) >= 8 || undefined, rollupOptions: { input } } },
  ],
  [
    'chosen preloads',
    { build: { modulePreload: { polyfill: false, resolveDependencies: () => [] }, rollupOptions: { input } } },
  ],
  [
    'a script that only imports an external one',
    { build: { modulePreload: false, rollupOptions: { external: [/main\.js$/] } } },
  ],
  ['several inputs', { build: { manifest: true, rollupOptions: { input } } }],
  ['renderBuiltUrl', { experimental: { renderBuiltUrl: (file, { hostId }) => `https://cdn.test/${hostId}?${file}` } }],
])('with minify off, every file is plain Vite’s, byte for byte: %s', async ([, config]) => {
  const project = projectOf(APP);
  const filesOf = async (plugins) => {
    const site = await buildApp(project, { ...config, plugins });
    expect([site.errors, site.warnings]).toEqual([[], []]);
    return Object.fromEntries(site.files.map((name) => [name, site.read(name)]));
  };
  expect(await filesOf([html({ template: 'index.html', minify: false })])).toEqual(await filesOf([]));
});

differential('index.html stays in the input, beside another page and a script that no page loads', {
  files: APP,
  config: (project) => ({
    build: { rollupOptions: { input: inputsIn(project, { ...input, worker: 'src/worker.js' }) } },
  }),
  shows,
  check(site) {
    expect(site.pages).toEqual(['index.html', 'other.html']);
    expect(site.page().all('link', { rel: 'modulepreload' })).not.toEqual([]);
  },
});

differential('the manifest has the page, and its tags have crossorigin and the polyfill', {
  ways: ['native'],
  dev: false,
  files: APP,
  config: () => ({ build: { manifest: true } }),
  shows,
  check(site) {
    const built = site.page();
    const entry = JSON.parse(site.read('.vite/manifest.json'))['index.html'];
    expect([[entry.file], entry.css]).toEqual([built.scriptFiles, built.styleFiles]);
    expect([...built.all('script', { crossorigin: '' }), ...built.all('link', { crossorigin: '' })]).toHaveLength(2);
    expect(built.loadScripts()[0]).toContain('modulepreload');
  },
});

differential('html.cspNonce lets every script and style run', {
  files: {
    ...APP,
    'index.html': APP['index.html'].replace(
      '<link',
      `<meta http-equiv="Content-Security-Policy" content="script-src 'self' 'nonce-abc'; style-src 'nonce-abc'">
      <style>img { margin: 3px }</style><script>${logs('"inline"')}</script><link`,
    ),
  },
  config: () => ({ html: { cspNonce: 'abc' } }),
  shows: { log: ['inline', 'shared', 'main'], has: [{ color: blue(1), margin: '3px' }] },
  check: (site) => expect(site.page().all('meta', { property: 'csp-nonce' })).toHaveLength(1),
});

differential('an async script stays async', {
  dev: false,
  files: { ...APP, 'index.html': page(script('/src/main.js', ' async')) },
  shows: { log: ['shared', 'main'] },
  check: (site) => expect(site.page().all('script', { async: '' })).toHaveLength(1),
});

differential('a script that two pages share, so that Vite drops the page’s own chunk', {
  dev: false,
  files: { ...APP, 'other.html': APP['index.html'] },
  config: (project) => ({ build: { rollupOptions: { input: inputsIn(project, input) } } }),
  shows,
});

differential('a nested page with a relative base', {
  files: { ...APP, 'a/b/page.html': APP['index.html'].replace('/src/logo.svg', '../../src/logo.svg?no-inline') },
  html: { template: 'a/b/page.html', filename: 'a/b/page.html' },
  config: (project) => ({ base: './', build: { rollupOptions: { input: project.path('a/b/page.html') } } }),
  url: 'a/b/page.html',
  shows,
});
