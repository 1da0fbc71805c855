import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { open } from '../../src/browser.ts';
import { conformance } from '../../src/conformance.ts';

const files = { 'src/a.js': 'console.log("a")', 'src/b.js': 'console.log("b")', 'other/a.js': 'console.log("other")' };

conformance('a page inherits options; meta and templateParameters merge', {
  files: { 'page.html': '<head></head><%= page.title %> <%= a %> <%= b %>' },
  html: {
    template: 'page.html',
    title: 'Shared',
    meta: { one: '1', two: '2' },
    templateParameters: { a: 'A', b: 'B' },
    pages: [
      { title: undefined },
      { filename: 'own.html', title: 'Own', meta: { two: false, three: '3' }, templateParameters: { b: 'b' } },
    ],
  },
  check(site) {
    const summary = (page) => [page.all('body')[0].text, page.all('meta').map(({ attributes }) => attributes.name)];
    expect(summary(site.page())).toEqual(['Shared A B', ['one', 'two']]);
    expect(summary(site.page('own.html'))).toEqual(['Own A b', ['one', 'three']]);
  },
});

conformance("a page's template outranks an inherited templateContent", {
  files: { 'page.html': 'file' },
  html: {
    templateContent: 'content',
    inject: false,
    pages: [{ filename: 'a.html' }, { filename: 'b.html', template: 'page.html' }],
  },
  check: (site) => expect(site.pages.map((name) => site.read(name))).toEqual(['content', 'file']),
});

conformance('pages may be an async function', {
  files: { 'list.json': '["x", "y"]' },
  html: {
    async pages({ watch }) {
      watch('list.json');
      return JSON.parse(readFileSync('list.json', 'utf8')).map((title) => ({ title, filename: `${title}.html` }));
    },
  },
  check: (site) => expect(site.pages.map((name) => site.page(name).title)).toEqual(['x', 'y']),
});

conformance('pages may be empty', {
  html: { pages: [] },
  check: (site) => expect(site.files).toEqual(['main.js']),
});

