import { inline } from '@htmlweave/core/plugins';
import legacy from '@vitejs/plugin-legacy';
import react from '@vitejs/plugin-react';
import { createBuilder } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { expect, test } from 'vitest';
import { open, serve, visit } from '../../src/browser.ts';
import { configFor } from '../../src/configs.ts';
import { type Case, conformance, SELECTED } from '../../src/conformance.ts';
import { shows } from '../../src/dev-server.ts';
import { Project, readFolder } from '../../src/project.ts';

const vite = (name: string, given: Case) => conformance(name, { on: ['vite'], ...given });
const set = ({ build = {}, plugins = () => [], ...rest }) => ({
  vite(config) {
    Object.assign(config, rest);
    Object.assign(config.build, build);
    config.plugins.push(...plugins());
  },
});
const page = (body = '') => `<!DOCTYPE html><html><head><title>T</title></head><body>${body}</body></html>`;
const NESTED = 'a/b/index.html';
const SHARED = {
  files: {
    'src/main.js': 'import "./lib.js"; import "./main.css"; console.log("main");',
    'src/other.js': 'import "./lib.js"; import "./other.css"; console.log("other");',
    'src/lib.js': 'import "./lib.css"; console.log("lib");',
    'src/lib.css': '.lib { color: red }',
    'src/main.css': '.main { color: red }',
    'src/other.css': '.other { color: red }',
  },
  entries: { main: './src/main.js', other: './src/other.js' },
  html: { chunks: ['main'] },
};
const classesOf = (styles: string[]) => styles.join('').match(/\.\w+(?= ?\{)/g);
const preloadsOf = (page) => page.all('link', { rel: 'modulepreload' }).map(({ attributes }) => attributes.href);

vite('stylesheets follow imports through a shared chunk', {
  ...SHARED,
  check(site) {
    expect(classesOf(site.page().loadStyles())).toEqual(['.lib', '.main']);
    expect(preloadsOf(site.page())).toEqual(['/lib.js']);
  },
});

vite('a shared chunk that holds only CSS keeps its place', {
  ...SHARED,
  files: { ...SHARED.files, 'src/lib.js': 'import "./lib.css";' },
  check(site) {
    expect(classesOf(site.page().loadStyles())).toEqual(['.lib', '.main']);
    expect(preloadsOf(site.page())).toEqual([]);
  },
});

vite('without cssCodeSplit, every page links the one stylesheet once', {
  ...SHARED,
  files: {
    ...SHARED.files,
    'src/x.css': '.x { top: 0 }',
    'src/page.html': page('<link rel="stylesheet" href="x.css">'),
  },
  html: {
    pages: [
      { chunks: ['main'] },
      { filename: 'bare.html', chunks: [] },
      { filename: 'x.html', template: 'src/page.html' },
    ],
  },
  config: set({ build: { cssCodeSplit: false, manifest: true } }),
  check(site) {
    for (const { file } of Object.values(JSON.parse(site.read('.vite/manifest.json'))))
      expect(site.files).toContain(file);
    for (const name of site.pages) {
      expect(site.page(name).styles, name).toHaveLength(1);
      expect(classesOf(site.page(name).loadStyles()).toSorted()).toEqual(['.lib', '.main', '.other', '.x']);
    }
  },
});

vite('a CSS-only entry gets a link and no script', {
  files: { 'src/theme.css': '.theme { top: 0 }', 'src/print.css': '.print { top: 0 }' },
  entries: { theme: './src/theme.css' },
  html: { pages: [{}, { filename: 'print.html', entry: './src/print.css' }] },
  check(site) {
    expect(classesOf(site.page().loadStyles())).toEqual(['.theme']);
    expect(classesOf(site.page('print.html').loadStyles())).toEqual(['.print']);
    expect([...site.page().scripts, ...site.page('print.html').scripts]).toEqual([]);
  },
});

for (const [base, url] of [
  ['./', '../../main.js'],
  ['', '../../main.js'],
  ['/app/', '/app/main.js'],
  ['https://cdn.test/x/', 'https://cdn.test/x/main.js'],
]) {
  vite(`base "${base}" on a nested page`, {
    files: { 'public/p.svg': '<svg/>', 'src/page.html': page('<img src="/p.svg#a">') },
    html: { filename: NESTED, template: 'src/page.html' },
    config: set({ base }),
    check(site) {
      expect(site.page(NESTED).scripts).toEqual([url]);
      expect(site.page(NESTED).all('img')[0].attributes.src).toBe(url.replace('main.js', 'p.svg#a'));
    },
  });
}

const OWN = { 'src/own.js': 'console.log("own")' };
const ownPage = page('<script type="module" src="/src/own.js"></script>');
vite('the user’s HTML input is built beside our pages', {
  files: { ...OWN, 'own.html': ownPage },
  entries: { main: './src/main.js', own: './own.html' },
  check(site) {
    expect(site.page().scriptFiles).toEqual(['main.js']);
    expect(site.page('own.html').loadScripts().join()).toContain('"own"');
  },
});

vite('so is an index.html that no page uses or replaces', {
  files: { ...OWN, 'index.html': ownPage },
  entries: false,
  html: { filename: 'admin.html', entry: './src/main.js' },
  check(site) {
    expect(site.page('admin.html').scriptFiles).toEqual(['main.js']);
    expect(site.page().loadScripts().join()).toContain('"own"');
  },
});

vite('a template in the public folder is not copied', {
  files: { 'public/index.html': page('<%= 1 + 1 %>'), 'public/shell.html': page(), 'public/plain.html': 'plain' },
  html: [{ template: 'public/index.html' }, { template: 'public/shell.html', filename: 'app.html' }],
  check(site) {
    expect(site.pages).toEqual(['app.html', 'index.html', 'plain.html']);
    expect(site.read('index.html')).toContain('<body>2</body>');
  },
});

const hook = (name: string, order, handler) => ({ name, transformIndexHtml: { order, handler } });
vite('HTML hooks run in Vite’s order, on pages only, before minifying', {
  files: { '.env': 'VITE_NAME=Weave' },
  html: { minify: true, pages: [{ filename: NESTED }, { filename: 'a.json', templateContent: '{}', inject: false }] },
  config: set({
    plugins: () => [
      hook('post', 'post', (html) => html.replace('</body>', '<!-- gone --><i>post</i></body>')),
      hook('normal', undefined, (html, { path, filename, chunk, bundle }) => ({
        html: html.replace('App', `${path} ${filename.endsWith(path)} ${chunk.fileName} ${chunk.fileName in bundle}`),
        tags: [
          {
            tag: 'i',
            attrs: { title: '"&lt;', hidden: true },
            children: [{ tag: 'b', children: 'normal' }],
            injectTo: 'body',
          },
        ],
      })),
      hook('pre', 'pre', () => [
        { tag: 'i', children: 'pre %VITE_NAME%', injectTo: 'body' },
        { tag: 'meta', attrs: { name: 'first' } },
      ]),
    ],
  }),
  check(site) {
    const built = site.page(NESTED);
    expect(built.all('i').map(({ text }) => text)).toEqual(['pre Weave', 'normal', 'post']);
    expect(built.all('i')[1].attributes).toEqual({ title: '"&lt;', hidden: '' });
    expect(built.all('meta')[0].attributes.name).toBe('first');
    expect(built.title).toBe(`/${NESTED} true main.js true`);
    expect(built.html).not.toContain('gone');
    expect([site.read('a.json'), site.warnings]).toEqual(['{}', []]);
  },
});

vite('an error in an HTML hook names the plugin and the page', {
  config: set({ plugins: () => [hook('faulty', 'post', () => Promise.reject(new Error('no luck')))] }),
  fails: 'index.html: the plugin "faulty" failed in transformIndexHtml: no luck',
});

vite('what a pre hook adds to a generated page is bundled', {
  files: { 'src/a.svg': '<svg/>', 'src/x.ts': 'const word: string = "added"; console.log(word);' },
  html: { pages: [{}, { filename: NESTED }] },
  config: set({
    plugins: () => [
      hook('adder', 'pre', () => [
        { tag: 'script', attrs: { type: 'module', src: '/src/x.ts' } },
        { tag: 'img', attrs: { src: '/src/a.svg' }, injectTo: 'body' },
      ]),
    ],
  }),
  check(site) {
    for (const built of [site.page(), site.page(NESTED)])
      expect([built.scriptFiles, built.load(built.all('img')[0].attributes.src)]).toEqual([
        ['x.js', 'main.js'],
        '<svg/>',
      ]);
    expect(site.warnings).toEqual([]);
  },
});

vite('%NAME% takes Vite’s variables and no others', {
  files: { '.env': 'VITE_A=$&a\nSECRET=s' },
  html: { title: '%VITE_A% %MODE% %VITE_B% %C3%VITE_B%%VITE_B% 5% %SECRET% %VITE_NONE%' },
  config: set({ define: { 'import.meta.env.VITE_B': '"b"' } }),
  check(site) {
    expect(site.page().title).toBe('$&a development b %C3bb 5% %SECRET% %VITE_NONE%');
    expect(site.warnings).toEqual([expect.stringContaining('%VITE_NONE% is not defined')]);
  },
});

vite('html.cspNonce marks all code', {
  ...SHARED,
  html: { chunks: ['main'], templateContent: page('<style>p{}</style><script nonce="own">1</script><link rel="me">') },
  config: set({ html: { cspNonce: 'N' } }),
  check(site) {
    const nonces = site.page().elements.filter(({ tagName }) => /script|style|link|meta/.test(tagName));
    expect(nonces.map(({ attributes }) => attributes.nonce)).toEqual([...'NNNNNN', 'own', undefined]);
    expect(site.page().all('meta', { property: 'csp-nonce' })).toHaveLength(1);
  },
});

vite('import maps come before modules', {
  needs: 'build.chunkImportMap',
  browser: true,
  files: { 'src/main.js': 'import("./lazy.js");', 'src/lazy.js': 'document.title = "lazy";' },
  hashed: true,
  html: { templateContent: page('<script type="importmap">{"imports":{}}</script>') },
  config: set({ build: { chunkImportMap: true } }),
  async check(site) {
    const types = site
      .page()
      .all('script')
      .map(({ attributes }) => attributes.type);
    expect(types).toEqual(['importmap', 'importmap', 'module']);
    await shows((await open(site.project.dist)).page, 'document.title', 'lazy');
  },
});

vite('renderBuiltUrl gives the URLs of a page', {
  files: { ...SHARED.files, 'public/p.svg': '<svg/>', 'src/page.html': page('<img src="/p.svg#a">') },
  html: { filename: NESTED, template: 'src/page.html' },
  config: set({
    experimental: {
      renderBuiltUrl: (file, { type, hostType, hostId }) =>
        file.endsWith('.css') ? { relative: true } : `//cdn.test/${type}/${hostType}/${hostId}/${file}`,
    },
  }),
  check(site) {
    const built = site.page(NESTED);
    expect(built.scripts).toEqual([`//cdn.test/asset/html/${NESTED}/main.js`]);
    expect(built.styles).toEqual(['../../main.css']);
    expect(built.all('img')[0].attributes.src).toBe(`//cdn.test/public/html/${NESTED}/p.svg#a`);
  },
});

vite('renderBuiltUrl cannot give a page code to run', {
  config: set({ experimental: { renderBuiltUrl: () => ({ runtime: 'f()' }) } }),
  fails: 'renderBuiltUrl returned { runtime } for main.js',
});

vite('modulePreload: false writes no preloads', {
  ...SHARED,
  config: set({ build: { modulePreload: false } }),
  check: (site) => expect(preloadsOf(site.page())).toEqual([]),
});

vite('modulePreload.resolveDependencies decides for each page', {
  ...SHARED,
  html: { chunks: ['main'], pages: [{}, { filename: 'lean.html' }] },
  config: set({
    build: { modulePreload: { resolveDependencies: (_, files, { hostId }) => (hostId === 'lean.html' ? [] : files) } },
  }),
  check: (site) => expect(site.pages.map((name) => preloadsOf(site.page(name)))).toEqual([['/lib.js'], []]),
});

vite('modulePreload.polyfill: true adds the polyfill to entries', {
  config: set({ build: { modulePreload: { polyfill: true } } }),
  check: (site) => expect(site.read('main.js')).toContain('modulepreload'),
});

vite('the manifest lists entries and a template’s images', {
  files: {
    'src/logo.svg': '<svg/>',
    'src/page.html': page('<img src="logo.svg"><script type="module" src="main.js"></script>'),
  },
  entries: false,
  html: { template: 'src/page.html', sources: { native: false } },
  config: set({ build: { manifest: true } }),
  check(site) {
    expect(JSON.parse(site.read('.vite/manifest.json'))).toEqual({
      'src/main.js': expect.objectContaining({ file: 'main.js', isEntry: true }),
      'src/logo.svg': { src: 'src/logo.svg', file: site.page().fileAt(site.page().all('img')[0].attributes.src) },
    });
  },
});

vite('an inlined file stays if the manifest lists it', {
  html: { plugins: [inline()] },
  config: set({ build: { manifest: true } }),
  check(site) {
    expect(site.page().all('script')[0].attributes.src).toBeUndefined();
    expect(JSON.parse(site.read('.vite/manifest.json'))['src/main.js'].file).toBe('main.js');
    expect(site.files).toContain('main.js');
  },
});

vite('a site with no script has none in its manifest', {
  entries: false,
  config: set({ build: { manifest: true } }),
  check: (site) =>
    expect([site.files, site.read('.vite/manifest.json')]).toEqual([['.vite/manifest.json', 'index.html'], '{}']),
});

for (const [kind, build] of Object.entries({
  'an SSR': { ssr: 'src/main.js' },
  'a library': { lib: { entry: 'src/main.js', formats: ['es'] } },
})) {
  vite(`${kind} build gets no pages and no entries`, {
    files: OWN,
    entries: false,
    html: { entry: './src/own.js' },
    config: set({ build }),
    check: (site) => expect(site.files).toEqual(['main.js']),
  });
}

test.runIf(SELECTED.includes('vite'))('of an app’s environments, only the client gets pages', async () => {
  const project = new Project({ 'src/main.js': 'console.log(1)', 'src/server.js': 'console.log(2)' });
  const environments = {
    client: { build: { outDir: 'dist/client' } },
    ssr: { build: { outDir: 'dist/server', rollupOptions: { input: 'src/server.js' } } },
    worker: { consumer: 'client', build: { outDir: 'dist/worker', rollupOptions: { input: 'src/server.js' } } },
  };
  const spec = { entries: false, html: { entry: './src/main.js' }, config: set({ environments, builder: {} }) };
  await (await createBuilder(configFor('vite', project, spec))).buildApp();
  expect([...readFolder(project.dist).keys()]).toEqual([
    'client/index.html',
    'client/main.js',
    'server/server.js',
    'worker/server.js',
  ]);
});

vite('@vitejs/plugin-react, on a nested page with a relative base', {
  browser: true,
  files: {
    'src/app.jsx': 'import { createRoot } from "react-dom/client"; createRoot(document.body).render(<h1>Hi</h1>);',
  },
  entries: false,
  html: { filename: NESTED, entry: './src/app.jsx' },
  config: set({ base: './', plugins: () => [react()] }),
  async check(site) {
    const { page, problems } = await open(site.project.dist, NESTED, '/any/');
    await page.getByText('Hi').waitFor();
    expect(problems).toEqual([]);
  },
});

const LEGACY = {
  browser: true,
  files: {
    'src/deep/er/still/main.js': 'document.title += " main " + Boolean(import.meta.env.LEGACY);',
    'src/other.js': 'document.title += " other";',
    'src/icon.svg': '<svg/>',
  },
  entries: { main: './src/deep/er/still/main.js', other: './src/other.js' },
  hashed: true,
  mode: 'production' as const,
  html: { favicon: 'src/icon.svg', pages: [{ chunks: ['main'] }, { filename: NESTED }] },
};
const TITLES = { 'index.html': 'App main LEGACY', [NESTED]: 'App main LEGACY other' };

for (const base of ['./', '/any/']) {
  vite(`@vitejs/plugin-legacy serves new and old browsers, with base "${base}"`, {
    ...LEGACY,
    config: set({ base, plugins: () => [legacy({ targets: 'chrome 60', polyfills: false })] }),
    async check(site) {
      const origin = await serve(site.project.dist, '/any/');
      for (const [name, title] of Object.entries(TITLES)) {
        const { page, problems } = await visit(origin + name);
        await shows(page, 'document.title', title.replace('LEGACY', 'false'));
        // A browser with no modules skips them, and runs what is marked nomodule.
        const body = site
          .read(name)
          .replaceAll('type="module"', 'type="unknown"')
          .replaceAll(/ nomodule\b/g, '');
        await page.route(origin + name, (route) => route.fulfill({ contentType: 'text/html', body }));
        await page.reload();
        await shows(page, 'document.title', title.replace('LEGACY', 'true'));
        expect(problems).toEqual([]);
      }
      expect(site.files).toContain('icon.svg');
    },
  });
}

vite('@vitejs/plugin-legacy runs the entries of a page that Vite builds, and then its own script', {
  ...LEGACY,
  files: { ...LEGACY.files, 'src/page.html': page('<script type="module" src="./deep/er/still/main.js"></script>') },
  entries: false,
  html: { template: 'src/page.html', filename: NESTED, entry: './src/other.js' },
  config: set({ base: './', plugins: () => [legacy({ polyfills: false, renderModernChunks: false })] }),
  async check(site) {
    const { page, problems } = await open(site.project.dist, NESTED, '/any/');
    await shows(page, 'document.title', 'T other main true');
    expect([site.pages, problems]).toEqual([[NESTED], []]);
  },
});

const renamed = (plugin) => Object.assign(plugin, { name: plugin.name.replace('post-process', 'finish') });
vite('a plugin-legacy whose plugins have other names fails aloud', {
  config: set({ plugins: () => legacy().map(renamed) }),
  fails: 'this release of @vitejs/plugin-legacy has no HTML hook',
});

vite('so does one whose tags have other ids', {
  config: set({
    plugins: () => [
      {
        name: 'vite:legacy-post-process',
        transformIndexHtml: () => ({ html: '', tags: [{ tag: 'script', attrs: { id: 'new' } }] }),
      },
    ],
  }),
  fails: 'writes no script with the id "vite-legacy-entry"',
});

vite('and a Vite that no longer lists the stylesheets of a chunk', {
  config: set({
    plugins: () => [
      {
        name: 'other-vite',
        generateBundle: {
          order: 'pre',
          handler: (_, bundle) => void delete bundle['main.js'].viteMetadata.importedCss,
        },
      },
    ],
  }),
  fails: 'does not list the stylesheets of a chunk in viteMetadata',
});

vite('@vitejs/plugin-legacy with no modern chunks', {
  ...LEGACY,
  config: set({ base: './', plugins: () => [legacy({ polyfills: false, renderModernChunks: false })] }),
  async check(site) {
    expect(site.page(NESTED).all('script', { type: 'systemjs-module' })).toEqual([]);
    const { page, problems } = await open(site.project.dist, NESTED, '/any/');
    await shows(page, 'document.title', 'App main true other');
    expect(problems).toEqual([]);
  },
});

for (const base of ['./', '/any/']) {
  vite(`vite-plugin-pwa links and precaches every page, with base "${base}"`, {
    html: { pages: [{}, { filename: NESTED }] },
    config: set({ base, plugins: () => [VitePWA({ workbox: { mode: 'development' } })] }),
    check(site) {
      for (const name of ['index.html', NESTED]) {
        const built = site.page(name, '/any/');
        expect(built.fileAt(built.all('link', { rel: 'manifest' })[0].attributes.href)).toBe('manifest.webmanifest');
        expect(built.scriptFiles).toEqual(['main.js', 'registerSW.js']);
        expect(site.read('sw.js')).toContain(`"${name}"`);
      }
    },
  });
}
