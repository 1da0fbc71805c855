/** Styles and stylesheets go through the project's own CSS tools. */
import rollupPostcss from 'rollup-plugin-postcss';
import { expect } from 'vitest';
import { hashOf, page, svg } from '../../src/plugin-cases.ts';
import { sources } from '../../src/sources-case.ts';
import { has } from '../../src/versions.ts';
import { cssTools, expectValues, onBothPaths, resolving, styleOf, together } from './set-ups.ts';

const THEME = { 'theme.scss': '$size: 2px; p { padding-top: $size * 2 }' };

for (const mode of ['development', 'production'] as const) {
  onBothPaths(
    `styles are compiled by Sass and PostCSS, and keep their places, in ${mode}`,
    page(
      `<style>@import "./theme.scss"; p { color: brand; @apply abc; }</style>
       <style lang="scss">$size: 5px; p { padding-left: $size; i { background: url(art/back.svg) } }</style>
       <style media="print">p { padding-left: 9px }</style>
       <link rel="preload" as="style" href="./late.scss" onload="this.rel = 'stylesheet'">
       <link rel="stylesheet" type="text/scss" href="typed.scss">`,
      '<p><i>text</i></p>',
    ),
    {
      mode,
      hashed: true,
      browser: true,
      needs: ['URLs in extracted CSS', 'CSS tools for the text of a page'],
      html: { filename: 'deep/index.html' },
      config: cssTools,
      files: {
        ...THEME,
        'late.scss': '$a: 6px; p { padding-right: $a }',
        'typed.scss': '$a: 7px; p { padding-bottom: $a }',
        'art/back.svg': svg(1),
      },
      async check(site) {
        const built = site.page('deep/index.html');
        expect([built.all('style').length, built.scripts, site.warnings]).toEqual([3, [], []]);
        expect(built.html).not.toMatch(/scss|@apply|@import|\$size/);
        expect(site.files.map((name) => name.replace(/.*\./, '')).sort()).toEqual(['css', 'css', 'html', 'svg']);
        const expected = { padding: '4px 6px 7px 5px', color: 'rgb(0, 0, 9)', marginTop: '3px' };
        await expectValues(
          site,
          Object.fromEntries(Object.entries(expected).map(([name, value]) => [styleOf('p', name), value])),
          'deep/index.html',
        );
      },
    },
  );
}

sources(
  'on esbuild, the files that a page links or imports are compiled',
  page(
    '<style>@import "./theme.scss";</style><link rel="stylesheet" type="text/scss" href="typed.scss">',
    '<p>text</p>',
  ),
  {
    on: ['esbuild'],
    browser: true,
    config: cssTools,
    files: { ...THEME, 'typed.scss': 'p { color: brand }' },
    check: (site) =>
      expectValues(site, { [styleOf('p', 'paddingTop')]: '4px', [styleOf('p', 'color')]: 'rgb(0, 0, 9)' }),
  },
);

sources('but Sass in the page itself is an error there', '\n<style lang="scss">p { i { top: 0 } }</style>', {
  on: ['esbuild'],
  config: cssTools,
  fails: ['index.html:2', 'nothing in the build compiles'],
});

onBothPaths(
  'a style may import from a package',
  page('<style>@import "@acme/ui/base.css"; p { margin-top: 1px }</style>', '<p>text</p>'),
  {
    browser: true,
    config: resolving,
    files: { 'node_modules/@acme/ui/package.json': '{}', 'node_modules/@acme/ui/base.css': 'p { margin: 2px }' },
    check: (site) => expectValues(site, { [styleOf('p', 'margin')]: '1px 2px 2px' }),
  },
);

const noCss = {
  webpacks: (config) => Object.assign(config, { module: {}, plugins: config.plugins.slice(1) }),
  webpack: (config) => has('webpack', 'native CSS') && Object.assign(config, { experiments: { css: false } }),
  rollup: (config) => Object.assign(config, { plugins: config.plugins.filter(({ name }) => name !== 'entry-css') }),
};

for (const style of [
  '<style>@import "./theme.scss";</style>',
  '<style lang="scss">p { i { top: 0 } }</style>',
  '<link rel="preload" as="style" href="theme.scss">',
]) {
  sources(`with nothing to compile ${style}, the build fails and no source is published`, `\n${style}`, {
    on: ['webpack', 'rspack', 'rollup'],
    files: THEME,
    config: noCss,
    fails: ['index.html:2', 'nothing in the build compiles'],
    check: (site) => expect(site.files.filter((name) => name.endsWith('.scss'))).toEqual([]),
  });
}

const CRLF = 'p {\r\n  top: 0\r\n}\r\n';
const WITH_URL = 'p {\r\n  background: url(a.svg)\r\n}\r\n';
sources(
  'the integrity of a copied stylesheet is true of its bytes',
  `<link rel="stylesheet" href="a.css" integrity="${hashOf(CRLF)}"><link rel="stylesheet" href="b.css" integrity="${hashOf(WITH_URL)}">`,
  {
    on: ['webpack', 'rspack', 'rollup'],
    files: { 'a.css': CRLF, 'b.css': WITH_URL, 'a.svg': svg(1) },
    config: noCss,
    check(site) {
      const built = site.page();
      expect(built.loadStyles()[0]).toBe(CRLF);
      expect(built.all('link').map(({ attributes }) => attributes.integrity)).toEqual(
        built.loadStyles().map((css) => hashOf(css)),
      );
    },
  },
);

const SERVERS =
  '<style>p { background: url(/api/picture.png) }</style><style type="text/tailwindcss">p { @apply flex }</style>';
sources('a style with a server’s URL, or for a compiler in the browser, stays', SERVERS, {
  html: { sources: { native: false } },
  check: (site) => expect([site.read('index.html'), site.warnings.length]).toEqual([SERVERS, 1]),
});

sources(
  'under style-loader, a script applies a compiled style',
  page(
    '<style lang="scss">$a: 3px; p { margin-top: $a }</style><style media="print">p { margin-left: 1px }</style>',
    '<p>text</p>',
  ),
  {
    on: ['webpack', 'rspack'],
    browser: true,
    config: together(
      { webpacks: ({ module }) => Object.assign(module.rules[0], { use: ['style-loader', 'css-loader'] }) },
      cssTools,
    ),
    check: (site) => expectValues(site, { [styleOf('p', 'marginTop')]: '3px', [styleOf('p', 'marginLeft')]: '0px' }),
  },
);

sources(
  'where all CSS becomes one file, no page gets another’s style',
  page(
    '<link rel="stylesheet" href="theme.scss"><style>p { margin-<%= side %>: 1px }</style>',
    '<p>text</p><script type="module" src="src/main.js"></script>',
  ),
  {
    on: ['rollup', 'vite'],
    browser: true,
    files: THEME,
    html: { pages: ['left', 'right'].map((side) => ({ filename: `${side}.html`, templateParameters: { side } })) },
    config: {
      rollup: ({ plugins }) =>
        plugins.splice(
          1,
          1,
          rollupPostcss({ extract: true, config: false, use: { sass: { silenceDeprecations: ['legacy-js-api'] } } }),
        ),
      vite: ({ build }) => Object.assign(build, { cssCodeSplit: false }),
    },
    check: (site) =>
      expectValues(
        site,
        {
          [styleOf('p', 'paddingTop')]: '4px',
          [styleOf('p', 'marginLeft')]: '1px',
          [styleOf('p', 'marginRight')]: '0px',
        },
        'left.html',
      ),
  },
);
