import path from 'node:path';
import { expect } from 'vitest';
import { conformance } from '../../src/conformance.ts';

const isWebpack = (site) => site.bundler === 'webpack' || site.bundler === 'rspack';
const styled = { 'src/main.js': 'import "./main.css"; console.log("main");', 'src/main.css': 'p { color: red }' };
const order = (page) =>
  page.elements.filter(({ tagName }) => /script|link/.test(tagName)).map((it) => `${it.parent} ${it.tagName}`);

conformance('with no options, the default page loads the entry', {
  files: styled,
  check(site) {
    const page = site.page();
    expect(page.html).toMatch(/^<!DOCTYPE html>\n<html>\n {2}<head>/);
    expect(page.title).toBe(isWebpack(site) ? 'Webpack App' : 'App');
    expect(page.all('meta', { name: 'viewport' })).toHaveLength(1);
    expect(page.all('script')[0].attributes).toMatchObject(isWebpack(site) ? { defer: '' } : { type: 'module' });
    expect(page.scripts).toEqual([site.bundler === 'vite' ? '/main.js' : 'main.js']);
    expect(page.loadStyles()).toEqual([expect.stringContaining('red')]);
    expect(site.warnings).toEqual([]);
  },
});

conformance('the same options give the same bytes', {
  files: styled,
  html: { title: 'Same', publicPath: '/x/', scriptLoading: 'defer', minify: true, meta: { author: 'A' } },
  check: (site) =>
    expect(site.read('index.html')).toBe(
      '<!doctype html><html><head><meta charset="utf-8"><title>Same</title><meta name="author" content="A">' +
        '<meta name="viewport" content="width=device-width,initial-scale=1"><script defer="defer" src="/x/main.js"></script>' +
        '<link href="/x/main.css" rel="stylesheet"></head><body></body></html>',
    ),
});

conformance('title cannot end its element', {
  html: { title: '</title><script>alert(1)</script> & $& co' },
  check(site) {
    expect(site.page().title).toBe('</title><script>alert(1)</script> & $& co');
    expect(site.page().all('script')).toHaveLength(1);
  },
});

conformance('an option that is undefined or null has its default', {
  html: { title: 'T', inject: undefined, filename: undefined, favicon: null, chunks: undefined, template: undefined },
  check: (site) => expect(site.page().scriptFiles).toEqual(['main.js']),
});

const twoEntries = {
  files: { 'src/a.js': 'console.log("a")', 'src/b.js': 'console.log("b")' },
  entries: { a: './src/a.js', b: './src/b.js' },
};

conformance('filename with [name] makes a page for each entry, each with every entry', {
  ...twoEntries,
  html: { filename: 'p/[name].html' },
  check(site) {
    expect(site.pages).toEqual(['p/a.html', 'p/b.html']);
    expect(site.page('p/b.html').scriptFiles).toEqual(['a.js', 'b.js']);
  },
});

conformance('chunks with [name] gives each page its own entry', {
  ...twoEntries,
  html: { filename: '[name].html', chunks: ['[name]'] },
  check: (site) => expect(site.pages.map((name) => site.page(name).scriptFiles)).toEqual([['a.js'], ['b.js']]),
});

conformance('filename may be a function', {
  ...twoEntries,
  html: [{ filename: (name) => `${name.toUpperCase()}.html` }, { filename: () => 'one.html' }],
  check: (site) => expect(site.pages).toEqual(['A.html', 'B.html', 'one.html']),
});

conformance('filename may hold hashes', {
  html: ['a.[contenthash].html', 'b.[contenthash:6].html', 'c.[templatehash:6].html', 'd.[fullhash:5].html'].map(
    (filename) => ({ filename }),
  ),
  check(site) {
    expect(site.pages.join(' ')).toMatch(
      /^a\.[\da-f]{16,20}\.html b\.([\da-f]{6})\.html c\.\1\.html d\.[\da-f]{5}\.html$/,
    );
  },
});

conformance('filename may be absolute, inside the output folder or outside it', {
  html: ({ root }) => ({
    publicPath: 'auto',
    pages: [
      { filename: path.join(root, 'dist/deep/in.html') },
      { filename: path.join(root, 'views/out.html') },
      { filename: './dot.html' },
    ],
  }),
  async check(site) {
    const { readFile } = await import('node:fs/promises');
    expect(site.pages).toEqual(['deep/in.html', 'dot.html']);
    expect(site.page('deep/in.html').scripts).toEqual(['../main.js']);
    expect(await readFile(site.project.path('views/out.html'), 'utf8')).toContain('src="../dist/main.js"');
  },
});

