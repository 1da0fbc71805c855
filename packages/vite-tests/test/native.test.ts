/** What htmlweave adds to a page that Vite builds, and what it keeps that plain Vite would not. */
import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Options } from '@htmlweave/core';
import { check, csp, inline, integrity } from '@htmlweave/core/plugins';
import html from '@htmlweave/vite';
import { build, type InlineConfig } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { needBrowser } from '../../conformance/src/browser.ts';
import { hashOf } from '../../conformance/src/plugin-cases.ts';
import type { Files } from '../../conformance/src/project.ts';
import { Site } from '../../conformance/src/site.ts';
import { backdate, eventually } from '../../conformance/src/watch.ts';
import { buildApp, configOf, hostApp, projectOf, serveApp } from '../harness/app.ts';
import { observe } from '../harness/observe.ts';
import { blue, bundleHook, hook, link, logs, page, script, svg } from '../harness/parts.ts';

/** Builds, and tells which pages Vite took as its own modules. */
async function built(files: Files, options: Options, { plugins = [], ...config }: InlineConfig = {}) {
  const project = projectOf(files);
  const native: string[] = [];
  const spy = {
    name: 'spy',
    transform: (code, id) => void (id.endsWith('.html') && code && native.push(id.slice(project.root.length + 1))),
  };
  const site = await buildApp(project, { ...config, plugins: [html(options), spy, plugins] });
  const see = async (name = '', ready?: string) => observe((await hostApp(site, config)) + name, ready);
  return { site, native: native.sort(), see };
}

const including = (...elements: object[]) =>
  expect.arrayContaining(elements.map((one) => expect.objectContaining(one)));

test('a page is native if it has its template to itself and does not read the build, or asks to be', async () => {
  const body = page('', script('/main.js'));
  const files = { 'main.js': logs('1'), 'reads.html': page('<%= page.tags.headTags %>') };
  for (const name of ['own', 'two', 'forced', 'off', 'hashed']) files[`${name}.html`] = body;
  const of = (name, more = {}) => ({ template: `${name}.html`, filename: `${name}.html`, ...more });
  const pages = [
    ...[of('own'), of('reads'), of('hashed', { hash: true }), of('off', { sources: { native: false } })],
    ...[of('two'), of('two', { filename: 'too.html' }), { filename: 'generated.html' }],
    ...['a', 'b'].map((name) => of('forced', { filename: `${name}.html`, sources: { native: true } })),
  ];
  const { site, native } = await built(files, { pages });
  expect([site.errors, site.warnings, native]).toEqual([[], [], ['a.html', 'b.html', 'own.html']]);
  for (const name of ['own', 'hashed', 'off', 'two', 'too', 'a', 'b'])
    expect(site.page(`${name}.html`).loadScripts(), name).not.toEqual([]);

  const refused = await built(files, of('hashed', { hash: true, sources: { native: true } }));
  expect(refused.site.errors.join()).toContain('hashed.html: sources.native is true, but the hash option');
});

describe('a Pug template in another folder than its page', () => {
  const files = {
    'src/views/page.pug': `doctype html
html
  head
    title= page.title
    link(rel="stylesheet" href="./look.scss")
  body
    img(src="art/logo.svg" srcset="art/logo.svg 1x, ../wide.svg 9x")
    p(style="background: url(../wide.svg)") text
    b PARTIAL
    script(type="module" src="main.js")`,
    'src/views/look.scss': `$c: ${blue(1)}; p { color: $c }`,
    'src/views/main.js': logs('"main"'),
    'src/views/art/logo.svg': svg(2),
    'src/views/part.svg': svg(4),
    'src/wide.svg': svg(3),
  };
  const options = { template: 'src/views/page.pug', title: 'Pug', filename: 'shop/a/[contenthash:6].html' };
  const config = () => ({
    build: { assetsInlineLimit: 0 },
    plugins: [hook('pre', (text, { path }) => text.replace('PARTIAL', `${path}<img src="./part.svg">`))],
  });
  const expected = {
    title: 'Pug',
    text: expect.stringContaining('/shop/a/index.html'),
    log: ['main'],
    elements: including({ image: 2 }, { image: 3, color: blue(1) }, { image: 4 }),
    problems: [],
  };

  test('built with a relative base and a hashed name', async (context) => {
    needBrowser(context);
    const { site, native, see } = await built(files, { ...options, plugins: [check()] }, { ...config(), base: './' });
    expect([site.errors, site.warnings.join(), native]).toEqual([[], '', ['shop/a/index.html']]);
    expect(site.pages).toEqual([expect.stringMatching(/^shop\/a\/\w{6}\.html$/)]);
    expect(site.page(site.pages[0]).scriptFiles).toEqual([expect.stringMatching(/^assets\/main-/)]);
    expect(site.read(site.pages[0])).not.toContain('htmlweave');
    expect(await see(site.pages[0])).toEqual(expected);
  });

  test('served, at a deep link', async (context) => {
    needBrowser(context);
    const { plugins, ...rest } = config();
    const origin = await serveApp(projectOf(files), { ...rest, base: '/app/', plugins: [html(options), plugins] });
    expect(await observe(`${origin}shop/a/deep/link`)).toEqual(expected);
  });
});

