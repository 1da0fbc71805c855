/** References as real pages have them: repeated, conditional, escaped and shared. */
import { symlinkSync } from 'node:fs';
import { integrity } from '@htmlweave/core/plugins';
import importCss from 'rollup-plugin-import-css';
import { expect } from 'vitest';
import { expectLog, hashOf, logs, page, svg } from '../../src/plugin-cases.ts';
import { sources } from '../../src/sources-case.ts';

const classicOutput = ['webpack', 'rspack'] as const;
const images = (site) =>
  site
    .page()
    .all('img')
    .map(({ attributes }) => site.page().load(attributes.src));

const CLASSIC = `/** @param {import("./types").Name} name */
// These features require (at least) a browser.
function greet (name) {  return 'require("' + name + '")';  }
function later() { return import("https://example.invalid/a.js"); }`;

sources(
  'a classic script keeps its bytes, whatever its comments and strings say',
  page('<script src="a.js"></script>'),
  {
    mode: 'production',
    files: { 'a.js': CLASSIC },
    html: { plugins: [integrity()] },
    check(site) {
      expect(site.page().loadScripts()).toEqual([CLASSIC]);
      expect(site.page().all('script')[0].attributes.integrity).toBe(hashOf(CLASSIC));
    },
  },
);

sources(
  'a classic script that imports is bundled, whatever its strings look like',
  page('<script src="a.js"></script>'),
  {
    files: { 'a.js': 'console.log(`image/*`, /["]/); import("./b.js"); // */', 'b.js': 'console.log("lazy-part");' },
    check: (site) => expect(site.files.some((name) => site.read(name).includes('lazy-part'))).toBe(true),
  },
);

const FETCHES = `<script type="module">fetch(new URL("./deployed.json", import.meta.url))</script>`;
sources('an inline module’s URL that is no source file stays', page(FETCHES), {
  html: { sources: { native: false } },
  check: (site) => expect(site.read('index.html')).toContain(FETCHES),
});

const link = (more = '') => `<link rel="stylesheet" href="a.css"${more}>`;
sources(
  'a stylesheet keeps each link that loads it on another condition',
  page(`<noscript>${link()}</noscript>${link(' media="print"')}${link()}${link()}`, `<template>${link()}</template>`),
  {
    html: { sources: { native: false } },
    files: { 'a.css': 'p { top: 0 }' },
    check(site) {
      const links = site.read('index.html').match(/<link[^>]*>/g);
      // A copied stylesheet is never merged with another, so there no link is dropped.
      expect(links.length).toBeGreaterThanOrEqual(4);
      expect(new Set(links.map((tag) => /href="(.*?)"/.exec(tag)[1])).size).toBe(1);
      expect(site.read('index.html')).toMatch(
        /<noscript><link[^>]*><\/noscript><link[^>]*print"><link.*<template><link/,
      );
    },
  },
);

const importing = (name: string) => `import "./shared.js"; ${logs(`"${name}"`)}`;
const SCRIPTS = { 'shared.js': 'window.shared = 1;', 'a.js': importing('a'), 'b.js': importing('b') };

sources(
  'a script that does not run holds up no other',
  page('<script nomodule src="a.js"></script>', '<script type="module" src="b.js"></script>'),
  { browser: true, files: SCRIPTS, check: (site) => expectLog(site, ['b']) },
);

sources(
  'nor does one in a template element',
  page('', '<template><script type="module" src="a.js"></script></template><script type="module" src="b.js"></script>'),
  { browser: true, files: SCRIPTS, check: (site) => expectLog(site, ['b']) },
);

sources(
  'a blocking script runs in its turn after a module',
  page('<script type="module" src="b.js"></script>', `<script src="a.js"></script><script>${logs('"next"')}</script>`),
  { on: classicOutput, browser: true, files: SCRIPTS, check: (site) => expectLog(site, ['a', 'next', 'b']) },
);

sources(
  'a hint for a module inside a bundle goes',
  page('<link rel="modulepreload" href="part.js"><script type="module" src="a.js"></script>'),
  {
    files: { 'a.js': 'import { n } from "./part.js"; console.log(n);', 'part.js': 'export const n = 1;' },
    check: (site) => expect(site.page().all('link')).toEqual([]),
  },
);

sources(
  'URLs may hold character references and backslashes',
  page(
    '',
    `<img src="caf&#233;.svg"><img src="a&#x3D;b.svg"><img src="img\\c.svg"><p style="top: url(&#39;img/c (1).svg&#39;)">`,
  ),
  {
    files: { 'café.svg': svg(1), 'a=b.svg': svg(2), 'img/c.svg': svg(3), 'img/c (1).svg': svg(4) },
    check(site) {
      expect(images(site)).toEqual([svg(1), svg(2), svg(3)]);
      const [, url] = /^top: url\('(.*)'\)$/.exec(site.page().all('p')[0].attributes.style);
      expect(site.page().load(url)).toBe(svg(4));
    },
  },
);

const DATA_URI = `data:image/png;base64,${'A'.repeat(10_000_000)}`;
sources('a data URI of 10 MB stays as it is', page(`<style>p { background: url("${DATA_URI}") }</style>`), {
  html: { sources: { native: false } },
  check: (site) => expect(site.read('index.html').includes(DATA_URI)).toBe(true),
});

sources('a template that is a symlink finds files beside its target, and then beside itself', '', {
  files: { 'real/page.html': page('', '<img src="a.svg"><img src="b.svg">'), 'real/a.svg': svg(1), 'b.svg': svg(2) },
  html(project) {
    symlinkSync('real/page.html', project.path('link.html'));
    return { template: 'link.html', sources: true };
  },
  check: (site) => expect(images(site)).toEqual([svg(1), svg(2)]),
});

sources(
  'an inline module that imports nothing gets import.meta.env',
  page(`<script type="module">${logs('import.meta.env.MODE')}</script>`),
  {
    on: ['vite'],
    browser: true,
    check: (site) => expectLog(site, ['development']),
  },
);

sources('an inline module’s new URL() starts from the template', '', {
  on: ['webpack', 'rspack', 'vite'],
  files: {
    'pages/a.html': page(`<script type="module">console.log(new URL('./a.svg', import.meta.url).href)</script>`),
    'pages/a.svg': svg(1),
  },
  html: { template: 'pages/a.html' },
  check: (site) =>
    expect(site.files.filter((name) => name.endsWith('.svg')).map((name) => site.read(name))).toEqual([svg(1)]),
});

sources('a linked stylesheet works with rollup-plugin-import-css', page(link()), {
  on: ['rollup'],
  files: { 'a.css': 'p { top: 0 }' },
  config: { rollup: ({ plugins }) => plugins.splice(1, 1, importCss()) },
  check: (site) => expect(site.page().loadStyles()).toEqual([expect.stringContaining('top')]),
});