conformance('template gets the options, files and tags, under each name', {
  files: {
    ...styled,
    'page.html':
      '<%= htmlWebpackPlugin.options.mine %>|<%= htmlRspackPlugin === htmlWebpackPlugin %>|<%= page.title %>|<%= page.files.css %>|' +
      '<%= htmlWebpackPlugin.files.js %>|<%= page.tags.headTags.filter((tag) => tag.tagName) %>|<%= page.tags.bodyTags %>',
  },
  html: { template: 'page.html', mine: 7, title: 'T', inject: false, publicPath: '/p', scriptLoading: 'blocking' },
  check: (site) =>
    expect(site.read('index.html')).toBe(
      '7|true|T|/p/main.css|/p/main.js|<link href="/p/main.css" rel="stylesheet">|<script src="/p/main.js"></script>',
    ),
});

conformance('template reads assets, the hash and the config', {
  files: {
    'page.html':
      '<%= compilation.assets["main.js"].source().includes("main") %> <%= compilation.hash %> <%= webpackConfig.output.publicPath %>',
  },
  html: { template: 'page.html', inject: false },
  check: (site) =>
    expect(site.read('index.html')).toMatch(site.bundler === 'vite' ? /^true \w{16,} \/$/ : /^true \w{16,} auto$/),
});

conformance('src/index.ejs is the template if it exists', {
  files: { 'src/index.ejs': '<html><head></head><body>found <%= 1 + 1 %></body></html>' },
  check(site) {
    expect(site.page().all('body')[0].text).toBe('found 2');
    expect(site.page().all('meta', { name: 'viewport' })).toHaveLength(1);
  },
});

conformance('templateContent may be a string, a function, an async function or a promise', {
  html: () => ({
    title: 'T',
    inject: false,
    pages: [
      { filename: 'a.html', templateContent: 'plain' },
      { filename: 'b.html', templateContent: ({ htmlWebpackPlugin }) => htmlWebpackPlugin.options.title },
      { filename: 'c.html', templateContent: async ({ page }) => `async ${page.title}` },
      { filename: 'd.html', templateContent: Promise.resolve('promised') },
      { filename: 'e.html', templateContent: '' },
    ],
  }),
  check: (site) => expect(site.pages.map((name) => site.read(name))).toEqual(['plain', 'T', 'async T', 'promised', '']),
});

conformance("a templateContent string is a template if it uses the page's variables, and else a server's", {
  html: {
    title: 'T',
    inject: false,
    pages: [
      { filename: 'a.html', templateContent: '<%= htmlWebpackPlugin.options.title %> <%- page.title %>' },
      { filename: 'b.html', templateContent: '<%- who %>', templateParameters: { who: '<me>' } },
      { filename: 'c.html', templateContent: '<%@ page language="java" %><%= user.name %>' },
      { filename: 'd.html', templateContent: '<%= 1 + 1 %>', engine: 'lodash' },
    ],
  },
  check: (site) =>
    expect(site.pages.map((name) => site.read(name))).toEqual([
      'T T',
      '&lt;me&gt;',
      '<%@ page language="java" %><%= user.name %>',
      '2',
    ]),
});

conformance('templateParameters adds variables, replaces them, or removes them', {
  files: { 'page.html': '<%= typeof who === "undefined" ? "nobody" : who %> <%= typeof htmlWebpackPlugin %>' },
  html: {
    template: 'page.html',
    inject: false,
    publicPath: '/',
    pages: [
      { filename: 'a.html', templateParameters: { who: 'me' } },
      {
        filename: 'b.html',
        templateParameters: async (compilation, files, tags, options) => ({
          who: ['main.js' in compilation.assets, files.js, tags.headTags.length, options.filename],
        }),
      },
      { filename: 'c.html', templateParameters: false },
    ],
  },
  check: (site) =>
    expect(site.pages.map((name) => site.read(name))).toEqual([
      'me object',
      'true,/main.js,1,b.html undefined',
      'nobody undefined',
    ]),
});

for (const [options, expected] of [
  [{ inject: true }, ['head script', 'head link']],
  [{ inject: 'head' }, ['head script', 'head link']],
  [{ inject: 'body' }, ['head link', 'body script']],
  [{ inject: false }, []],
  [{ scriptLoading: 'blocking' }, ['head link', 'body script']],
  [{ scriptLoading: 'blocking', inject: true }, ['head link', 'body script']],
  [{ scriptLoading: 'blocking', inject: 'head' }, ['head link', 'head script']],
]) {
  conformance(`${JSON.stringify(options)} places the tags`, {
    files: styled,
    html: options,
    check: (site) => expect(order(site.page())).toEqual(expected),
  });
}