test('a page that some releases of Vite refuse to parse is built on all', async () => {
  const { site } = await built({ 'index.html': page('', '<p>1 < 2</p>') }, { template: 'index.html' });
  expect([site.errors, site.page().all('p')[0].text]).toEqual([[], '1 < 2']);
});

test('any filename and publicPath hold for what Vite writes', async () => {
  const text = page(link('./a.css'), `<img src="./a.svg"><img src="/p.svg">${script('./a.js')}`);
  const { site, native } = await built(
    {
      'a.html': text,
      'b.html': text,
      'a.css': 'p { top: 0 }',
      'a.js': logs('1'),
      'a.svg': svg(1),
      'public/p.svg': svg(2),
    },
    {
      pages: [
        { template: 'a.html', filename: 'view.php', publicPath: 'https://cdn.test/x/' },
        { template: 'b.html', filename: '../server/page.html' },
      ],
    },
    { base: './', build: { assetsInlineLimit: 0 } },
  );
  expect([site.errors, native, site.pages]).toEqual([[], ['server/page.html', 'view.php.html'], []]);
  const outside = new Site('vite', site.project, site, site.project.path('server')).read('page.html');
  for (const [written, start] of [
    [site.read('view.php'), 'https://cdn.test/x/'],
    [outside, '../dist/'],
  ]) {
    const urls = written.match(/(?<=(?:src|href)=")[^"]*/g);
    expect(urls.length).toBeGreaterThanOrEqual(4);
    for (const url of urls) expect(site.files.map((name) => start + name)).toContain(url);
  }
});

test('scripts keep their attributes and their order, and stylesheets theirs', async (context) => {
  needBrowser(context);
  const files = {
    'one.html': page(
      `${link('/a.css')}<style>p { color: ${blue(2)} }</style>${link('/b.css')}`,
      `<p>text</p><script defer src="/public.js"></script>${script('/a.js', ' fetchpriority="high" crossorigin="use-credentials"')}${script('/b.js', ' data-app')}`,
    ),
    'two.html': page('', script('/a.js', ' id="a"') + script('/public.js') + script('/b.js', ' id="b"')),
    'a.css': `p { color: ${blue(1)}; margin: 1px }`,
    'b.css': 'p { margin: 2px }',
    'a.js': logs('"a"'),
    'b.js': logs('"b"'),
    'public/public.js': logs('"public"'),
  };
  const pages = ['one.html', 'two.html'].map((name) => ({ template: name, filename: name }));
  const { site, native, see } = await built(files, { pages });
  expect([site.errors, site.warnings, native]).toEqual([[], [], ['one.html', 'two.html']]);
  expect(await see('one.html')).toMatchObject({
    log: ['public', 'a', 'b'],
    elements: including({ tag: 'p', color: blue(2), margin: '2px' }),
    problems: [],
  });
  expect(site.page('one.html').all('script').at(-1).attributes).toMatchObject({
    fetchpriority: 'high',
    crossorigin: 'use-credentials',
    'data-app': '',
  });
  expect(await see('two.html')).toMatchObject({ log: ['a', 'public', 'b'], problems: [] });
  for (const id of ['a', 'b']) expect(site.page('two.html').all('script', { id })).toHaveLength(1);
});

test('generated tags, hooks and patterns by entry name apply to Vite’s result', async (context) => {
  needBrowser(context);
  const names: string[][] = [];
  const spy = { name: 'spy', beforeEmit: (_, { page }) => void names.push(page.entries.map(({ name }) => name)) };
  const { site, native, see } = await built(
    {
      'index.html': page(link('/src/look.css'), script('/src/main.js')),
      'src/look.css': `body { color: ${blue(1)} }`,
      'src/main.js': logs('"main"'),
      'src/index.js': logs('"entry"'),
      'icon.svg': svg(1),
    },
    { template: 'index.html', entry: './src/index.js', favicon: 'icon.svg', plugins: [inline('main'), spy] },
    { build: { rollupOptions: { output: { entryFileNames: '[name].js' } } } },
  );
  expect([site.errors, native, names]).toEqual([[], ['index.html'], [['index', 'look', 'main']]]);
  expect(site.files).toEqual(['icon.svg', 'index.html', 'index.js']);
  expect(await see()).toMatchObject({ log: ['entry', 'main'], elements: including({ color: blue(1) }), problems: [] });
});

