import { csp, integrity } from '@htmlweave/core/plugins';
import { expect } from 'vitest';
import { listening, serving, shows } from '../../src/dev-server.ts';
import { eventually, watching } from '../../src/watch.ts';

const page = (body: string) => `<!DOCTYPE html><html><head><meta charset="utf-8"></head><body>${body}</body></html>`;
const TEXT = 'document.querySelector("p").textContent';

/** Makes an edit, and waits for the document that follows it to be ready for the next. */
async function reloads(server, tab, files, text: string) {
  const connected = listening(tab);
  await server.edit(files, () => shows(tab, TEXT, text));
  await connected;
}

for (const hot of [true, false]) {
  serving(`an edit to a template or partial reloads the browser, with hot: ${hot}`, {
    on: hot ? undefined : ['webpack', 'rspack'],
    browser: true,
    files: { 'src/page.html': page('<p>one <%= include("./part.html") %></p>'), 'src/part.html': 'A' },
    html: { template: 'src/page.html', filename: 'admin/index.html' },
    config: { webpacks: (config) => Object.assign(config, { devServer: { hot } }) },
    async run(server) {
      const { page: tab } = await server.open('/admin/');
      await reloads(server, tab, { 'src/page.html': page('<p>two <%= include("./part.html") %></p>') }, 'two A');
      await reloads(server, tab, { 'src/part.html': 'B' }, 'two B');
    },
  });
}

serving('so does an edit to a Pug layout, or to data that a template requires', {
  browser: true,
  files: {
    'src/page.pug': 'extends layout\nblock text\n  | #{require("./data.json").word}',
    'src/layout.pug': 'doctype html\nhtml\n  head\n  body\n    p\n      block text',
    'src/data.json': '{ "word": "one" }',
  },
  html: { template: 'src/page.pug' },
  async run(server) {
    const { page: tab } = await server.open();
    await reloads(server, tab, { 'src/data.json': '{ "word": "two" }' }, 'two');
    await reloads(
      server,
      tab,
      { 'src/layout.pug': 'doctype html\nhtml\n  head\n  body\n    p three\n      block text' },
      'threetwo',
    );
  },
});

serving('a page with no script reloads too, under a public path and a strict policy', {
  browser: true,
  files: { 'src/page.html': page('<p>one</p>') },
  html: { template: 'src/page.html', chunks: [], plugins: [csp()] },
  config: {
    webpacks: (config) => Object.assign(config.output, { publicPath: '/app/' }),
    vite: (config) => Object.assign(config, { base: '/app/' }),
  },
  async run(server) {
    const { page: tab, problems } = await server.open(server.bundler === 'esbuild' ? '/' : '/app/');
    await server.edit({ 'src/page.html': page('<p>two</p>') }, () => shows(tab, TEXT, 'two'));
    expect(problems).toEqual([]);
  },
});

const HOT = {
  'src/main.js': `import './main.css'; import { word } from './word.js';
    const show = (text) => { document.querySelector('p').textContent = text; };
    show(word);
    if (import.meta.webpackHot) import.meta.webpackHot.accept('./word.js', () => show(word));
    else import.meta.hot.accept('./word.js', (module) => show(module.word));`,
  'src/word.js': 'export const word = "one";',
  'src/main.css': 'p { width: 1px }',
};
const WIDTH = 'getComputedStyle(document.querySelector("p")).width';
const HEIGHT = 'getComputedStyle(document.querySelector("p")).height';
const TAGS = '<link rel="stylesheet" href="linked.css"><script type="module" src="main.js"></script>';

for (const [kind, spec] of Object.entries({
  'hash: true': { html: { hash: true } },
  'hashed names and integrity': {
    on: ['webpack', 'rspack'],
    html: { plugins: [integrity()] },
    config: {
      webpacks(config) {
        config.output.filename = '[name].[contenthash].js';
        config.module.rules[0].use[0] = 'style-loader';
      },
    },
  },
  'a template that requires a file': {
    html: { hash: true, template: 'src/required.html' },
  },
  sources: { entries: false, html: { sources: true } },
})) {
  serving(`edits to JS and CSS are hot updates with no reload, with ${kind}`, {
    needs: 'hot updates',
    ...spec,
    browser: true,
    files: {
      ...HOT,
      'src/linked.css': 'p { height: 1px }',
      'src/required.html': page('<p></p><%= require("./data.json").length %>'),
      'src/data.json': '[]',
      'src/page.html': page(`<p></p>${kind === 'sources' ? TAGS : ''}`),
    },
    html: { template: 'src/page.html', ...spec.html },
    async run(server) {
      const { page: tab } = await server.open();
      await shows(tab, TEXT, 'one');
      await tab.evaluate('window.survivor = true');
      await server.edit({ 'src/word.js': 'export const word = "two";' }, () => shows(tab, TEXT, 'two'));
      await server.edit({ 'src/main.css': 'p { width: 2px }' }, () => shows(tab, WIDTH, '2px'));
      if (kind === 'sources') {
        await server.edit({ 'src/linked.css': 'p { height: 2px }' }, () => shows(tab, HEIGHT, '2px'));
      }
      // A reload that an earlier edit set off would come before this update.
      await server.edit({ 'src/word.js': 'export const word = "three";' }, () => shows(tab, TEXT, 'three'));
      expect(await tab.evaluate('window.survivor')).toBe(true);
    },
  });
}

serving('a broken template shows its error in the browser, and the page recovers', {
  needs: 'error pages while serving',
  browser: true,
  files: { 'src/page.html': page('<p>one</p>') },
  html: { template: 'src/page.html' },
  async run(server) {
    const { page: tab } = await server.open();
    await server.edit({ 'src/page.html': page('\n<%= missing.name %>') }, () =>
      eventually(async () => expect(await tab.title()).toMatch(/error/i)),
    );
    await tab.getByText('src/page.html:2: missing is not defined').first().waitFor();
    await server.edit({ 'src/page.html': page('<p>two</p>') }, () => shows(tab, TEXT, 'two'));
  },
});

serving('a fragment is served as it is', {
  on: ['webpack', 'rspack'],
  html: { templateContent: '<li>item</li>', inject: false },
  run: async (server) => expect((await server.get('/')).text).toBe('<li>item</li>'),
});

serving('with updates turned off, pages get no script of ours', {
  on: ['webpack', 'rspack'],
  config: { webpacks: (config) => Object.assign(config, { devServer: { hot: false, liveReload: false } }) },
  run: async (server) =>
    expect((await server.get('/')).text.match(/<script.*?>/g)).toEqual(['<script defer src="main.js">']),
});

watching('a plain watch has nothing of a dev server, even where one is loaded', {
  async run(watcher) {
    await import('webpack-dev-server');
    const site = await watcher.edit({ 'src/main.js': 'console.log("two")' });
    expect(site.files).toEqual(['index.html', 'main.js']);
    expect(site.page().all('script')).toHaveLength(1);
  },
});

serving('a page with an XML declaration gets the script that reloads it', {
  on: ['webpack', 'rspack'],
  html: { templateContent: `<?xml version="1.0"?>\n${page('')}` },
  run: async (server) => expect((await server.get('/')).text).toMatch(/<head><script src="[^"]*reload\.js"/),
});