conformance('scriptLoading sets the attributes', {
  html: {
    publicPath: '',
    pages: ['blocking', 'defer', 'module', 'systemjs-module'].map((scriptLoading) => ({
      filename: `${scriptLoading}.html`,
      scriptLoading,
    })),
  },
  check: (site) =>
    expect(site.pages.map((name) => site.page(name).all('script')[0].attributes)).toEqual([
      { src: 'main.js' },
      { defer: '', src: 'main.js' },
      { type: 'module', src: 'main.js' },
      { type: 'systemjs-module', src: 'main.js' },
    ]),
});

conformance('publicPath starts every URL', {
  files: { ...styled, 'icon.png': 'png' },
  html: { publicPath: 'https://cdn.test/a', favicon: 'icon.png', filename: 'deep/index.html' },
  check(site) {
    const urls = site
      .page('deep/index.html')
      .elements.flatMap(({ attributes }) => attributes.src ?? attributes.href ?? []);
    expect(urls).toEqual(['https://cdn.test/a/icon.png', 'https://cdn.test/a/main.js', 'https://cdn.test/a/main.css']);
  },
});

conformance("publicPath follows the bundler's", {
  on: ['webpack', 'rspack', 'vite'],
  config: {
    webpacks: (config) => Object.assign(config.output, { publicPath: '/app' }),
    vite: (config) => Object.assign(config, { base: '/app/' }),
  },
  html: { filename: 'deep/index.html' },
  check: (site) => expect(site.page('deep/index.html').scripts).toEqual(['/app/main.js']),
});

conformance('meta and base become tags', {
  html: {
    base: 'https://site.test/',
    meta: {
      author: 'A',
      viewport: false,
      gone: false,
      policy: { 'http-equiv': 'refresh', content: '9', hidden: true, no: false },
    },
    pages: [{}, { filename: 'b.html', base: { href: '/b/', target: '_blank' }, meta: false }],
  },
  check(site) {
    expect(site.page().html).toContain(
      '<base href="https://site.test/"><meta name="author" content="A"><meta http-equiv="refresh" content="9" hidden><script',
    );
    expect(site.page('b.html').html).toContain('<base href="/b/" target="_blank"><script');
  },
});

conformance('xhtml closes void tags and spells out flags', {
  files: styled,
  html: { xhtml: true, scriptLoading: 'defer', publicPath: '' },
  check: (site) =>
    expect(site.read('index.html')).toContain(
      '<script defer="defer" src="main.js"></script><link href="main.css" rel="stylesheet"/>',
    ),
});

conformance("hash appends the build's hash", {
  files: { ...styled, 'icon.png': 'png' },
  html: { hash: true, favicon: 'icon.png', publicPath: '' },
  check: (site) => expect(site.read('index.html')).toMatch(/"icon\.png\?(\w{16,})".*"main\.js\?\1".*"main\.css\?\1"/),
});

const loose =
  '<!DOCTYPE html>\n<html>\n <head></head>\n <body>\n  <!-- This is a note to the reader. -->\n  <p class="a">a   b</p>\n </body>\n</html>\n';

conformance("minify is on in production: html-webpack-plugin's preset on webpack and Rspack, and 'safe' elsewhere", {
  mode: 'production',
  html: { templateContent: loose, inject: false, pages: [{}, { filename: 'safe.html', minify: 'safe' }] },
  check(site) {
    const preset = '<!doctype html><html><head></head><body><p class="a">a b</p></body></html>';
    const isWebpack = site.bundler === 'webpack' || site.bundler === 'rspack';
    expect(site.read('index.html')).toBe(isWebpack ? preset : site.read('safe.html'));
    expect(site.read('index.html')).not.toContain('note');
  },
});

conformance('minify may be off, options or a function, in production too', {
  mode: 'production',
  html: {
    templateContent: loose,
    inject: false,
    pages: [
      { filename: 'a.html', minify: false },
      { filename: 'b.html', minify: { removeAttributeQuotes: true } },
      { filename: 'c.html', minify: async (html) => html.toUpperCase() },
    ],
  },
  check: (site) =>
    expect(site.pages.map((name) => site.read(name))).toEqual([loose, loose.replace('"a"', 'a'), loose.toUpperCase()]),
});

conformance('minify is off in development', {
  on: ['webpack', 'rspack', 'vite'],
  html: { templateContent: loose, inject: false },
  check: (site) => expect(site.read('index.html')).toBe(loose),
});

const threeEntries = {
  files: { 'src/a.js': 'console.log("a")', 'src/b.js': 'console.log("b")', 'src/z.js': 'console.log("z")' },
  entries: { z: './src/z.js', a: './src/a.js', b: './src/b.js' },
};

