/** The code that is written in a page, and output that is one chunk. */
import { pathToFileURL } from 'node:url';
import { rspack } from '@rspack/core';
import esbuild from 'rollup-plugin-esbuild';
import { expect } from 'vitest';
import webpack from 'webpack';
import { visit } from '../../src/browser.ts';
import { expectLog, logs, page, svg } from '../../src/plugin-cases.ts';
import { sources } from '../../src/sources-case.ts';
import { expectValues, onBothPaths, styleOf } from './set-ups.ts';

const inline = (code: string) => `<script type="module">${code}</script>`;
const define = { __NAME__: '"defined"' };

onBothPaths('an inline module is a module beside its template, and each of two that are alike runs', '', {
  browser: true,
  files: {
    'pages/a.html': page(
      '',
      inline(logs('__NAME__')).repeat(2) +
        inline(`import { name } from "./near.js"; import "/src/far.js"; ${logs('name')}`),
    ),
    'pages/near.js': 'export const name = "near";',
    'src/far.js': logs('"far"'),
  },
  html: { template: 'pages/a.html' },
  config: {
    webpack: ({ plugins }) => plugins.push(new webpack.DefinePlugin(define)),
    rspack: ({ plugins }) => plugins.push(new rspack.DefinePlugin(define)),
    rollup: ({ plugins }) => plugins.unshift(esbuild({ define, tsconfig: false })),
    vite: (config) => Object.assign(config, { define }),
    esbuild: (config) => Object.assign(config, { define }),
  },
  check: (site) => expectLog(site, ['defined', 'defined', 'far', 'near']),
});

onBothPaths('so is one in templateContent', '', {
  browser: true,
  files: { 'near.js': logs('"near"') },
  html: {
    template: undefined,
    templateContent: page('<style>p { margin: 3px }</style>', `<p></p>${inline('import "./near.js";')}`),
  },
  check: (site) => expectValues(site, { 'window.log': ['near'], [styleOf('p', 'margin')]: '3px' }),
});

const fetched = (url: string) => `fetch(${url}).then((reply) => reply.text()).then((text) => { ${logs('text')} });`;

onBothPaths('an inline module has all that Vite gives a file', '', {
  on: ['vite'],
  browser: true,
  files: {
    'pages/a.html': page(
      '',
      inline(
        `import logo from "/logo.png"; ${logs('logo, Object.keys(import.meta.glob("./x/*"))')} const n = window.n ?? 1; ${fetched('new URL(`./p/$' + '{n}.svg`, import.meta.url)')}`,
      ),
    ),
    'pages/x/one.js': '',
    'pages/p/1.svg': svg(1),
    'public/logo.png': '',
  },
  // The default engine would read the template literal as its own.
  html: { template: 'pages/a.html', engine: 'eta' },
  check: (site) => expectLog(site, ['/logo.png', ['./x/one.js'], svg(1)]),
});

onBothPaths(
  'a classic script’s import() is bundled',
  page(
    '',
    `<script>import('./late.js').then(({ name }) => { ${logs('name, getComputedStyle(document.body).marginTop')} })</script>`,
  ),
  {
    browser: true,
    html: { filename: 'deep/index.html' },
    files: {
      'late.js': 'import "./late.css"; export { name } from "./name.js";',
      'name.js': 'export const name = "late";',
      'late.css': 'body { margin-top: 3px }',
    },
    // The suite's CSS plugin for Rollup does not follow import().
    check: (site) => expectLog(site, ['late', /roll/.test(site.bundler) ? '8px' : '3px'], 'deep/index.html'),
  },
);

onBothPaths('or is under the base, if it is public', `<script>import('/late.js')</script>`, {
  on: ['vite'],
  files: { 'public/late.js': '' },
  config: { vite: (config) => Object.assign(config, { base: '/app/' }) },
  check: (site) => expect(site.read('index.html')).toMatch(/import\(["']\/app\/late\.js["']\)/),
});

const MAPPED = `<script type="importmap">{ "imports": { "lib/": "https://cdn.test/" } }</script>${inline('import "lib/a.js";')}`;
sources('an inline module that the import map serves stays', MAPPED, {
  html: { sources: { native: false } },
  check: (site) => expect(site.read('index.html')).toBe(MAPPED),
});

const ONE = page(
  '<link rel="stylesheet" href="a.css"><style>p { margin-left: 2px }</style>',
  '<p>text</p><script type="module" src="a.js"></script><script type="module" src="b.js"></script>',
);
const PARTS = { 'a.css': 'p { margin-top: 3px }', 'a.js': logs('"a"'), 'b.js': logs('"b"') };
const RESULT = { 'window.log': ['a', 'b'], [styleOf('p', 'marginTop')]: '3px', [styleOf('p', 'marginLeft')]: '2px' };
const withOutput = (output) => ({
  rollup: (config) => Object.assign(config.output, output),
  vite: ({ build }) => Object.assign(build.rollupOptions.output, output),
});

for (const output of [{ format: 'iife' }, { format: 'umd', name: 'app' }, { inlineDynamicImports: true }]) {
  onBothPaths(`scripts and stylesheets share the one chunk of ${JSON.stringify(output)}`, ONE, {
    on: ['rollup', 'vite'],
    browser: true,
    files: PARTS,
    config: withOutput({ ...output, entryFileNames: 'app.js' }),
    async check(site) {
      expect(site.page().scriptFiles).toEqual(['app.js']);
      await expectValues(site, RESULT);
    },
  });
}

onBothPaths(
  'a classic bundle with one name opens from disk',
  ONE.replace('<script type="module" src="b.js"></script>', ''),
  {
    browser: true,
    files: PARTS,
    html: { scriptLoading: 'defer', publicPath: './' },
    config: {
      ...withOutput({ format: 'iife', entryFileNames: 'app.js' }),
      webpacks: ({ output }) => Object.assign(output, { filename: 'app.js' }),
      esbuild: (config) => Object.assign(config, { format: 'iife', splitting: false }),
    },
    async check(site) {
      expect(
        site
          .page()
          .all('script')
          .map(({ attributes }) => attributes),
      ).toEqual([
        { src: site.bundler === 'esbuild' ? expect.stringMatching(/^\.\/a(?:-2)?\.js$/) : './app.js', defer: '' },
      ]);
      const { page: tab, problems } = await visit(pathToFileURL(site.project.path('dist/index.html')).href);
      expect([await tab.evaluate(`[window.log, ${styleOf('p', 'marginTop')}]`), problems]).toEqual([
        [['a'], '3px'],
        [],
      ]);
    },
  },
);

sources('pages with different scripts cannot share one chunk', '<script type="module" src="<%= name %>.js"></script>', {
  on: ['rollup', 'vite'],
  files: PARTS,
  html: { pages: ['a', 'b'].map((name) => ({ filename: `${name}.html`, templateParameters: { name } })) },
  config: withOutput({ format: 'iife' }),
  fails: 'a.js needs a file of its own, but this output is a single chunk',
});
