import { readFileSync } from 'node:fs';
import Html from '@htmlweave/webpack';
import { expect } from 'vitest';
import { addOnCase, create, load } from '../src/harness.ts';
import { PUBLISHED } from '../src/published.js';

const withMain = (site) => site.pages.filter((name) => site.page(name).all('main').length === 1);
const onCompilation = (tap) => ({ name: 'mine', apply: (compiler) => compiler.hooks.compilation.tap('Mine', tap) });

addOnCase('an add-on acts only on the instance or page that lists it', {
  html: () => [
    { filename: 'a.html', plugins: [create('inject-body-webpack-plugin')] },
    { filename: 'b.html' },
    { pages: [{ filename: 'c.html' }, { filename: 'd.html', plugins: [create('inject-body-webpack-plugin')] }] },
  ],
  check: (site) => expect(withMain(site)).toEqual(['a.html', 'd.html']),
});

addOnCase('so does one that taps in make, or uses the old hooks', {
  files: PUBLISHED['favicons-webpack-plugin'].files,
  html: () => ({
    pages: [
      { plugins: [create('favicons-webpack-plugin'), create('resource-hints-webpack-plugin')] },
      { filename: 'plain.html' },
    ],
  }),
  check(site) {
    const rels = (name) =>
      site
        .page(name)
        .all('link')
        .map(({ attributes }) => attributes.rel);
    expect(rels('index.html')).toEqual(['icon', 'stylesheet', 'preload', 'prefetch']);
    expect(rels('plain.html')).toEqual(['stylesheet']);
  },
});

addOnCase('an add-on that many pages share is applied once', {
  html() {
    const shared = create('inject-body-webpack-plugin');
    return [
      { plugins: [shared], pages: [{ filename: 'a.html' }, { filename: 'b.html', plugins: [shared] }] },
      { filename: 'c.html', plugins: [shared] },
    ];
  },
  check: (site) => expect(withMain(site)).toEqual(['a.html', 'b.html', 'c.html']),
});

addOnCase("one that is in the bundler's plugins too is applied once", {
  on: ['webpack', 'rspack'],
  html: () => ({ plugins: [create('inject-body-webpack-plugin')] }),
  config: { webpacks: ({ plugins }) => plugins.push(plugins.at(-1).options.plugins[0]) },
  check: (site) => expect(withMain(site)).toEqual(['index.html']),
});

addOnCase('a file that one page inlines stays for a page that links to it', {
  html: () => ({
    pages: [
      { plugins: [create('html-inline-css-webpack-plugin'), create('html-inline-script-webpack-plugin')] },
      { filename: 'plain.html' },
    ],
  }),
  check(site) {
    expect([...site.page().scripts, ...site.page().styles]).toEqual([]);
    expect(site.page('plain.html').loadStyles()).toEqual([expect.stringContaining('red')]);
    expect(site.page('plain.html').loadScripts()).toEqual([expect.stringContaining('main-ran')]);
  },
});

addOnCase('add-ons beside a pages function act on its pages', {
  html: () => ({ plugins: [create('inject-body-webpack-plugin')], pages: async () => [{ filename: 'a.html' }] }),
  check: (site) => expect(withMain(site)).toEqual(['a.html']),
});

const fromFunction = () => ({ pages: () => [{ plugins: [create('csp-html-webpack-plugin')] }] });

addOnCase('an add-on that a pages function returns works', {
  on: ['rollup', 'vite', 'esbuild'],
  html: fromFunction,
  check: (site) => expect(site.read('index.html')).toContain('Content-Security-Policy'),
});

addOnCase('an add-on that a pages function returns comes too late', {
  on: ['webpack', 'rspack'],
  html: fromFunction,
  fails: ['index.html: the add-on csp-html-webpack-plugin was listed after', 'beside "pages"'],
});