for (const [name, options, expected] of [
  ['entries come in the order of declaration', {}, 'z a b'],
  ['chunks picks entries, and does not order them', { chunks: ['b', 'z'] }, 'z b'],
  ['chunks may be empty', { chunks: [] }, ''],
  ['excludeChunks drops entries', { excludeChunks: ['a'] }, 'z b'],
  ['excludeChunks outranks chunks', { chunks: ['a', 'b'], excludeChunks: ['a'] }, 'b'],
  ['chunksSortMode none', { chunksSortMode: 'none' }, 'z a b'],
  ['chunksSortMode manual follows chunks', { chunks: ['b', 'z', 'a'], chunksSortMode: 'manual' }, 'b z a'],
  [
    'chunksSortMode manual outranks excludeChunks',
    { chunks: ['b', 'a'], excludeChunks: ['a'], chunksSortMode: 'manual' },
    'b a',
  ],
  ['chunksSortMode may be a function', { chunksSortMode: (a, b) => a.localeCompare(b) }, 'a b z'],
  ['chunksSortMode dependency keeps the order of unrelated entries', { chunksSortMode: 'dependency' }, 'z a b'],
]) {
  conformance(name, {
    ...threeEntries,
    html: options,
    check: (site) => expect(site.page().scriptFiles.join(' ').replaceAll('.js', '')).toBe(expected),
  });
}

for (const chunksSortMode of ['dependency', 'id']) {
  conformance(`chunksSortMode ${chunksSortMode} puts an entry after those that it needs`, {
    needs: 'chunks that import an entry',
    files: {
      'src/app.js': 'import { ui } from "./ui.js"; console.log(ui);',
      'src/ui.js': 'import { lib } from "./lib.js"; export const ui = [lib, Date.now()];',
      'src/lib.js': 'export const lib = Math.random();',
    },
    entries: { app: './src/app.js', main: './src/main.js', ui: './src/ui.js', lib: './src/lib.js' },
    config: {
      webpacks: ({ entry }) =>
        Object.assign(entry, { app: { import: entry.app, dependOn: 'ui' }, ui: { import: entry.ui, dependOn: 'lib' } }),
      vite: ({ build }) => Object.assign(build.rollupOptions, { preserveEntrySignatures: 'allow-extension' }),
    },
    html: { chunksSortMode, pages: [{}, { filename: 'gap.html', excludeChunks: ['ui'] }] },
    check(site) {
      expect(site.page().scriptFiles).toEqual(['lib.js', 'ui.js', 'app.js', 'main.js']);
      expect(site.page('gap.html').scriptFiles).toEqual(['lib.js', 'app.js', 'main.js']);
    },
  });
}

conformance('favicon is copied and linked', {
  files: { 'art/icon.ico': new Uint8Array([0, 255, 1]) },
  html: { favicon: 'art/icon.ico', pages: [{}, { filename: 'a/b.html' }] },
  check(site) {
    for (const name of site.pages)
      expect(site.page(name).fileAt(site.page(name).all('link', { rel: 'icon' })[0].attributes.href)).toBe('icon.ico');
    expect([...site.bytes('icon.ico')]).toEqual([0, 255, 1]);
  },
});

conformance('showErrors writes the error into the page, escaped', {
  files: { 'page.html': '<% throw new Error("<b>bad</b>") %>' },
  html: { template: 'page.html' },
  fails: ['index.html', 'page.html:1: <b>bad</b>'],
  check(site) {
    expect(site.page().all('pre')[0].text).toContain('page.html:1: <b>bad</b>');
    expect(site.page().all('b')).toEqual([]);
  },
});

conformance('without showErrors the page tells nothing', {
  files: { 'page.html': '<% throw new Error("secret") %>' },
  html: { template: 'page.html', showErrors: false },
  fails: 'secret',
  check: (site) => expect(site.read('index.html')).toBe('ERROR'),
});

conformance('an .appcache asset becomes the manifest', {
  config: {
    webpacks: (config) =>
      config.plugins.push(({ hooks, webpack }) =>
        hooks.thisCompilation.tap('cache', (compilation) =>
          compilation.hooks.processAssets.tap('cache', () =>
            compilation.emitAsset('site.appcache', new webpack.sources.RawSource('CACHE')),
          ),
        ),
      ),
    rollup: (config) => config.plugins.push(appcache),
    vite: (config) => config.plugins.push(appcache),
    esbuild(config, project) {
      project.write({ 'site.appcache': 'CACHE' });
      Object.assign(config.entryPoints, { site: 'site.appcache' });
      config.loader['.appcache'] = 'copy';
    },
  },
  check: (site) => expect(site.page().all('html')[0].attributes).toEqual({ manifest: 'site.appcache' }),
});

const appcache = {
  name: 'cache',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'site.appcache', source: 'CACHE' });
  },
};

conformance('chunks and excludeChunks skip what a condition left false', {
  html: { chunks: ['main', false, undefined], excludeChunks: [null] },
  check: (site) => expect([site.page().scriptFiles, site.warnings]).toEqual([['main.js'], []]),
});