describe.for([true, false])('with native: %s', (isNative) => {
  const options = { template: 'index.html', sources: { native: isNative } };
  const files = {
    'index.html': page('', script('/main.js')),
    'main.js': `import './main.css'; import('./lazy.js');`,
    'main.css': 'p { top: 0 }',
    'lazy.js': `import './lazy.css'; ${logs('"lazy"')}`,
    'lazy.css': 'p { left: 0 }',
  };

  test('hashes are true of the bytes on disk, whatever other plugins change last', async (context) => {
    needBrowser(context);
    const late = bundleHook({ enforce: 'post', order: 'post' }, function (bundle) {
      for (const file of Object.values(bundle)) if (file.type === 'chunk') file.code += '\n// licence';
      const own = bundle['index.html'];
      own.source = own.source.replace('</body>', `<script>${logs('"added"')}</script></body>`);
      this.emitFile({ type: 'asset', fileName: 'index.html.gz', source: gzipSync(own.source) });
    });
    const { site, see } = await built(files, { ...options, plugins: [integrity(), csp()] }, { plugins: [late] });
    expect([site.errors, site.warnings]).toEqual([[], []]);
    const { attributes } = site.page().all('script', { type: 'module' })[0];
    expect(site.page().load(attributes.src)).toContain('// licence');
    expect(attributes.integrity).toBe(hashOf(site.page().load(attributes.src)));
    expect(gunzipSync(site.bytes('index.html.gz')).toString()).toBe(site.read('index.html'));
    expect(await see('', 'window.log?.includes("lazy")')).toMatchObject({ log: ['added', 'lazy'], problems: [] });
  });

  test('a plugin that deletes the page gets a warning if the page has plugins', async () => {
    const remover = bundleHook({ enforce: 'post' }, (bundle) => delete bundle['index.html']);
    const { site } = await built(files, { ...options, plugins: [integrity()] }, { plugins: [remover] });
    expect([site.errors, site.pages]).toEqual([[], []]);
    expect(site.warnings).toEqual([expect.stringContaining('took the page out of the bundle')]);
  });

  test('build --watch gives the files of a build, and follows the list of pages', async () => {
    const project = projectOf({ ...files, 'about.html': page('<title>About</title>', script('/lazy.js')), list: '' });
    const config = () => ({
      build: { rollupOptions: { output: { entryFileNames: 'js/[name].js' } } },
      plugins: [
        bundleHook({ enforce: 'post' }, (bundle) =>
          Object.assign(bundle['index.html'], { source: `${bundle['index.html'].source}!` }),
        ),
        html({
          ...options,
          pages({ watch }) {
            watch('list');
            const more = readFileSync(project.path('list'), 'utf8');
            return [{}, ...(more ? [{ template: more, filename: more }] : [])];
          },
        }),
      ],
    });
    const once = await buildApp(project, config());
    project.remove('dist');
    backdate(project);
    const { build: own, plugins } = config();
    const watcher = await build(configOf(project, { plugins, build: { ...own, watch: {} } }));
    onTestFinished(() => watcher.close());
    let isBusy = true;
    watcher.on('event', ({ code }) => {
      if (code === 'START' || code === 'END') isBusy = code === 'START';
    });
    const after = async (change: Files, holds: (site: Site) => unknown) => {
      project.write(change);
      // No watcher says when it is ready, so an edit that came too early is made again.
      const again = setInterval(() => project.write(change), 1500);
      await eventually(() => {
        expect(isBusy).toBe(false);
        holds(new Site('vite', project, once));
      }).finally(() => clearInterval(again));
    };

    await after({}, (site) =>
      expect([site.files, site.read('index.html')]).toEqual([once.files, once.read('index.html')]),
    );
    await after({ 'index.html': page('<title>New</title>', script('/main.js')) }, (site) =>
      expect([site.page().title, site.page().scriptFiles]).toEqual(['New', once.page().scriptFiles]),
    );
    await after({ list: 'about.html' }, (site) => {
      expect(site.page('about.html').loadScripts()).not.toEqual([]);
      expect(site.read('index.html')).toMatch(/[^!]!$/);
    });
    await after({ list: '' }, (site) => expect(site.pages).toEqual(['index.html']));
  });
});
