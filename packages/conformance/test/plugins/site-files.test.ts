import { check, csp, inline, integrity, manifest, publicDir, tags } from '@htmlweave/core/plugins';
import { expect } from 'vitest';
import { visit } from '../../src/browser.ts';
import { conformance } from '../../src/conformance.ts';
import { expectLog, hashOf, LAZY_LOG, lazyApp, logs, page, svg } from '../../src/plugin-cases.ts';

const production = { mode: 'production', hashed: true } as const;

conformance('afterPages is called once, by stage, with every page as it is written', {
  ...production,
  html() {
    const list = {
      name: 'list',
      afterPages({ pages, ownPages, complete }, build) {
        const seen = pages.map(({ outputName, html, options, notes }) => [outputName, html, options.title, notes.list]);
        expect(build.hasAsset('seen.json')).toBe(false);
        build.emitAsset('seen.json', JSON.stringify({ seen, own: ownPages.length, complete }));
      },
      beforeEmit(_, build) {
        build.page.notes.list = 'noted';
      },
    };
    const stamp = {
      name: 'stamp',
      stage: -1,
      afterPages: ({ ownPages: [own] }, build) => build.emitAsset(own.outputName, `${own.html}<!-- stamp -->`),
    };
    return [
      { plugins: [list], pages: [{ title: 'A' }, { title: 'B', filename: 'b.[contenthash:8].html' }] },
      { title: 'C', filename: 'c.html', plugins: [stamp] },
    ];
  },
  check(site) {
    const row = (name, ...rest) => [name, site.read(name), ...rest];
    expect(site.read('c.html')).toMatch(/stamp -->$/);
    expect(JSON.parse(site.read('seen.json'))).toEqual({
      seen: [row('index.html', 'A', 'noted'), row(site.pages[0], 'B', 'noted'), row('c.html', 'C', null)],
      own: 2,
      complete: true,
    });
  },
});

conformance('a fault in afterPages names its plugin', {
  html: { plugins: [{ name: 'broken', afterPages: () => Promise.reject(new Error('no luck')) }] },
  fails: 'the plugin "broken" failed in afterPages: no luck',
});

const PUBLIC = {
  'vendor/lib.js': '// A comment\nvar  unminified = 1 ;\n',
  'vendor/lib.css': 'p  { top : 0px }\r\n',
  '.well-known/a.txt': 'a',
  'icon.ico': Buffer.from([0, 255, 128]),
};

for (const folder of ['public', 'static']) {
  conformance(`publicDir() copies ${folder}/ byte for byte, apart from templates`, {
    ...production,
    files: {
      ...Object.fromEntries(Object.entries(PUBLIC).map(([name, content]) => [`${folder}/${name}`, content])),
      [`${folder}/layout.html`]: page('<script src="/vendor/lib.js"></script>'),
    },
    html: ['index.html', 'b.html'].map((filename) => ({
      filename,
      template: `${folder}/layout.html`,
      favicon: `${folder}/icon.ico`,
      sources: true,
      plugins: [publicDir(folder), check()],
    })),
    check(site) {
      for (const [name, content] of Object.entries(PUBLIC)) expect(site.bytes(name)).toEqual(Buffer.from(content));
      expect(site.pages).toEqual(['b.html', 'index.html']);
      expect(site.page().scriptFiles).toContain('vendor/lib.js');
      expect(site.warnings).toEqual([]);
    },
  });
}

conformance('a public file with the name of an asset or a page is an error', {
  files: { 'public/main.js': 'other', 'public/index.html': 'other' },
  html: { plugins: [publicDir(), publicDir('.'), publicDir('pubilc')] },
  fails: [/public\/main.js and a file of the build/, /public\/index.html and a file/, '"." holds the whole project'],
  check: (site) => expect(site.warnings).toEqual([expect.stringContaining('there is no folder')]),
});

