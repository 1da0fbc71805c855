import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from 'vitest';
import { serving } from '../../src/dev-server.ts';
import { watching } from '../../src/watch.ts';

const svg = (width: number) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}"/>`;

/** A template, and the file at the far end of what it refers to, which holds the word "old". */
const CHAINS = {
  'include.html': { 'include.html': `<%= include('./1.html') %>`, '1.html': 'old' },
  'require.html': { 'require.html': `<%= require('./2.html') %>`, '2.html': 'old' },
  'json.html': { 'json.html': `<%= require('./3.json') %>`, '3.json': '"old"' },
  'page.eta': { 'page.eta': `<% layout('./4') %>`, '4.eta': 'old' },
  'page.pug': { 'page.pug': 'extends 5', '5.pug': 'include 6', '6.pug': '| old' },
  'page.hbs': { 'page.hbs': '{{> seven}}', 'seven.hbs': 'old' },
  'helper.hbs': { 'helper.hbs': '{{eight 1}}', 'eight.js': 'module.exports = () => "old";' },
  'page.njk': { 'page.njk': '{% extends "9.njk" %}', '9.njk': 'old' },
  'page.mjs': {
    'page.mjs': 'export { default } from "./10.mjs";',
    '10.mjs': 'import text from "./11.cjs"; export default () => text;',
    '11.cjs': 'module.exports = "old";',
  },
};

watching('an edit to any file that a template read gives a new page', {
  files: Object.assign({}, ...Object.values(CHAINS)),
  html: { inject: false, pages: Object.keys(CHAINS).map((template) => ({ template, filename: `${template}.html` })) },
  async run(watcher) {
    for (const [template, files] of Object.entries(CHAINS)) {
      const [name, text] = Object.entries(files).at(-1);
      await watcher.edit({ [name]: text.replace('old', 'new') }, (site) =>
        expect(site.read(`${template}.html`)).toBe('new'),
      );
    }
  },
});

watching('a partial that only one page includes renders only that page again', () => {
  const rendered: string[] = [];
  return {
    files: { 'page.html': '<% note(name) %><%= include(name) %>', 'a.html': 'a', 'b.html': 'b' },
    html: {
      template: 'page.html',
      templateParameters: { note: (name) => rendered.push(name) },
      sources: false,
      pages: ['a.html', 'b.html'].map((name) => ({ filename: name, templateParameters: { name } })),
    },
    async run(watcher) {
      rendered.length = 0;
      await watcher.edit({ 'b.html': 'edited' }, (site) => expect(site.read('b.html')).toContain('edited'));
      expect(new Set(rendered)).toEqual(new Set(['b.html']));
    },
  };
});

watching('a broken or missing file is an error until it is mended, and a new image gets a new URL', {
  files: { 'page.html': `<%= require('./part.html') %>`, 'part.html': 'fine' },
  html: { template: 'page.html' },
  async run(watcher) {
    const fails = (text) => (site) => expect(site.errors.join()).toContain(text);
    const shows = (width) => (site) => {
      expect(site.errors).toEqual([]);
      expect(site.page().load(site.page().all('img')[0].attributes.src)).toBe(svg(width));
    };
    await watcher.edit({ 'part.html': '\n<% ) %>' }, fails('part.html:2'));
    await watcher.edit({ 'part.html': `<img src="<%= require('./logo.svg') %>">` }, fails('logo.svg'));
    await watcher.edit({ 'logo.svg': svg(1) }, shows(1));
    await watcher.edit({ 'logo.svg': svg(22) }, shows(22));
  },
});

watching('an edit to the target of a symlink is seen', {
  files: { 'theme/page.html': 'old' },
  html(project) {
    symlinkSync(project.path('theme/page.html'), project.path('src/page.html'));
    return { template: 'src/page.html', inject: false };
  },
  run: (watcher) => watcher.edit({ 'theme/page.html': 'new' }, (site) => expect(site.read('index.html')).toBe('new')),
});

function countingChildren() {
  const count = { children: 0 };
  const webpacks = (config) => {
    config.output.clean = true;
    config.plugins.push({
      apply: ({ hooks }) =>
        hooks.thisCompilation.tap('test', ({ hooks }) => hooks.childCompiler.tap('test', () => void count.children++)),
    });
  };
  return { count, config: { webpacks } };
}

watching('one child compilation serves every page, and runs again only when a file of its own changes', () => {
  const { count, config } = countingChildren();
  const rendered: string[] = [];
  return {
    on: ['webpack', 'rspack'],
    config,
    files: { 'a.html': '<img src="./logo.svg">', 'b.hbs': 'old', 'logo.svg': svg(1) },
    html: {
      plugins: [{ name: 'note', beforeEmit: ({ outputName }) => void rendered.push(outputName) }],
      pages: [
        { template: 'html-loader!a.html', filename: 'a.html' },
        { template: 'html-loader!a.html', filename: 'deep/a.html' },
        { template: 'handlebars-loader!b.hbs', filename: 'b.html' },
      ],
    },
    async run(watcher) {
      expect(count.children).toBe(1);
      const site = await watcher.edit({ 'src/main.js': 'edited()' }, (site) =>
        expect(site.read('main.js')).toContain('edited'),
      );
      const page = site.page('deep/a.html');
      expect(page.load(page.all('img')[0].attributes.src)).toBe(svg(1));
      expect(count.children).toBe(1);

      rendered.length = 0;
      await watcher.edit({ 'b.hbs': 'new' }, (site) => expect(site.read('b.html')).toContain('new'));
      expect(new Set(rendered)).toEqual(new Set(['b.html']));
    },
  };
});

watching('a plain template starts no child compilation until it needs one', () => {
  const { count, config } = countingChildren();
  return {
    on: ['webpack', 'rspack'],
    config,
    files: { 'a.html': `We require nothing. <%= include('./b.pug') %>`, 'b.pug': 'p= page.title' },
    html: { template: 'a.html', inject: false },
    async run(watcher) {
      expect(count.children).toBe(0);
      await watcher.edit({ 'a.html': '<%= process.env.NODE_ENV %>' }, (site) =>
        expect(site.read('index.html')).toBe('development'),
      );
    },
  };
});

serving("a dev server serves what a template requires, and a published template's script", {
  files: { 'a.html': `<img src="<%= require('./logo.svg') %>">`, 'logo.svg': svg(1) },
  html: {
    pages: [
      { template: 'a.html', filename: 'a/index.html' },
      {
        template: createRequire(import.meta.url)('html-webpack-template-pug'),
        filename: 'b/index.html',
        inject: false,
      },
    ],
  },
  async run(server) {
    const follow = async (page: string, pattern: RegExp) => {
      const url = new URL(pattern.exec((await server.get(page)).text)[1], server.origin + page);
      return (await server.get(url.pathname + url.search, '*/*')).text;
    };
    expect(await follow('/a/', /<img src="(.*?)"/)).toBe(svg(1));
    expect(await follow('/b/', /<script src="([^"]*main.*?)"/)).toMatch(/console\.log\("main"\)/);
  },
});
