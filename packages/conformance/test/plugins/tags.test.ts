import { attributes, csp, env, exclude, inline, integrity, preload, tags } from '@htmlweave/core/plugins';
import { expect, test } from 'vitest';
import { conformance } from '../../src/conformance.ts';
import { expectLog, isWebpack, LAZY_LOG, lazyApp, moduleOutput, page, svg } from '../../src/plugin-cases.ts';
import { has } from '../../src/versions.ts';

const hints = (built) =>
  built
    .all('link')
    .flatMap(({ attributes }) => (/^(?:modulepreload|preload|prefetch)$/.test(attributes.rel) ? attributes : []));

const preloadsOnce = {
  browser: true,
  files: {
    ...lazyApp,
    'src/lazy.js': `import "./lazy.css"; ${lazyApp['src/lazy.js']}`,
    'src/lazy.css': 'p { top: 0 }',
  },
  html: { filename: 'a/index.html', plugins: [preload(), integrity()] },
  async check(site) {
    const built = site.page('a/index.html');
    const isModule = built.all('script', { type: 'module' }).length > 0;
    expect(
      hints(built)
        .map(({ rel, as }) => as ?? rel)
        .sort(),
    ).toEqual([isModule ? 'modulepreload' : 'script', ...(has(site.bundler, 'lazy CSS') ? ['style'] : [])]);
    const { page } = await expectLog(site, LAZY_LOG, 'a/');
    const fetched = await page.evaluate('performance.getEntriesByType("resource").map(({ name }) => name)');
    expect(fetched).toEqual([...new Set(fetched)]);
    for (const { href } of hints(built)) expect(fetched).toContain(new URL(href, page.url()).href);
  },
};
conformance('preload() names the lazy chunks, and each is fetched once', preloadsOnce);
conformance('so it does for module output', {
  needs: 'lazy chunks in module output',
  ...preloadsOnce,
  on: ['webpack', 'rspack'],
  config: { webpacks: moduleOutput },
});

conformance("a page's hints are for its own files, as its code will ask for them", {
  files: { ...lazyApp, 'src/other.js': 'console.log(1)' },
  entries: { main: './src/main.js', other: './src/other.js' },
  html: { filename: '[name].html', chunks: ['[name]'], hash: true, plugins: [preload({ rel: 'prefetch' }), preload()] },
  check(site) {
    const href = expect.stringMatching(/lazy(?:_js|-\w{8})?\.js$/);
    expect(hints(site.page('main.html'))).toEqual([
      { rel: 'prefetch', href, as: 'script', ...(!isWebpack(site) && { crossorigin: '' }) },
    ]);
    expect(hints(site.page('other.html'))).toEqual([]);
  },
});

conformance('fonts and images are preloaded by pattern', {
  entries: false,
  files: {
    'src/app.css': '@font-face { font-family: a; src: url(./a.woff2) } p { background: url(./b.png) }',
    'src/a.woff2': 'font',
    'src/b.png': 'image',
    'src/hero.svg': svg(1),
    'src/page.html': page('<link rel="stylesheet" href="app.css">', '<img src="hero.svg">'),
  },
  html: {
    template: 'src/page.html',
    filename: 'a/index.html',
    sources: true,
    plugins: [inline(), preload('*.{woff2,svg}')],
  },
  config: { rollup: (config) => void config.plugins.splice(1, 1) },
  check(site) {
    const built = site.page('a/index.html');
    expect(hints(built).map(({ href, ...rest }) => ({ ...rest, file: built.load(href) }))).toEqual([
      { rel: 'preload', as: 'font', type: 'font/woff2', crossorigin: '', file: 'font' },
      { rel: 'preload', as: 'image', file: svg(1) },
    ]);
  },
});