conformance("a server's own page works with the tags of manifest()", {
  ...production,
  browser: true,
  files: lazyApp,
  html: {
    publicPath: '/',
    templateContent: page('<link rel="canonical" href="https://a.test/"><script>\n  own( 1 );\n</script>'),
    minify: { minifyJS: true },
    pages: [{ inject: 'body' }, { filename: 'inlined.html', plugins: [inline('*.css')] }],
    plugins: [
      manifest({ keepPages: false }),
      integrity(),
      check(),
      tags({ body: { tagName: 'script', innerHTML: '0' } }),
    ],
  },
  async check(site) {
    expect(site.pages).toEqual([]);
    const pages = JSON.parse(site.read('pages.json'));
    expect(Object.keys(pages)).toEqual(['index.html', 'inlined.html']);
    const { head, body, js, css } = pages['index.html'];
    expect([js, css]).toEqual([[expect.stringMatching(/^\/main.*js$/)], [expect.stringMatching(/^\/main.*css$/)]]);
    expect(head).toContain(hashOf(site.bytes(css[0].slice(1))));
    expect(body).toContain(hashOf(site.bytes(js[0].slice(1))));
    expect(head + body).not.toMatch(/canonical|own\(|<title/);
    expect(pages['inlined.html'].css).toEqual([]);
    for (const [name, tags] of Object.entries(pages)) {
      site.project.write({ [`dist/served/${name}`]: page(tags.head, tags.body) });
      await expectLog(site, LAZY_LOG, `served/${name}`);
    }
  },
});

conformance('manifest() keeps the pages by default, and overwrites no file', {
  html: { plugins: [manifest({ filename: 'meta/tags.json' }), manifest({ filename: 'main.js' })] },
  fails: 'the build has a file named "main.js" already',
  check(site) {
    expect(JSON.parse(site.read('meta/tags.json'))['index.html'].js).toEqual(site.page().scripts);
  },
});

const media = {
  'src/app.css': '@font-face { font-family: a; src: url(./a.woff2) } p { font-family: a; background: url(./b.svg) }',
  'src/a.woff2': 'font',
  'src/b.svg': svg(2),
  'src/c.svg': svg(3),
  'src/d.svg': svg(4),
  'public/icon.svg': svg(5),
};
/** Rollup's stylesheet plugin here knows no `url()`, and without it the file is copied with what it names. */
const copiesCss = {
  rollup: (config) => void config.plugins.splice(1, 1),
};

conformance('inline({ assets }) gives one file that works from disk under csp()', {
  ...production,
  needs: 'URLs in extracted CSS',
  browser: true,
  entries: false,
  files: {
    ...media,
    'src/main.js': `onload = () => { ${logs('...[...document.images].map((image) => image.naturalWidth)')} };`,
    'src/page.html': page(
      '<link rel="icon" href="/icon.svg"><link rel="preload" as="image" href="c.svg"><link rel="stylesheet" href="app.css">',
      '<p>a</p><img src="c.svg"><img srcset="d.svg 1x, c.svg 0.5x"><img src="/icon.svg"><div style="background: url(c.svg)">a</div>' +
        '<script type="module" src="main.js"></script>',
    ),
  },
  html: {
    template: 'src/page.html',
    sources: true,
    plugins: [inline({ assets: true }), publicDir(), csp({ directives: { 'default-src': "'none'" } }), check()],
  },
  config: copiesCss,
  async check(site) {
    expect(site.files).toEqual(['icon.svg', 'index.html']);
    expect(site.warnings).toEqual([]);
    expect(site.read('index.html')).toContain(`data:font/woff2;base64,${btoa('font')}`);
    site.project.write({ 'alone/index.html': site.read('index.html') });
    const { page, problems } = await visit('about:blank');
    const requests: string[] = [];
    page.on('request', (request) => request.url().startsWith('data:') || requests.push(request.url()));
    const url = `file://${site.project.path('alone/index.html')}`;
    await page.goto(url);
    expect(await page.evaluate('log')).toEqual([3, 4, 5]);
    expect({ requests, problems }).toEqual({ requests: [url], problems: [] });
  },
});

conformance('a pattern picks the assets, and a file that is still needed stays', {
  needs: 'URLs in extracted CSS',
  entries: false,
  files: {
    ...media,
    'src/page.html': page(
      '<link rel="stylesheet" href="app.css"><meta property="og:image" content="c.svg">',
      '<img src="c.svg#part"><svg><use href="d.svg#a"/></svg>',
    ),
  },
  html: {
    template: 'src/page.html',
    filename: 'a/b.html',
    sources: true,
    plugins: [inline({ assets: '*.svg' }), check()],
  },
  config: copiesCss,
  check(site) {
    const built = site.page('a/b.html');
    expect(built.all('img')[0].attributes.src).toBe(`data:image/svg+xml;base64,${btoa(svg(3))}#part`);
    expect(built.all('style')[0].text).toContain(btoa(svg(2)));
    const kept = site.files.filter((name) => /\.(?:svg|woff2)$/.test(name) && name !== 'icon.svg');
    expect(kept.map((name) => site.read(name)).sort()).toEqual([svg(3), svg(4), 'font']);
    expect(site.warnings).toEqual([expect.stringContaining('browsers take no data URI in <use>')]);
  },
});
