import { expect } from 'vitest';
import { open } from '../../src/browser.ts';
import { conformance } from '../../src/conformance.ts';
import { sources } from '../../src/sources-case.ts';
import { has } from '../../src/versions.ts';

const svg = (colour: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"><path fill="${colour}"/></svg>`;

const noCssLoader = {
  webpacks: (config) => Object.assign(config, { module: {}, plugins: config.plugins.slice(1) }),
  webpack: (config) => has('webpack', 'native CSS') && Object.assign(config, { experiments: { css: false } }),
  rollup: (config) => Object.assign(config, { plugins: config.plugins.filter(({ name }) => name !== 'entry-css') }),
};

for (const mode of ['development', 'production'] as const) {
  sources(
    `scripts, TypeScript, inline modules and stylesheets run in their written order, in ${mode}`,
    `<!doctype html><html><head><link rel="stylesheet" href="./src/base.css"><style>p { color: rgb(0, 0, 2) }</style>
     <script src="lib/global.js"></script><script>log.push(typeof helper)</script></head>
     <body><p>text</p><img src="/art/logo.svg">
     <script type="module" src="/src/first.ts"></script>
     <script type="module">import { say } from './src/say.js'; say('inline'); import('/src/lazy.js');</script>
     <script type="module" src="src/last.js"></script></body></html>`,
    {
      mode,
      hashed: true,
      browser: true,
      html: { filename: 'deep/index.html' },
      files: {
        'lib/global.js': 'var log = []; function helper() {}',
        'src/say.js': 'log.push("shared"); export const say = (text) => log.push(text);',
        'src/first.ts':
          'import { say } from "./say.js"; import "./first.css"; const text: string = "first"; say(text);',
        'src/last.js': 'import { say } from "./say.js"; say("last");',
        'src/lazy.js': 'window.lazy = true;',
        'src/base.css': 'p { color: rgb(0, 0, 1); margin-top: 3px }',
        'src/first.css': 'p { padding-top: 4px }',
        'art/logo.svg': svg('red'),
      },
      async check(site) {
        const { page, problems } = await open(site.project.dist, 'deep/index.html');
        await page.waitForFunction('window.lazy');
        expect(await page.evaluate('log')).toEqual(['function', 'shared', 'first', 'inline', 'last']);
        const style = await page.evaluate(
          '(({ color, marginTop, paddingTop }) => [color, marginTop, paddingTop])(getComputedStyle(document.querySelector("p")))',
        );
        expect([style, await page.evaluate('document.images[0].naturalWidth'), problems]).toEqual([
          ['rgb(0, 0, 2)', '3px', '4px'],
          7,
          [],
        ]);
      },
    },
  );
}

sources(
  'only the URL of a script changes',
  `<body><p>a</p><SCRIPT fetchpriority=high type="module" src='./src/main.js' data-x="a>b"></SCRIPT><p>b</p></body>`,
  {
    html: { sources: { native: false }, publicPath: '/p/' },
    check(site) {
      expect(site.read('index.html')).toBe(
        `<body><p>a</p><SCRIPT fetchpriority=high type="module" src='/p/main.js' data-x="a>b"></SCRIPT><p>b</p></body>`,
      );
      expect(site.files).toEqual(['index.html', 'main.js']);
    },
  },
);

sources(
  'a linked stylesheet keeps its attributes, and leaves no script behind',
  '<head><link media="print" rel="stylesheet" href="look.css"></head>',
  {
    files: { 'look.css': 'p { color: red }' },
    check(site) {
      expect(site.page().all('link')[0].attributes.media).toBe('print');
      expect([site.page().loadStyles(), site.page().scripts]).toEqual([[expect.stringContaining('red')], []]);
      expect(site.files).toEqual(['index.html', 'look.css']);
    },
  },
);

sources('a classic script that imports is bundled', '<body><script src="app.js"></script></body>', {
  browser: true,
  files: {
    'app.js': 'import { text } from "./text.js"; document.title = text;',
    'text.js': 'export const text = "ran";',
  },
  async check(site) {
    const { page, problems } = await open(site.project.dist);
    expect([await page.title(), problems]).toEqual(['ran', []]);
  },
});

const MEDIA = [
  'icon',
  'touch',
  'manifest',
  'font',
  'social',
  'tile',
  'img',
  'x1',
  'x2',
  'wide',
  'film',
  'poster',
  'song',
  'words',
  'sprite',
  'late',
  'quiet',
  'back',
];

sources(
  'images, media, icons and manifests are emitted with hashes',
  `<head><link rel="shortcut icon" href="m/icon.bin"><link rel=apple-touch-icon href=m/touch.bin><link rel="manifest" href="/m/manifest.bin">
   <link rel="preload" as="font" href="m/font.bin"><meta property="og:image" content="m/social.bin">
   <style>/* url(gone.png) */ a { background: url( "m/tile.bin" ) }</style><noscript><link rel="icon" href="m/quiet.bin"></noscript></head>
   <body><img src="m/img.bin?v=1" srcset="m/x1.bin 1x,m/x2.bin 2x"><picture><source srcset="m/wide.bin, https://cdn.test/a,b.png 2x"></picture>
   <video src="m/film.bin" poster="m/poster.bin"><track src="m/words.bin"></video><audio src=" m/song.bin "></audio>
   <svg><use href="m/sprite.bin#star"/></svg><template><img src="m/late.bin"></template><p style="background: url('m/back.bin')"></p></body>`,
  {
    files: Object.fromEntries(MEDIA.map((name) => [`m/${name}.bin`, `bytes of ${name}`])),
    html: { sources: { native: false }, filename: 'a/index.html' },
    check(site) {
      const page = site.page('a/index.html');
      const urls = page.html.match(/[\w./-]+\.bin/g);
      expect(urls.map((url) => page.load(url)).sort()).toEqual(MEDIA.map((name) => `bytes of ${name}`).sort());
      for (const url of urls) expect(url).toMatch(/[\w-]{8}\.bin$/);
      expect(page.html).toMatch(
        /\.bin\?v=1" srcset="\S+ 1x,\S+ 2x".*\.bin, https:\/\/cdn\.test\/a,b\.png 2x"[\s\S]*\.bin#star"/,
      );
    },
  },
);

const UNTOUCHED = `<link rel="stylesheet" href="https://cdn.test/a.css"><link rel="canonical" href="gone.html"><script src="//cdn.test/a.js"></script>
<a href="gone.html">a</a><a href="#top">b</a><img src="data:image/png;base64,AA,A=" srcset="https://cdn.test/w_1,h_2/a.png 2x, data:image/png;base64,A,A 3x">
<svg><use href="#100%"/></svg><img src=""><img src="/server/route.png"><img src="{{ url }}"><img src="%PUBLIC_URL%/a.png">
<img vite-ignore src="gone.png"><script vite-ignore type="module" src="./gone.js"></script><script type="text/x-template" src="gone.txt"></script>
<!-- <img src="gone.png"> --><script type="module">import "https://cdn.test/a.js"; console.log('<img src="gone.png">')</script>`;

sources('remote URLs, anchors, data, placeholders and ignored tags are left alone', UNTOUCHED, {
  html: { sources: { native: false } },
  check: (site) => expect([site.read('index.html'), site.files]).toEqual([UNTOUCHED, ['index.html']]),
});

sources(
  "Vite's public folder is left alone, under the base",
  '<link rel="icon" href="/icon.svg"><script src="/lib.js"></script>',
  {
    on: ['vite'],
    files: { 'public/icon.svg': svg('red'), 'public/lib.js': 'import "x"' },
    config: { vite: (config) => Object.assign(config, { base: '/app/' }) },
    check(site) {
      expect(site.read('index.html')).toBe('<link rel="icon" href="/app/icon.svg"><script src="/app/lib.js"></script>');
      expect(site.files).toEqual(['icon.svg', 'index.html', 'lib.js']);
    },
  },
);

conformance('sources is on by default on Vite only', {
  files: { 'index.html': '<img src="logo.svg">', 'logo.svg': svg('red') },
  html: { template: 'index.html', inject: false },
  check: (site) => expect(site.read('index.html') === '<img src="logo.svg">').toBe(site.bundler !== 'vite'),
});

sources('URLs start from the template, and may be encoded', '', {
  files: {
    'pages/page.html': '<img src="my%20%231%20caf%C3%A9.svg"><img src="../100%.svg"><img src="a&amp;b.svg">',
    'pages/my #1 café.svg': 'one',
    '100%.svg': 'two',
    'pages/a&b.svg': 'three',
  },
  html: { template: 'pages/page.html' },
  check: (site) =>
    expect(
      site
        .page()
        .all('img')
        .map(({ attributes }) => site.page().load(attributes.src)),
    ).toEqual(['one', 'two', 'three']),
});

sources(
  'variables and partials may give the references, and each page gets only its own',
  '<%= include("./part.html") %><img src="<%= name %>.svg">',
  {
    files: {
      'part.html': '<script type="module" src="./<%= name %>.js"></script>',
      'a.js': 'console.log("a")',
      'b.js': 'console.log("b")',
      'a.svg': 'A',
      'b.svg': 'B',
    },
    html: {
      pages: [
        ...['a', 'b'].map((name) => ({ filename: `${name}.html`, templateParameters: { name } })),
        { filename: 'c.html', templateContent: '' },
      ],
    },
    check(site) {
      expect(site.pages.map((name) => site.page(name).scriptFiles)).toEqual([['a.js'], ['b.js'], []]);
      expect(site.page('b.html').load(site.page('b.html').all('img')[0].attributes.src)).toBe('B');
    },
  },
);

sources(
  "a template may print the build's own URLs beside its references",
  '<%= page.tags.headTags %><img src="<%= page.files.publicPath %>later.png"><script type="module" src="a.js"></script><%= compilation.assets[page.files.js[0]].size() > 0 %>',
  {
    entries: { main: './src/main.js' },
    files: { 'a.js': 'console.log("a")' },
    html: { inject: false, publicPath: '' },
    check(site) {
      expect(site.page().scriptFiles).toEqual(['main.js', 'a.js']);
      expect(site.page().html).toMatch(/<img src="later.png">.*true$/);
    },
  },
);

sources(
  "a script that is the bundler's entry too is loaded once",
  '<head></head><body><script type="module" src="/src/main.js"></script></body>',
  {
    entries: { app: './src/main.js' },
    check: (site) =>
      expect(
        site
          .page()
          .all('script')
          .map(({ parent, attributes }) => [parent, site.page().fileAt(attributes.src)]),
      ).toEqual([['body', 'app.js']]),
  },
);

sources("webpack's default entry does not run a second time", '<script type="module" src="/src/index.js"></script>', {
  files: { 'src/index.js': 'console.log("index")' },
  check: (site) => expect(site.page().loadScripts()).toEqual([expect.stringContaining('index')]),
});

sources(
  'a preload follows its script',
  '<link rel="modulepreload" href="src/main.js"><script type="module" src="src/main.js"></script>',
  {
    hashed: true,
    check: (site) => expect(site.page().all('link')[0].attributes.href).toBe(site.page().scripts[0]),
  },
);

let renders = 0;

sources('a template that does not look at the build runs once', '<%= count() %><img src="a.svg">', {
  files: { 'a.svg': 'A' },
  html: { templateParameters: { count: () => ++renders } },
  check(site) {
    expect([renders, site.page().all('body')[0].text]).toEqual([1, '1']);
    renders = 0;
  },
});

sources(
  'with nothing to load CSS, a stylesheet is copied with all that it refers to',
  '<link rel="stylesheet" href="css/app.css"><p>text</p>',
  {
    browser: true,
    config: noCssLoader,
    files: {
      'css/app.css': '@import "./parts/more.css"; p { color: rgb(0, 0, 1) }',
      'css/parts/more.css': 'p { margin-top: 3px; background: url(../../art/back.svg#x) }',
      'art/back.svg': svg('red'),
    },
    html: { filename: 'deep/index.html' },
    async check(site) {
      const { page, problems } = await open(site.project.dist, 'deep/index.html');
      const [color, margin, image] = await page.evaluate(
        '(({ color, marginTop, backgroundImage }) => [color, marginTop, backgroundImage])(getComputedStyle(document.querySelector("p")))',
      );
      expect([color, margin, problems, site.page('deep/index.html').scripts]).toEqual(['rgb(0, 0, 1)', '3px', [], []]);
      expect(site.read(decodeURIComponent(new URL(image.slice(5, -2)).pathname.slice(1)))).toBe(svg('red'));
    },
  },
);

sources(
  'under style-loader, a script takes the place of the link',
  '<link rel="stylesheet" href="look.css"><p>text</p>',
  {
    on: ['webpack', 'rspack'],
    browser: true,
    files: { 'look.css': 'p { color: rgb(0, 0, 1) }' },
    config: { webpacks: ({ module }) => Object.assign(module.rules[0], { use: ['style-loader', 'css-loader'] }) },
    async check(site) {
      const { page, problems } = await open(site.project.dist);
      expect([await page.evaluate('getComputedStyle(document.querySelector("p")).color'), problems]).toEqual([
        'rgb(0, 0, 1)',
        [],
      ]);
    },
  },
);

sources(
  "Rollup's iife format takes a script and a stylesheet",
  '<link rel="stylesheet" href="look.css"><script type="module" src="src/main.js"></script>',
  {
    on: ['rollup'],
    files: { 'look.css': 'p { color: red }' },
    config: { rollup: ({ output }) => Object.assign(output, { format: 'iife' }) },
    check: (site) =>
      expect([site.page().scriptFiles, site.page().loadStyles()]).toEqual([['main.js'], ['p { color: red }']]),
  },
);

for (const tag of [
  '<img src="./gone.png">',
  '<script type="module" src="gone.js"></script>',
  '<link rel="stylesheet" href="gone.css">',
  '<img srcset="gone.png 2x">',
]) {
  sources(
    `a missing file in ${tag} gives the template's line`,
    `<% for (const n of [1, 2, 3]) { %>\n<p></p><% } %>\n<!-- gone.png -->\n${tag}`,
    {
      fails: ['index.html:4', /gone\.\w+" was not found at/, `> 4 | ${tag}`],
    },
  );
}

sources("a missing file in a partial gives the partial's line", '<%= include("./part.html") %>', {
  files: { 'part.html': '\n<img src="gone.png">' },
  fails: 'part.html:2',
});

sources(
  'a script that only the finished build decides on is an error',
  '<% if (page.files.js.length) { %>\n<script type="module" src="a.js"></script><% } %>',
  {
    entries: { main: './src/main.js' },
    files: { 'a.js': 'console.log("a")' },
    fails: ['index.html:2', 'cannot be bundled'],
  },
);