conformance('an image that code imports is preloaded', {
  files: { 'src/main.js': 'import url from "./a.png"; console.log(url)', 'src/a.png': 'image' },
  html: { plugins: [preload(/\.png$/)] },
  config: {
    webpacks: (config) => config.module.rules.push({ test: /\.png$/, type: 'asset/resource' }),
    rollup: (config) =>
      config.plugins.push({
        name: 'png',
        load(id) {
          if (!id.endsWith('.png')) return null;
          return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name: 'a.png', source: 'image' })}`;
        },
      }),
  },
  check: (site) => expect(hints(site.page()).map(({ href }) => site.page().load(href))).toEqual(['image']),
});

conformance('magic comments in the entry count', {
  on: ['webpack', 'rspack'],
  files: {
    'src/main.js': `import(/* webpackPreload: true, webpackChunkName: "soon" */ "./soon.js");
      import(/* webpackPrefetch: true, webpackChunkName: "later" */ "./later.js");
      import(/* webpackChunkName: "plain" */ "./plain.js");`,
    'src/soon.js': 'import "./soon.css"',
    'src/soon.css': 'p { top: 0 }',
    'src/later.js': 'console.log(1)',
    'src/plain.js': 'import(/* webpackPreload: true, webpackChunkName: "deep" */ "./deep.js")',
    'src/deep.js': 'console.log(2)',
  },
  html: { pages: [{ plugins: [preload([])] }, { filename: 'all.html', plugins: [preload({ exclude: 'soon.*' })] }] },
  check(site) {
    const listed = (name) =>
      hints(site.page(name))
        .map(({ rel, href }) => `${rel} ${href}`)
        .sort();
    expect(listed('index.html')).toEqual(['prefetch later.js', 'preload soon.css', 'preload soon.js']);
    expect(listed('all.html')).toEqual(['prefetch later.js', 'preload deep.js', 'preload plain.js']);
  },
});

const places = tags({
  headStart: '/first.js',
  head: ['./theme.css?v=1', false, { tagName: 'meta', attributes: { name: 'a', content: '"$&' } }],
  bodyStart: { tagName: 'noscript', innerHTML: '<b>No</b>' },
  body: ['https://cdn.test/a.mjs'],
});

conformance('tags() adds to the start and end of head and body', {
  html: {
    templateContent: page('', '<p></p>'),
    publicPath: '/app/',
    scriptLoading: 'defer',
    pages: [
      { plugins: [places] },
      { filename: 'own.html', inject: false, plugins: [places] },
      { filename: 'short.html', plugins: [tags('a.js')] },
    ],
  },
  check(site) {
    const main = '<script defer src="/app/main.js"></script>';
    const expected = page(
      `${main}<link href="/app/theme.css?v=1" rel="stylesheet"><meta name="a" content="&quot;$&">`,
      '<noscript><b>No</b></noscript><p></p><script type="module" src="https://cdn.test/a.mjs"></script>',
    ).replace('<title>', '<script src="/first.js"></script><title>');
    expect(site.read('index.html')).toBe(expected);
    expect(site.read('own.html')).toBe(expected.replace(main, ''));
    expect(site.page('short.html').scripts).toEqual(['/app/main.js', '/app/a.js']);
  },
});

const withSources = {
  files: {
    'src/main.js': 'import "./main.css"; console.log("main")',
    'src/main.css': 'p { top: 0 }',
    'src/own.js': 'console.log("own")',
    'src/icon.svg': svg(1),
    'src/page.html': page('<script src="https://cdn.test/a.js"></script><script type="module" src="own.js"></script>'),
  },
  html: { template: 'src/page.html', sources: true, favicon: 'src/icon.svg', publicPath: '/' },
};
conformance("attributes() reaches the build's tags, with what each can take", {
  ...withSources,
  html: {
    ...withSources.html,
    scriptLoading: 'defer',
    plugins: [
      attributes({ crossorigin: 'anonymous', async: true, defer: false }),
      attributes('*.svg', { type: 'image/svg+xml' }),
      attributes('main', { 'data-x': '"' }),
    ],
  },
  check(site) {
    const built = site.page();
    expect([...built.all('script'), ...built.all('link')].map(({ attributes }) => attributes)).toEqual([
      { src: 'https://cdn.test/a.js' },
      { ...(!isWebpack(site) && { type: 'module' }), src: '/own.js', crossorigin: 'anonymous', async: '' },
      { src: '/main.js', crossorigin: 'anonymous', async: '', 'data-x': '"' },
      { rel: 'icon', href: '/icon.svg', type: 'image/svg+xml' },
      { rel: 'stylesheet', href: '/main.css', crossorigin: 'anonymous', 'data-x': '"' },
    ]);
  },
});

conformance('exclude() drops tags by pattern, and keeps the files', {
  ...withSources,
  html: {
    ...withSources.html,
    pages: [
      {},
      { filename: 'list.html', inject: false, templateContent: ({ page }) => `${page.files.js} ${page.files.css}` },
    ],
    plugins: [exclude([/\.css$/, 'own'])],
  },
  check(site) {
    expect(site.page().scripts).toEqual(['https://cdn.test/a.js', '/main.js']);
    expect(site.page().styles).toEqual([]);
    expect(site.read('list.html')).toBe('/main.js ');
    expect(site.files).toEqual(expect.arrayContaining(['main.css', 'own.js']));
  },
});

const themed = {
  files: { 'src/theme.css': 'p { top: 0 }' },
  entries: { main: './src/main.js', theme: './src/theme.css' },
  html: { plugins: [exclude()] },
};

conformance('exclude() drops the stub of a CSS-only entry, with its source map', {
  ...themed,
  config: {
    webpacks(config) {
      config.devtool = 'source-map';
      config.optimization.runtimeChunk = 'single';
    },
  },
  check(site) {
    expect(site.page().scriptFiles).toEqual(isWebpack(site) ? ['runtime.js', 'main.js'] : ['main.js']);
    expect(site.page().styleFiles).toEqual(['theme.css']);
    expect(site.files.filter((name) => name.startsWith('theme.js'))).toEqual([]);
  },
});

conformance('under style-loader, that script is no stub', {
  ...themed,
  on: ['webpack', 'rspack'],
  config: { webpacks: (config) => void Object.assign(config.module.rules[0], { use: ['style-loader', 'css-loader'] }) },
  check: (site) => expect(site.page().scriptFiles).toEqual(['main.js', 'theme.js']),
});

const TEXT = `$& "'</script></title> %N%`;

conformance('env() fills the names that it is given, and their values stay text', {
  html: {
    templateContent: `<head><title>%TEXT%</title><link rel=icon href="%URL%/a%20b%N%.ico"><script>\`%TEXT%\`</script></head><body title='%TEXT%' lang=%URL% dir="%TEXT%"><p>100%%N% %PATH% %UNSET% %a.b%</p>%HTML%</body>`,
    sources: true,
    meta: { version: '%N% %TEXT%' },
    plugins: [env({ TEXT, URL: '', N: 0, UNSET: undefined, 'a.b': false, HTML: '<hr>' })],
  },
  check(site) {
    const built = site.page();
    expect(built.title).toBe(TEXT);
    expect(built.all('link')[0].attributes.href).toBe('/a%20b0.ico');
    expect(new Function(`return ${built.all('script')[0].text}`)()).toBe(TEXT);
    expect(built.all('body')[0].attributes).toEqual({ title: TEXT, lang: '', dir: TEXT });
    expect(built.all('p')[0].text).toBe('100%0 %PATH% %UNSET% false');
    expect(built.all('hr')).toHaveLength(1);
    expect(built.all('meta', { name: 'version' })[0].attributes.content).toBe(`0 ${TEXT}`);
  },
});

test.for([
  [() => inline(3), 'inline(): the pattern is 3. Use a glob'],
  [() => inline({ test: /a/ }), 'inline(): there is no option "test". The options are include, exclude, assets.'],
  [() => integrity('sha512'), 'integrity(): the argument is "sha512". Use an object with any of algorithm'],
  [() => integrity({ algorithm: 'md5' }), 'algorithm is "md5". Use "sha256", "sha384" or "sha512".'],
  [() => csp({ 'img-src': 'a' }), 'no option "img-src". The options are directives'],
  [() => csp({ directives: { imgSrc: 'a' } }), 'a directive is "imgSrc". Use its name in a policy'],
  [() => csp({ directives: { 'img-src': 'a; b' } }), 'img-src is "a; b"'],
  [() => csp({ nonce: true }), 'nonce is true. Use the placeholder'],
  [() => preload({ rel: 'soon' }), 'rel is "soon". Use "preload" or "prefetch".'],
  [() => tags(), 'tags(): the argument is undefined'],
  [() => tags('a.png'), 'a tag is "a.png". Use a URL that ends in .js'],
  [() => tags([{ tag: 'meta' }]), '{ tagName, attributes, innerHTML }'],
  [() => tags({ tagName: 'a b' }), 'tags(): "a b" is not a valid tag name'],
  [() => tags({ foot: 'a.js' }), 'The options are headStart, head, bodyStart, body.'],
  [() => attributes(/a/), 'attributes(): the last argument is /a/'],
  [() => attributes({ a: {} }), 'attributes(): a is {}'],
  [() => attributes({ 'a b': '' }), '"a b" is not a valid attribute name'],
  [() => exclude([null]), 'exclude(): the pattern is [ null ]'],
  [() => env(), 'env(): the argument is undefined'],
  [() => env({ A: [] }), 'env(): A is []'],
])('a wrong argument is named (%#)', ([call, message]) => expect(call).toThrow(message));

conformance('a pattern function cannot be async', {
  html: { plugins: [exclude(async () => false)] },
  fails: 'a pattern function returned a promise',
});

conformance('preload() gives no hint for a video or a worker', {
  entries: false,
  files: {
    'src/main.js': 'new Worker(new URL("./worker.js", import.meta.url)); import("./lazy.js");',
    'src/worker.js': 'postMessage("in the worker")',
    'src/lazy.js': 'console.log("in the lazy chunk")',
    'src/film.mp4': 'film',
    'src/page.html': page('<script type="module" src="main.js"></script>', '<video src="film.mp4"></video>'),
  },
  html: { template: 'src/page.html', sources: true, plugins: [preload(['*.js', '*.mp4'])] },
  check(site) {
    const built = site.page();
    expect(hints(built).map(({ href }) => built.load(href))).toEqual([expect.stringContaining('in the lazy chunk')]);
    expect(site.warnings).toEqual([expect.stringContaining('browsers preload no video or audio')]);
  },
});
