import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { conformance } from '../../src/conformance.ts';
import { Project } from '../../src/project.ts';

conformance('a wrong option names the page, the value and what is allowed', {
  html: { pages: [{}, { filename: 'admin/index.html', scriptLoading: 'differ' }] },
  fails:
    '[htmlweave] admin/index.html: scriptLoading is "differ". Use "defer", "blocking", "module" or "systemjs-module".',
});

const WRONG = {
  title: [{}, '{}'],
  filename: ['', '""'],
  template: [5, '5'],
  templateContent: [true, 'true'],
  templateParameters: ['x', '"x"'],
  inject: ['true', '"true"'],
  publicPath: [false, 'false'],
  favicon: [true, 'true'],
  meta: ['x', '"x"'],
  base: [true, 'true'],
  minify: ['yes', '"yes"'],
  hash: [1, '1'],
  cache: ['no', '"no"'],
  showErrors: [0, '0'],
  chunks: ['main', '"main"'],
  chunksSortMode: ['size', '"size"'],
  excludeChunks: ['main', '"main"'],
  xhtml: ['1', '"1"'],
};

conformance('every option is checked, and every fault is reported at once', {
  html: Object.entries(WRONG).map(([name, [value]]) => ({ [name]: value })),
  fails: Object.entries(WRONG).map(([name, [, shown]]) => `${name} is ${shown}. Use `),
});

conformance('a wrong value under a new name says where data belongs', {
  html: [{ pages: ['home'] }, { entry: { id: 1 } }, { plugins: ['jquery'] }, { engine: 'v8' }, { sources: ['a'] }],
  fails: ['pages', 'entry', 'plugins\\[0\\]', 'engine', 'sources'].map(
    (name) => new RegExp(`${name} is [^\\n]*\\n?[^\\n]*templateParameters`),
  ),
});

for (const [name, html, fails] of [
  ['a meta value of the wrong type', { meta: { width: 5 } }, 'meta.width is 5'],
  [
    'a plugin that was not called',
    { plugins: [function integrity() {}] },
    ['plugins[0] is [Function: integrity]', 'call it'],
  ],
  [
    'a plugin with no hook',
    { plugins: [{ name: 'vite-ish', transform() {} }] },
    'one of the hooks beforeAssetTagGeneration',
  ],
  ['pages inside a page', { pages: [{ pages: [] }] }, 'pages[0]: a page cannot have "pages"'],
  [
    'a pages function that throws',
    { pages: () => Promise.reject(new Error('no list')) },
    'The pages function failed: no list',
  ],
  ['a pages function that returns nothing', { pages() {} }, 'it returned undefined. Return a list'],
  ['a filename function that returns nothing', { filename() {} }, ['filename function', '"main"', 'undefined']],
  ['a filename that is a folder', { filename: 'docs/' }, 'filename is "docs/"'],
  [
    'two different pages with one filename',
    { pages: [{ title: 'A' }, { title: 'B', filename: './index.html' }] },
    'a different page has the filename "index.html"',
  ],
  [
    'two different instances with one filename',
    [{ title: 'A' }, { title: 'B' }],
    'a different page has the filename "index.html"',
  ],
  ['a page named as a script', { filename: 'main.js' }, 'another file of the build has the filename "main.js"'],
  ['a missing favicon', { favicon: 'gone.ico' }, /favicon "gone\.ico" was not found at\s+\S+gone\.ico/],
  ['a missing entry file', { entry: './src/gone.js' }, /entry "\.\/src\/gone\.js" was not found at\s+\S+gone\.js/],
  ['templateContent that returns nothing', { templateContent() {} }, 'the template returned undefined'],
  [
    'templateParameters that throws',
    { templateParameters: () => JSON.parse('{') },
    'the templateParameters function failed',
  ],
  ['an invalid attribute name in meta', { meta: { a: { 'on load': 'x' } } }, '"on load" is not a valid attribute name'],
]) {
  conformance(`${name} fails the build`, { html, fails });
}

const thrower = () => {
  throw new Error('boom');
};

