import path from 'node:path';
import { expect, test } from 'vitest';
import { build } from '../../src/build.ts';
import { conformance, SELECTED } from '../../src/conformance.ts';
import { Project } from '../../src/project.ts';

const NAMES = ['a b', 'a+b', '@scope/é', '100%'];

conformance('the URL of an oddly named entry decodes to its file', {
  files: Object.fromEntries(NAMES.map((_, index) => [`src/${index}.js`, `console.log("entry-${index}")`])),
  entries: Object.fromEntries(NAMES.map((name, index) => [name, `./src/${index}.js`])),
  html: { filename: '[name].html', chunks: ['[name]'] },
  check(site) {
    for (const [index, name] of NAMES.entries()) {
      expect(site.page(`${name}.html`).loadScripts()).toEqual([expect.stringContaining(`entry-${index}`)]);
      expect(site.page(`${name}.html`).scripts[0]).toMatch(/^[\w./%@+=$;[\]-]+$/);
    }
  },
});

conformance('a query in the file name pattern stays a query', {
  on: ['webpack', 'rspack'],
  config: { webpacks: ({ output }) => Object.assign(output, { filename: '[name].js?v=[contenthash]' }) },
  html: { hash: true },
  check(site) {
    expect(site.page().scripts).toEqual([expect.stringMatching(/^main\.js\?v=\w+&\w+$/)]);
    expect(site.page().scriptFiles).toEqual(['main.js']);
  },
});

conformance('a query in filename is no part of the file name', {
  html: { filename: 'index.html?v=[contenthash]' },
  check: (site) => expect(site.page().scriptFiles).toEqual(['main.js']),
});

conformance('names joined on Windows give forward slashes', {
  entries: { [path.win32.join('shop', 'app')]: './src/main.js' },
  html: { filename: path.win32.join('pages', 'shop', 'index.html'), publicPath: 'auto' },
  check: (site) => expect(site.page('pages/shop/index.html').scripts).toEqual(['../../shop/app.js']),
});

conformance('a page in a subfolder reaches its files', {
  files: { 'src/main.js': 'import "./main.css"; console.log("main");', 'src/main.css': 'p { color: red }' },
  entries: { 'shop/app': './src/main.js' },
  html: { filename: 'shop/index.html' },
  check(site) {
    expect(site.page('shop/index.html').scriptFiles).toEqual(['shop/app.js']);
    expect(site.page('shop/index.html').loadStyles()).toEqual([expect.stringContaining('red')]);
  },
});

conformance('a favicon with an absolute path is linked by its base name', {
  files: { 'art/my #1 icon.png': 'png' },
  html: ({ root }) => ({ favicon: path.join(root, 'art/my #1 icon.png'), publicPath: '/' }),
  check(site) {
    const page = site.page();
    expect(page.load(page.all('link', { rel: 'icon' })[0].attributes.href)).toBe('png');
    expect(page.all('link')[0].attributes.href).toMatch(/^\/my .+1 icon\.png$/);
  },
});

for (const form of ['pages', 'instances']) {
  const pages = ['index.html', 'docs/index.html', 'docs/a/index.html'].map((filename) => ({
    filename,
    template: 'page.html',
    title: filename,
  }));
  conformance(`three ${form} on one template keep their own names and data`, {
    files: { 'page.html': '<title><%= page.title %></title>' },
    html: form === 'pages' ? { pages } : pages,
    check(site) {
      expect(site.pages).toHaveLength(3);
      for (const name of site.pages)
        expect([site.page(name).title, site.page(name).scriptFiles]).toEqual([name, ['main.js']]);
    },
  });
}

test.for(SELECTED)('a hashed page name changes exactly when the page does: %s', async (bundler) => {
  const project = new Project({});
  const pageAfter = async (code: string, hashed: boolean) => {
    project.write({ 'src/main.js': code, 'dist/x': '' });
    project.remove('dist');
    const site = await build(bundler, project, {
      hashed,
      mode: 'production',
      html: { filename: 'index.[contenthash].html' },
    });
    return { name: site.pages[0], html: site.read(site.pages[0]) };
  };
  expect(await pageAfter('console.log(1)', false)).toEqual(await pageAfter('console.log(2)', false));
  const [one, two] = [await pageAfter('console.log(1)', true), await pageAfter('console.log(2)', true)];
  expect(one.html).not.toBe(two.html);
  expect(one.name).not.toBe(two.name);
  expect(await pageAfter('console.log(1)', true)).toEqual(one);
});

for (const [where, html] of Object.entries({
  template: { templateContent: '<!doctype html><head><base href="../"></head>' },
  option: { base: '../' },
})) {
  conformance(`relative URLs start from a base in the ${where}`, {
    files: { 'icon.png': '' },
    html: { ...html, filename: 'a/b/index.html', publicPath: 'auto', favicon: 'icon.png' },
    check(site) {
      const page = site.page('a/b/index.html');
      expect([page.scripts, page.all('link')[0].attributes.href]).toEqual([['../main.js'], '../icon.png']);
    },
  });
}

conformance('a name is spelt as an import spells it, except in html-webpack-plugin’s own case', {
  entries: { '@vue x': './src/main.js' },
  html: { publicPath: '/' },
  check: (site) =>
    expect(site.page().scripts).toEqual([/webpack|rspack/.test(site.bundler) ? '/%40vue%20x.js' : '/@vue%20x.js']),
});
