/** An image or a font is to the bundler what it would be if a script imported it. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { integrity } from '@htmlweave/core/plugins';
import rollupImage from '@rollup/plugin-image';
import rollupUrl from '@rollup/plugin-url';
import { expect } from 'vitest';
import { page, svg } from '../../src/plugin-cases.ts';
import { sources } from '../../src/sources-case.ts';
import { expectValues, onBothPaths, WIDTHS } from './set-ups.ts';

const needs = 'URLs in extracted CSS';

onBothPaths(
  'a preloaded font that the CSS uses too is one file',
  page('<link rel="preload" as="font" href="a.woff2" crossorigin><link rel="stylesheet" href="a.css">'),
  {
    on: ['webpack', 'rspack', 'vite', 'esbuild'],
    needs,
    mode: 'production',
    files: { 'a.woff2': 'font', 'a.css': '@font-face { font-family: a; src: url(./a.woff2) }' },
    // Pages then wait for webpack to rename files by their content.
    html: { plugins: [integrity()] },
    config: {
      webpacks: ({ module }) =>
        module.rules.push({
          test: /\.woff2$/,
          type: 'asset/resource',
          generator: { filename: 'fonts/[name].[contenthash:6][ext]' },
        }),
    },
    check(site) {
      const fonts = site.files.filter((name) => name.endsWith('.woff2'));
      expect(fonts).toEqual([site.page().fileAt(site.page().all('link', { rel: 'preload' })[0].attributes.href)]);
      expect(site.page().loadStyles()[0]).toContain(path.basename(fonts[0]));
    },
  },
);

const widen = (text: string) => text.replace('width="1"', 'width="8"');
const widening = {
  name: 'widening',
  enforce: 'pre',
  load(id) {
    if (!id.endsWith('.svg')) return null;
    const reference = this.emitFile({ type: 'asset', name: 'wide.svg', source: widen(readFileSync(id, 'utf8')) });
    return `export default import.meta.ROLLUP_FILE_URL_${reference};`;
  },
};

onBothPaths('an image goes through the loader of its rule', page('', '<img src="a.svg">'), {
  needs,
  browser: true,
  html: { filename: 'deep/index.html' },
  files: { 'a.svg': svg(1), 'widen.cjs': `module.exports = ${widen};` },
  config: {
    webpacks: ({ module }, project) =>
      module.rules.push({ test: /\.svg$/, type: 'asset/resource', loader: project.path('widen.cjs') }),
    rollup: ({ plugins }) => plugins.unshift(widening),
    vite: ({ plugins }) =>
      plugins.push({
        name: 'optimiser',
        generateBundle(_, files) {
          for (const file of Object.values(files))
            if (file.fileName.endsWith('.svg')) file.source = widen(String(Buffer.from(file.source)));
        },
      }),
    esbuild: ({ plugins }) =>
      plugins.unshift({
        name: 'widening',
        setup: (build) =>
          build.onLoad({ filter: /\.svg$/ }, (file) => ({
            contents: widen(readFileSync(file.path, 'utf8')),
            loader: 'file',
          })),
      }),
  },
  async check(site) {
    expect(site.files.filter((name) => !name.endsWith('.html'))).toEqual([expect.stringMatching(/\.svg$/)]);
    await expectValues(site, { [WIDTHS]: [8] }, 'deep/index.html');
  },
});

const BYTES = Uint8Array.of(0x89, 0xff, 0xfe);
sources(
  "Rolldown's moduleTypes hold, for a script that imports the files too",
  '<img src="a.png"><img src="b.gif"><img src="c.jpg"><script type="module" src="a.js"></script>',
  {
    on: ['rolldown'],
    files: {
      'a.png': BYTES,
      'b.gif': BYTES,
      'c.jpg': BYTES.toReversed(),
      'a.js': 'import a from "./a.png"; import b from "./b.gif"; console.log(a, b);',
    },
    config: { rolldown: (config) => Object.assign(config, { moduleTypes: { '.png': 'asset', '.gif': 'dataurl' } }) },
    check(site) {
      const [a, b, c] = site
        .page()
        .all('img')
        .map(({ attributes }) => attributes.src);
      expect([site.bytes(a), b, site.bytes(c)]).toEqual([
        Buffer.from(BYTES),
        'data:image/gif;base64,if/+',
        Buffer.from(BYTES.toReversed()),
      ]);
      for (const url of [a, b]) expect(site.read('a.js')).toContain(url);
      expect(site.files).toHaveLength(4);
    },
  },
);

sources('the older plugins for files name them too', page('', '<img src="a.svg">'), {
  on: ['webpack', 'rspack', 'rollup'],
  needs,
  html: { filename: 'deep/index.html' },
  files: { 'a.svg': svg(1) },
  config: {
    webpacks: ({ module }) =>
      module.rules.push({ test: /\.svg$/, loader: 'file-loader', options: { name: 'old/[name].[ext]' } }),
    rollup: ({ plugins }) => plugins.unshift(rollupUrl({ limit: 0, fileName: 'old/[name][extname]' })),
  },
  check(site) {
    expect(site.page('deep/index.html').all('img')[0].attributes.src).toBe('../old/a.svg');
    expect([site.files, site.read('old/a.svg')]).toEqual([['deep/index.html', 'old/a.svg'], svg(1)]);
  },
});

onBothPaths(
  'a small image becomes a data URI, except where only a file works',
  page(
    '<link rel="icon" href="b.svg"><link rel="preload" as="image" href="a.svg">',
    `<img src="a.svg"><img srcset="a.svg 1x"><svg><use href="b.svg#x"/></svg>`,
  ),
  {
    needs,
    browser: true,
    files: { 'a.svg': svg(1), 'b.svg': svg(2) },
    config: {
      webpacks: ({ module }) => module.rules.push({ test: /\.svg$/, type: 'asset' }),
      rollup: ({ plugins }) => plugins.unshift(rollupImage()),
      vite: ({ build }) => Object.assign(build, { assetsInlineLimit: 4096 }),
      esbuild: ({ loader }) => Object.assign(loader, { '.svg': 'dataurl' }),
    },
    async check(site) {
      const built = site.page();
      expect(built.all('img')[0].attributes.src).toMatch(/^data:image\/svg/);
      expect(built.load(built.all('link', { rel: 'icon' })[0].attributes.href)).toMatch(/width=.2/);
      expect(built.all('use')[0].attributes.href).toMatch(/\.svg#x$/);
      await expectValues(site, { [WIDTHS]: [1, 1] });
    },
  },
);

onBothPaths('a query may ask for that', page('', '<img src="a.svg?inline"><img src="a.svg">'), {
  on: ['webpack', 'rspack', 'vite'],
  needs,
  files: { 'a.svg': svg(1) },
  config: { webpacks: ({ module }) => module.rules.push({ resourceQuery: /inline/, type: 'asset/inline' }) },
  check: (site) =>
    expect(
      site
        .page()
        .all('img')
        .map(({ attributes }) => attributes.src),
    ).toEqual([expect.stringMatching(/^data:[^?]*$/), expect.stringMatching(/\.svg$/)]),
});

sources('a file whose rule makes text or a component of it is copied', page('', '<img src="a.svg">'), {
  on: ['webpack', 'rspack', 'rollup'],
  files: { 'a.svg': svg(1) },
  config: {
    webpacks: ({ module }) => module.rules.push({ test: /\.svg$/, type: 'asset/source' }),
    rollup: ({ plugins }) =>
      plugins.unshift({ name: 'component', load: (id) => (id.endsWith('.svg') ? 'export default () => 1;' : null) }),
  },
  check: (site) => expect(site.page().load(site.page().all('img')[0].attributes.src)).toBe(svg(1)),
});

const MANIFEST = {
  start_url: '.',
  scope: '../',
  id: 'app',
  icons: [{ src: 'icons/a.svg' }, { src: '/root.svg' }, { src: 'https://cdn.test/a.png' }],
  shortcuts: [{ url: 'new.html?from=menu', icons: [{ src: './icons/a.svg' }] }, { url: '/top' }],
};
onBothPaths(
  'every URL in a web manifest still leads where it did',
  page('<link rel="manifest" href="app.webmanifest">'),
  {
    html: { filename: 'shop/app/index.html' },
    files: { 'app.webmanifest': JSON.stringify(MANIFEST), 'icons/a.svg': svg(1), 'root.svg': svg(2) },
    check(site) {
      const built = site.page('shop/app/index.html');
      const name = built.fileAt(built.all('link')[0].attributes.href);
      const { start_url, scope, id, icons, shortcuts } = JSON.parse(site.read(name));
      const at = (url) => new URL(url, `http://site.test/${name}`).href.replace('http://site.test', '');
      expect([...[start_url, scope, ...shortcuts.map(({ url }) => url), icons[2].src].map(at), id]).toEqual([
        '/shop/app/',
        '/shop/',
        '/shop/app/new.html?from=menu',
        '/top',
        'https://cdn.test/a.png',
        'app',
      ]);
      expect([icons[0], icons[1], shortcuts[0].icons[0]].map(({ src }) => site.read(at(src).slice(1)))).toEqual([
        svg(1),
        svg(2),
        svg(1),
      ]);
    },
  },
);

onBothPaths(
  'URLs start from the page’s base',
  page(
    '<base href="media/"><link rel="stylesheet" href="../a.css">',
    '<img src="a.svg"><script type="module" src="../a.js"></script>',
  ),
  {
    browser: true,
    html: { filename: 'deep/index.html' },
    files: { 'media/a.svg': svg(2), 'a.svg': svg(1), 'a.css': 'p { top: 0 }', 'a.js': 'window.ran = true;' },
    check: (site) => expectValues(site, { [WIDTHS]: [2], 'window.ran': true }, 'deep/index.html'),
  },
);

onBothPaths(
  'rarer places are followed too',
  page(
    '<link rel="alternate" type="application/rss+xml" href="feed.xml"><link rel="alternate" hreflang="de" href="de.html"><link rel="alternate" href="made.xml">',
    `<svg><path fill="url(./g.svg#g)"/><feImage href="a.svg"/></svg><table background="a.svg"></table>
     <img src="ar\nt/caf&eacute;.svg"><iframe srcdoc="<p title=&quot;a &amp;amp; b&quot;><img src=&quot;a.svg&quot;>"></iframe>`,
  ),
  {
    browser: true,
    files: { 'feed.xml': '<rss/>', 'de.html': '', 'g.svg': svg(1), 'a.svg': svg(2), 'art/café.svg': svg(3) },
    async check(site) {
      const built = site.page();
      const [feed, ...others] = built.all('link').map(({ attributes }) => attributes.href);
      const urls = [
        feed,
        /url\((.*)#g\)/.exec(built.all('path')[0].attributes.fill)[1],
        built.all('feImage')[0].attributes.href,
        built.all('table')[0].attributes.background,
      ];
      expect([urls.map((url) => built.load(url)), others]).toEqual([
        ['<rss/>', svg(1), svg(2), svg(2)],
        ['de.html', 'made.xml'],
      ]);
      await expectValues(site, {
        [WIDTHS]: [3],
        'frames[0].document.images[0].naturalWidth': 2,
        'frames[0].document.querySelector("p").title': 'a & b',
      });
    },
  },
);