for (const [name, hooks, fails] of [
  ...[
    'beforeAssetTagGeneration',
    'alterAssetTags',
    'alterAssetTagGroups',
    'afterTemplateExecution',
    'beforeEmit',
    'afterEmit',
  ].map((hook) => [`throws in ${hook}`, { [hook]: thrower }, `${hook}: boom`]),
  ['rejects with nothing', { beforeEmit: () => Promise.reject() }, 'beforeEmit: undefined'],
  ['returns the text', { beforeEmit: () => 'text' }, 'it returned "text"'],
  ['returns null', { alterAssetTags: () => null }, 'it returned null'],
  ['loses the text', { beforeEmit: () => ({}) }, 'it left html as undefined'],
  ['puts a string among tags', { alterAssetTagGroups: (data) => void data.headTags.push('<b>') }, '"<b>" is not a tag'],
  [
    'makes an invalid tag name',
    { alterAssetTagGroups: (data) => void data.headTags.push({ tagName: 'a b' }) },
    '"a b" is not a valid tag name',
  ],
  [
    'makes an invalid attribute name',
    { alterAssetTags: (data) => void Object.assign(data.assetTags.scripts[0].attributes, { 'a"': 1 }) },
    'not a valid attribute name',
  ],
]) {
  conformance(`a plugin that ${name} is named, with the hook and the page`, {
    html: { filename: 'shop.html', plugins: [{ name: 'faulty', ...hooks }] },
    fails: ['shop.html: the plugin "faulty" failed in', fails],
  });
}

conformance('two favicons with one name fail the build', {
  files: { 'a/icon.png': 'a', 'b/icon.png': 'b' },
  html: { pages: [{ favicon: 'a/icon.png' }, { filename: 'b.html', favicon: 'b/icon.png' }] },
  fails: ['b.html', 'would overwrite another file named "icon.png"'],
});

conformance('two identical pages with one filename are one page', {
  html: [{ title: 'A' }, { title: 'A' }],
  check: (site) => expect(site.pages).toEqual(['index.html']),
});

conformance('one fault on many pages is one error, and the other pages are written', {
  files: { 'bad.html': '<%= nope %>' },
  html: {
    pages: [...['a', 'b', 'c'].map((name) => ({ filename: `${name}.html`, template: 'bad.html' })), { title: 'Fine' }],
  },
  fails: '2 other pages fail in the same way',
  check: (site) => expect([site.errors.length, site.page().title]).toEqual([1, 'Fine']),
});

conformance('chunks that match no entry get a warning with the entries that exist', {
  html: { chunks: ['mian'] },
  check: (site) =>
    expect(site.warnings).toEqual([
      expect.stringContaining('chunks names "mian", which no entry is called. The entries are "main".'),
    ]),
});

conformance('beside a real entry, only a name that looks like a slip gets it', {
  files: { 'src/admin.js': 'console.log("admin");' },
  entries: { main: './src/main.js', admin: './src/admin.js' },
  html: {
    pages: ['amdin', 'Admin', 'admins', 'admi', './src/admin.js', 'vendors', 'admin-vendors', 'mains'].map(
      (name, index) => ({
        filename: `${index}.html`,
        chunks: ['main', name],
      }),
    ),
  },
  check: (site) =>
    expect(site.warnings.map((text) => /chunks names "(.*?)"/.exec(text)?.[1]).sort()).toEqual(
      ['amdin', 'Admin', 'admins', 'admi', './src/admin.js'].sort(),
    ),
});

conformance('an empty template file gets a warning, and one that only renders nothing does not', {
  files: { 'empty.html': '', 'blank.html': '\n', 'quiet.html': '<% %>' },
  html: {
    pages: [
      { filename: 'a.html', template: 'empty.html' },
      { filename: 'b.html', template: 'blank.html', sources: true },
      { filename: 'c.html', template: 'quiet.html' },
      { filename: 'd.html', templateContent: '' },
    ],
  },
  check: (site) =>
    expect(site.warnings.toSorted()).toEqual([
      expect.stringContaining('a.html: the template empty.html is empty'),
      expect.stringContaining('b.html: the template blank.html is empty'),
    ]),
});

conformance('entries that import each other cannot be sorted, and the cycle is named', {
  on: ['rollup'],
  files: {
    'src/a.js': 'import { b } from "./b.js"; export const a = () => b;',
    'src/b.js': 'import { a } from "./a.js"; export const b = () => a;',
  },
  entries: { a: './src/a.js', b: './src/b.js' },
  config: { rollup: ({ output }) => Object.assign(output, { preserveModules: true }) },
  html: { chunksSortMode: 'dependency' },
  fails: 'a -> b -> a',
});

test('a hook that never finishes fails the build, where Node would exit in silence', () => {
  new Project({
    'main.js': 'console.log(1)',
    'build.mjs': `import webpack from 'webpack'; import Html from '@htmlweave/webpack';
      const plugins = [{ name: 'stuck', beforeEmit: () => new Promise(() => {}) }];
      webpack({ mode: 'none', entry: './main.js', plugins: [new Html({ plugins })] }, (_, stats) => {
        console.error(stats.toString());
        process.exitCode = Number(stats.hasErrors());
      });`,
  });
  const { status, stderr } = spawnSync(process.execPath, ['build.mjs'], { encoding: 'utf8' });
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining('the plugin "stuck" failed in beforeEmit: it never finished'),
  ]);
});