for (const form of ['pages', 'instances']) {
  const pages = [
    { filename: '1.html', entry: './src/a.js' },
    { filename: '2.html', entry: ['src/b', './src/a.js'] },
    { filename: '3.html', entry: 'other/a.js' },
  ];
  conformance(`with entry, ${form} need no entry in the bundler's config, and a file is bundled once`, {
    files,
    entries: false,
    html: form === 'pages' ? { pages } : pages,
    check(site) {
      expect(site.pages.map((name) => site.page(name).scriptFiles)).toEqual(
        [['a.js'], ['b.js', 'a.js'], ['other-a.js']].map((own) => expect.arrayContaining(own)),
      );
      expect(site.page('2.html').scriptFiles.slice(-2)).toEqual(['b.js', 'a.js']);
      expect(site.files.filter((name) => /console\.log\(\\?"a/.test(site.read(name)))).toEqual(['a.js']);
      expect(site.warnings).toEqual([]);
    },
  });
}

conformance('a created entry goes only on the pages that name it', {
  files,
  html: {
    pages: [
      { filename: '1.html' },
      { filename: '2.html', entry: './src/a.js' },
      { filename: '3.html', chunks: ['a', 'main'] },
      { filename: '4.html', entry: './src/b.js', chunks: 'all' },
    ],
  },
  check: (site) =>
    expect(site.pages.map((name) => site.page(name).scriptFiles)).toEqual([
      ['main.js'],
      ['a.js'],
      ['main.js', 'a.js'],
      ['main.js', 'b.js'],
    ]),
});

conformance("a page's entry joins inherited chunks", {
  files,
  html: { chunks: ['main'], pages: [{ entry: './src/a.js' }] },
  check: (site) => expect(site.page().scriptFiles).toEqual(['main.js', 'a.js']),
});

conformance("an entry that the bundler has already is the bundler's", {
  entries: { app: './src/main.js' },
  html: { entry: './src/main.js' },
  check: (site) => expect([site.files, site.page().scriptFiles]).toEqual([['app.js', 'index.html'], ['app.js']]),
});

conformance('[name] stands for each file of entry', {
  files,
  entries: false,
  html: { entry: ['./src/a.js', './src/b.js'], filename: '[name].html', chunks: ['[name]'] },
  check: (site) =>
    expect(site.pages.map((name) => [name, site.page(name).scriptFiles.at(-1)])).toEqual([
      ['a.html', 'a.js'],
      ['b.html', 'b.js'],
    ]),
});

conformance('an entry may be a stylesheet', {
  files: { 'src/look.css': 'p { color: red }' },
  entries: false,
  html: { entry: './src/look.css' },
  check: (site) => expect(site.page().loadStyles()).toEqual([expect.stringContaining('red')]),
});

for (const folder of ['my #1 café', 'wow!']) {
  conformance(`an entry may be in the folder "${folder}"`, {
    files: { [`${folder}/app.js`]: 'console.log("odd")' },
    entries: false,
    html: { entry: `./${folder}/app.js` },
    check: (site) => expect(site.page().loadScripts()).toEqual([expect.stringContaining('odd')]),
  });
}

conformance('a site may have no script at all', {
  entries: false,
  html: { pages: [{ title: 'Still' }] },
  check: (site) => expect([site.files, site.page().scripts, site.warnings]).toEqual([['index.html'], [], []]),
});

conformance("webpack's default entry stays for the pages that count on it", {
  on: ['webpack', 'rspack'],
  files: { ...files, 'src/index.js': 'console.log("index")' },
  entries: false,
  html: { pages: [{}, { filename: 'a.html', entry: './src/a.js' }] },
  check: (site) => expect([site.page().scriptFiles, site.page('a.html').scriptFiles]).toEqual([['main.js'], ['a.js']]),
});

conformance('entry works beside a function that gives the entries', {
  on: ['webpack', 'rspack'],
  files,
  config: {
    webpacks: (config) => Object.assign(config, { entry: async () => ({ z: './src/main.js', b: './src/b.js' }) }),
  },
  html: { pages: [{}, { filename: 'a.html', entry: './src/a.js' }] },
  check: (site) =>
    expect([site.page().scriptFiles, site.page('a.html').scriptFiles]).toEqual([['z.js', 'b.js'], ['a.js']]),
});

conformance('a module that two entries of a page import runs once', {
  browser: true,
  files: {
    'src/a.js': 'import { log } from "./log.js"; log.push("a");',
    'src/b.js': 'import { log } from "./log.js"; log.push("b");',
    'src/log.js': 'export const log = (window.log = []);',
  },
  entries: false,
  mode: 'production',
  html: { entry: ['./src/a.js', './src/b.js'] },
  async check(site) {
    const { page, problems } = await open(site.project.dist);
    expect([await page.evaluate('window.log'), problems]).toEqual([['a', 'b'], []]);
  },
});

let compiled = 0;
const counting = (source) => {
  compiled++;
  return ({ page }) => source + page.title;
};

conformance('a template compiles once, however many pages and instances use it', {
  files: { 'page.txt': 'page ' },
  html() {
    compiled = 0;
    const shared = { template: 'page.txt', engine: counting, inject: false };
    return [
      { ...shared, pages: ['a', 'b'].map((title) => ({ title, filename: `${title}.html` })) },
      { ...shared, title: 'c', filename: 'c.html' },
    ];
  },
  check: (site) =>
    expect([compiled, site.pages.map((name) => site.read(name))]).toEqual([1, ['page a', 'page b', 'page c']]),
});

conformance('a list in entry keeps its order, though the bundler has one of its files already', {
  files: { 'src/first.js': 'console.log("first");' },
  html: { entry: ['./src/first.js', './src/main.js'] },
  check: (site) => expect(site.page().scriptFiles.slice(-2)).toEqual(['first.js', 'main.js']),
});

conformance('brackets in a filename that are no placeholder stay', {
  html: { filename: 'blog/[id].html' },
  check: (site) => expect(site.pages).toEqual(['blog/[id].html']),
});

conformance('the default entry has any extension that the bundler resolves', {
  on: ['webpack', 'rspack'],
  files: { 'src/index.es6': 'console.log("index");' },
  entries: false,
  html: { pages: [{}] },
  config: { webpacks: (config) => config.resolve.extensions.push('.es6') },
  check: (site) => expect(site.page().loadScripts()).toEqual([expect.stringContaining('"index"')]),
});