addOnCase('old and new add-ons work together, and before portable plugins', {
  html: () => ({
    excludeAssets: [/\.css$/],
    plugins: [
      {
        name: 'portable',
        alterAssetTagGroups: ({ headTags }) => void Object.assign(headTags.at(-1).attributes, { id: 'last' }),
      },
      create('html-webpack-exclude-assets-plugin'),
      new (load('html-webpack-exclude-empty-assets-plugin'))({ minBytes: 1 }),
      create('html-webpack-inject-attributes-plugin'),
      create('html-webpack-plugin-django'),
    ],
  }),
  check(site) {
    expect(site.page().styles).toEqual([]);
    expect(site.page().all('script')).toMatchObject([
      { parent: 'head', attributes: { src: "{% static 'app/main.js' %}", 'data-from': 'add-on', id: 'last' } },
    ]);
  },
});

for (const inject of ['head', 'body']) {
  addOnCase(`an old add-on that changes nothing leaves the tags in place, with inject: "${inject}"`, {
    html: () => ({
      inject,
      pages: [{ plugins: [create('link-media-html-webpack-plugin')] }, { filename: 'plain.html' }],
    }),
    check: (site) => expect(site.read('index.html')).toBe(site.read('plain.html')),
  });
}

addOnCase('an .appcache file that exists in time becomes the manifest', {
  html: {
    plugins: [
      onCompilation((compilation) => {
        const { Compilation, sources } = compilation.compiler.webpack;
        compilation.hooks.processAssets.tap({ name: 'Mine', stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONS }, () =>
          compilation.emitAsset('site.appcache', new sources.RawSource('CACHE MANIFEST')),
        );
      }),
    ],
  },
  check: (site) => expect(site.page().all('html')[0].attributes.manifest).toBe('site.appcache'),
});

addOnCase('appcache-webpack-plugin writes its file too late for that', {
  html: () => ({ plugins: [new (load('appcache-webpack-plugin'))()] }),
  check(site) {
    expect(site.read('manifest.appcache')).toContain('main.js');
    expect(site.page().all('html')[0].attributes).toEqual({});
  },
});

addOnCase('an add-on can edit the files once they are written', {
  files: { 'icon.svg': PUBLISHED['html-webpack-inline-svg-plugin'].files['icon.svg'] },
  html: () => ({
    templateContent: '<body><img inline src="../icon.svg"></body>',
    sources: false,
    plugins: [new (load('html-webpack-inline-svg-plugin'))()],
  }),
  // The add-on does not make the bundler wait.
  check: ({ project }) =>
    expect.poll(() => readFileSync(project.path('dist/index.html'), 'utf8'), { timeout: 20_000 }).toContain('<svg'),
});

addOnCase('an add-on that throws is named', {
  html: {
    plugins: [
      onCompilation(() => {
        throw new Error('no luck');
      }),
    ],
  },
  fails: 'the add-on mine failed: no luck',
});

addOnCase('a failure in a page hook names the page', {
  html: {
    plugins: [
      onCompilation((compilation) =>
        Html.getHooks(compilation).beforeEmit.tapAsync('Mine', (_, done) => done(new Error('no luck'))),
      ),
    ],
  },
  fails: 'index.html: the plugin "Mine" failed in beforeEmit: no luck',
});

addOnCase("an add-on's own errors fail the build", {
  html: () => ({ plugins: [new (load('csp-html-webpack-plugin'))({ 'script-src': 'self' })] }),
  fails: 'should be wrapped in apostrophes',
});

addOnCase("an add-on that cannot see the template's own scripts says so", {
  entries: false,
  files: { 'page.html': '<script type="module" src="./src/main.js"></script>' },
  html: () => ({ template: 'page.html', sources: true, plugins: [create('html-inline-script-webpack-plugin')] }),
  check: (site) =>
    expect(site.warnings).toEqual([
      expect.stringMatching(/html-inline-script-webpack-plugin changes only generated tags.*inline\(\)/s),
    ]),
});
