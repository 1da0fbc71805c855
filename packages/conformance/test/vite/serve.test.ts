import { readFileSync } from 'node:fs';
import { createServer, get } from 'node:http';
import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { describe, expect, onTestFinished, test } from 'vitest';
import { build } from '../../src/build.ts';
import { SELECTED } from '../../src/conformance.ts';
import { devServer, previewServer, type ServeCase, serving, shows } from '../../src/dev-server.ts';
import { Project } from '../../src/project.ts';
import { has } from '../../src/versions.ts';
import { eventually } from '../../src/watch.ts';

const vite = (name: string, given: ServeCase | (() => ServeCase)) =>
  serving(name, () => ({ on: ['vite'], ...(typeof given === 'function' ? given() : given) }));
const set = (values) => ({ vite: (config) => Object.assign(config, values) });
const page = (body = '', title = '<%= page.title %>') =>
  `<!DOCTYPE html><html><head><title>${title}</title></head><body>${body}</body></html>`;
const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="3"/>';
const mark = (name: string) => `document.body.dataset.${name} = Number(document.body.dataset.${name} ?? 0) + 1;`;
const PAGES = [
  { title: 'Home' },
  { title: 'Admin', filename: 'admin/index.html' },
  { title: 'About', filename: 'about.html' },
  { title: 'Odd', filename: 'a b/ü+@.html' },
];

describe.runIf(SELECTED.includes('vite'))('routes are alike in dev and preview', () => {
  const EXACT = { '': 'Home', 'index.html?x=/a': 'Home', admin: 'Admin', 'admin/': 'Admin', 'admin?x': 'Admin' };
  const NAMED = { about: 'About', 'about.html': 'About', 'a%20b/%C3%BC+%40.html': 'Odd' };
  const DEEP = { 'admin/users/7': 'Admin', 'admin/v1.2': 'Admin', 'about/us': 'About', administrator: 'Home' };
  const NOT_PAGES = { 'src/page.html': 'Home', 'admin/..%2F..%2Fsrc/page.html': 'Home' };

  test.for([
    ['spa', '/'],
    ['spa', '/app/'],
    ['mpa', '/'],
  ])('%s under %s', async ([appType, base]) => {
    const project = new Project({ 'src/main.js': 'console.log(1)', 'src/page.html': page() });
    const spec = { html: { template: 'src/page.html', pages: PAGES }, config: set({ appType, base }) };
    expect((await build('vite', project, spec)).errors).toEqual([]);
    const servers = [await devServer('vite', project, spec), await previewServer(project, spec)];
    for (const server of servers) {
      for (const [url, title] of Object.entries({ ...EXACT, ...NAMED }))
        expect((await server.get(base + url)).title, url).toBe(title);
      for (const [url, title] of Object.entries({ ...DEEP, ...NOT_PAGES })) {
        // What no page answers is left to Vite.
        const isVites = appType === 'mpa' && url.includes('..') && server === servers[1];
        if (isVites && !has('vite', 'a preview that keeps to its folder')) continue;
        const reply = await server.get(base + url);
        expect(appType === 'spa' ? reply.title : reply.status, url).toBe(appType === 'spa' ? title : 404);
      }
      expect((await server.get(`${base}admin/data`, 'application/json')).status).toBe(404);
      expect((await fetch(`${server.origin}${base}admin/x`, { method: 'POST' })).status).toBe(404);
    }
  });
});

vite('appType custom leaves HTML to the user', {
  config: set({ appType: 'custom' }),
  run: async (server) => expect((await server.get('/')).status).toBe(404),
});

test.runIf(SELECTED.includes('vite'))('a proxy answers a request that accepts HTML', async () => {
  const backend = createServer((request, response) => response.end(`backend ${request.url}`));
  await new Promise<void>((resolve) => backend.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void backend.close());
  const proxy = { '/api': `http://127.0.0.1:${backend.address().port}` };
  const project = new Project({ 'src/main.js': '', 'public/plain.html': 'plain' });
  const server = await devServer('vite', project, { config: set({ server: { proxy } }) });
  expect((await server.get('/api/users')).text).toBe('backend /api/users');
  expect((await server.get('/plain.html')).text).toBe('plain');
  expect((await server.get('/other')).title).toBe('App');
});

vite('every page, script and asset loads under a base', {
  browser: true,
  files: {
    'src/main.js': mark('main'),
    'src/@scope/a+b.ts': `const n: number = 1; ${mark('typed')}`,
    'src/inline.js': mark('inline'),
    'src/classic.js': 'var classic = 1;',
    'src/a.css': 'body { color: rgb(1, 2, 3) }',
    'src/logo.svg': svg,
    'src/icon.svg': svg,
    'public/pub.svg': svg,
    'src/page.html': page(`<link rel="stylesheet" href="./a.css"><a href="<%= page.files.publicPath %>x">x</a>
      <img src="./logo.svg"><img srcset="./logo.svg 1x, /pub.svg 2x"><img src="/pub.svg?v=1#top">
      <img src="%BASE_URL%pub.svg"><img src="<%= require('./logo.svg') %>">
      <p style="background: url(./logo.svg)">p</p><style>a { background: url(./logo.svg) }</style>
      <script src="./classic.js"></script><script type="module" src="./@scope/a+b.ts"></script>
      <script type="module">import './inline.js';</script>`),
  },
  html: { template: 'src/page.html', favicon: 'src/icon.svg', pages: PAGES },
  config: set({ base: '/app/' }),
  async run(server) {
    for (const url of ['/app/', '/app/admin/users/7', '/app/a%20b/%C3%BC+@.html']) {
      const { page, problems } = await server.open(url);
      expect(await page.evaluate('({ ...document.body.dataset })')).toEqual({ main: '1', typed: '1', inline: '1' });
      expect(await page.evaluate('[...document.images].filter((image) => image.naturalWidth).length')).toBe(5);
      expect(await page.evaluate('[classic, getComputedStyle(document.body).color]')).toEqual([1, 'rgb(1, 2, 3)']);
      expect(await page.getAttribute('a', 'href')).toBe('/app/x');
      expect(await page.content()).toContain('"/app/pub.svg?v=1#top"');
      expect(await page.content()).not.toContain('/app/app/');
      const icon = await server.get(await page.getAttribute('link[rel=icon]', 'href'), 'image/*');
      expect([icon.text, icon.headers.get('content-type')]).toEqual([svg, 'image/svg+xml']);
      expect(problems).toEqual([]);
    }
    expect(server.logs).toEqual([]);
  },
});

vite('an entry that the template names too gets one tag, the template’s', {
  files: {
    'src/other.js': '',
    'src/theme.css': 'p {}',
    'src/page.html': page(
      '<link rel="stylesheet" href="./theme.css"><script type="module" id="own" src="/src/main.js"></script>',
    ),
  },
  entries: { main: './src/main.js', other: './src/other.js', theme: './src/theme.css' },
  html: { template: 'src/page.html' },
  async run(server) {
    const { text } = await server.get('/');
    expect(text.match(/\/src\/\w+\.\w+/g)).toEqual(['/src/other.js', '/src/theme.css', '/src/main.js']);
    expect(text).toContain('id="own"');
  },
});

vite('options about the built site do not break the served one', {
  files: { 'src/admin.js': '', 'src/theme.css': 'p {}' },
  entries: { main: './src/main.js', admin: './src/admin.js', theme: './src/theme.css' },
  html: {
    filename: '[name].[contenthash:8].html',
    chunks: ['[name]'],
    publicPath: 'https://cdn.test/',
    hash: true,
    scriptLoading: 'defer',
  },
  async run(server) {
    const { text } = await server.get('/admin.html');
    expect(text).toContain('<script defer src="/src/admin.js" type="module">');
    expect(text).not.toContain('main.js');
    expect((await server.get('/theme')).text).toContain('<link href="/src/theme.css" rel="stylesheet">');
  },
});

vite('a template is never served as it is, and the user’s own HTML files are', {
  files: {
    'index.html': page(),
    'public/shell.html': page(),
    'feed.xml': '<feed><%= 1 + 1 %></feed>',
    'docs/index.html': page('', 'Docs'),
  },
  html: [
    { template: 'index.html', filename: 'app.html', title: 'One' },
    { template: 'public/shell.html', filename: 'shell.html', title: 'Two' },
    { template: 'feed.xml', filename: 'feed.xml', inject: false },
  ],
  async run(server) {
    expect((await server.get('/app.html')).title).toBe('One');
    expect((await server.get('/shell.html')).title).toBe('Two');
    for (const url of ['/', '/index.html', `/@fs${server.project.path('index.html')}`])
      expect((await server.get(url)).status, url).toBe(404);
    for (const url of ['/docs/', '/docs/deep']) expect((await server.get(url)).title).toBe('Docs');
    const feed = await server.get('/feed.xml');
    expect([feed.text, feed.headers.get('content-type')]).toEqual(['<feed>2</feed>', 'text/xml']);
  },
});

vite('src/index.ejs takes effect when it appears, and is not served as it is', {
  browser: true,
  async run(server) {
    const { page: tab } = await server.open();
    await server.edit({ 'src/index.ejs': page('', '<%= 1 + 1 %>') }, () => shows(tab, 'document.title', '2'));
    for (const url of ['/src/index.ejs', `/@fs${server.project.path('src/index.ejs')}`])
      for (const accept of ['*/*', 'text/plain']) expect((await server.get(url, accept)).text, url).not.toContain('<%');
  },
});

vite('a page whose entry is missing shows the fault, and the others work', {
  files: { 'src/admin.html': page() },
  entries: false,
  html: {
    pages: [
      { entry: './src/main.js', title: 'Home' },
      { entry: './src/gone.js', filename: 'admin/index.html', template: 'src/admin.html' },
    ],
  },
  async run(server) {
    for (const url of ['/', '/deep/link']) expect((await server.get(url)).title, url).toBe('Home');
    for (const url of ['/admin/', '/admin/users/7']) expect((await server.get(url)).text, url).toContain('gone.js');
    expect((await server.get('/src/admin.html', '*/*')).text).not.toContain('<%');
    expect(server.logs.join()).toContain('gone.js');
  },
});

vite('the favicon is behind Vite’s check of the Host header', {
  files: { 'src/icon.svg': svg },
  html: { favicon: 'src/icon.svg' },
  async run(server) {
    // fetch() cannot set that header.
    const statusOf = (url: string, host: string) =>
      new Promise((resolve, reject) =>
        get(server.origin + url, { headers: { host } }, (reply) => resolve(reply.resume().statusCode)).on(
          'error',
          reject,
        ),
      );
    expect(await statusOf('/icon.svg', 'localhost')).toBe(200);
    // The first releases of Vite 6 check no host.
    expect(await statusOf('/icon.svg', 'other.test')).toBe(await statusOf('/src/main.js', 'other.test'));
  },
});

vite('hooks run as in a build, and what they emit is served', () => {
  const calls: string[] = [];
  const hook = (order) => ({
    name: `hook-${order}`,
    transformIndexHtml: { order, handler: (_, { path }) => void calls.push(`${order} ${path}`) },
  });
  const plugin = {
    name: 'extra',
    afterTemplateExecution(data, build) {
      calls.push('template');
      build.emitAsset('extra/x.js', 'export {}');
      data.headTags.push({ tagName: 'script', attributes: { type: 'module', src: build.page.urlOf('extra/x.js') } });
    },
    beforeEmit: () => void calls.push('emit'),
  };
  return {
    files: { '.env': 'VITE_NAME=Weave' },
    html: { title: '%VITE_NAME%', filename: 'admin/index.html', plugins: [plugin] },
    config: {
      vite(config) {
        config.plugins.push(hook('post'), hook('pre'));
        Object.assign(config, { base: '/app/', html: { cspNonce: 'N' }, server: { headers: { 'x-own': 'yes' } } });
      },
    },
    async run(server) {
      const asset = await server.get('/app/extra/x.js', '*/*');
      expect([asset.text.split('\n')[0], asset.headers.get('content-type')]).toEqual(['export {}', 'text/javascript']);
      calls.length = 0;
      const { title, text, headers } = await server.get('/app/admin/');
      expect(calls).toEqual(['pre /admin/index.html', 'template', 'post /admin/index.html', 'emit']);
      expect([title, headers.get('x-own')]).toEqual(['Weave', 'yes']);
      expect(text).toMatch(/src="\/app\/extra\/x.js"(?: vite-ignore)? +nonce="N"/);
      expect(server.logs).toEqual([]);
    },
  };
});

vite('nothing that server.fs forbids is served', {
  files: {
    'private/icon.svg': 'SECRET',
    'private/logo.svg': 'SECRET',
    'private/entry.js': '"SECRET"',
    'src/key.pem': 'SECRET',
    'src/page.html': page('<img src="../private/logo.svg"><embed src="./key.pem">'),
  },
  entries: false,
  html: { template: 'src/page.html', favicon: 'private/icon.svg', entry: './private/entry.js' },
  config: { vite: (config, project) => Object.assign(config, { server: { fs: { allow: [project.path('src')] } } }) },
  async run(server) {
    const { text } = await server.get('/');
    const urls = [...text.matchAll(/(?:src|href)="(.*?)"/g)].map(([, url]) => url).filter((url) => !/@vite/.test(url));
    expect(urls).toHaveLength(4);
    for (const url of [...urls, '/private/logo.svg', '/private/entry.js', '/src/key.pem']) {
      const reply = await server.get(url, '*/*');
      expect([reply.status, reply.text.includes('SECRET')], url).toEqual([403, false]);
    }
    expect(server.logs.join()).toContain('add its folder to server.fs.allow');
  },
});

vite('a template and an entry outside the root are served and followed', {
  browser: true,
  files: { 'app/src/x.js': '', 'src/main.js': mark('main'), 'src/page.html': page('', 'Before') },
  entries: false,
  html: { template: '../src/page.html', entry: '../src/main.js' },
  config: { vite: (config, project) => Object.assign(config, { root: project.path('app') }) },
  async run(server) {
    const { page: tab } = await server.open();
    await shows(tab, 'document.body.dataset.main', '1');
    await server.edit({ 'src/page.html': page('', 'After') }, () => shows(tab, 'document.title', 'After'));
  },
});

vite('of 1,000 pages, only the one that is asked for is rendered', () => {
  const rendered: string[] = [];
  const templateContent = ({ page: { title } }) => page('', String(rendered.push(title) && title));
  return {
    html: {
      templateContent,
      pages: Array.from({ length: 1000 }, (_, n) => ({ title: `P${n}`, filename: `${n}.html` })),
    },
    async run(server) {
      expect((await server.get('/777')).title).toBe('P777');
      expect(rendered).toEqual(['P777']);
    },
  };
});

vite('a fault in the list of pages shows in the overlay, until it is mended', {
  browser: true,
  files: { 'src/pages.json': '[{ "title": "Bad", "inject": "nowhere" }]' },
  html: (project) => ({
    async pages({ watch }) {
      watch('src/pages.json');
      return JSON.parse((await import('node:fs')).readFileSync(project.path('src/pages.json'), 'utf8'));
    },
  }),
  async run(server) {
    const { page } = await server.open();
    await page.locator('vite-error-overlay').getByText('inject is "nowhere"').first().waitFor();
    await server.edit({ 'src/pages.json': '[{ "title": "Good" }, { "filename": "new.html", "title": "New" }]' }, () =>
      shows(page, 'document.title', 'Good'),
    );
    expect((await server.get('/new.html')).title).toBe('New');
    await server.edit({ 'src/pages.json': '[{ "title": "Alone" }]' }, () =>
      eventually(async () => expect((await server.get('/new.html')).title).toBe('Alone')),
    );
  },
});

const counter = (label: string) =>
  `import { useState } from 'react';
  export function Counter() {
    const [count, setCount] = useState(0);
    return <button onClick={() => setCount(count + 1)}>${label} {count}</button>;
  }`;

vite('React refresh keeps state on a nested page, with dependencies found before the first request', {
  browser: true,
  files: {
    'src/Counter.jsx': counter('Before'),
    'src/[app].jsx': `import { createRoot } from 'react-dom/client'; import { Counter } from './Counter.jsx';
      createRoot(document.querySelector('main')).render(<Counter />);`,
    'src/written.js': 'import "lodash/kebabCase";',
    'src/page.html': page('<main></main><script type="module" src="./written.js"></script>'),
  },
  entries: false,
  html: { template: 'src/page.html', filename: 'admin/index.html', entry: './src/[app].jsx' },
  // The cache is not in node_modules here, and plugin-react 5 would put all of React through Babel.
  config: { vite: (config) => Object.assign(config, { base: '/app/' }).plugins.push(react({ exclude: /\/deps\// })) },
  async run(server) {
    const metadata = await eventually(() => readFileSync(server.project.path('.vite/deps/_metadata.json'), 'utf8'));
    expect(Object.keys(JSON.parse(metadata).optimized)).toEqual(
      expect.arrayContaining(['react-dom/client', 'lodash/kebabCase']),
    );
    const { page, problems } = await server.open('/app/admin/users/7');
    await page.getByText('Before 0').click();
    await server.edit({ 'src/Counter.jsx': counter('After') }, () => page.getByText('After 1').waitFor());
    expect(problems).toEqual([]);
  },
});

vite('vite-plugin-pwa links its manifest while serving', {
  config: { vite: (config) => config.plugins.push(VitePWA({ devOptions: { enabled: true } })) },
  async run(server) {
    expect((await server.get('/')).text).toContain('<link rel="manifest" href="/manifest.webmanifest">');
    expect(JSON.parse((await server.get('/manifest.webmanifest', '*/*')).text)).toHaveProperty('start_url');
  },
});

vite('a style element may import a stylesheet under a base', {
  files: { 'src/a.css': '.imported { top: 0 }', 'src/page.html': page('<style>@import "./a.css";</style>') },
  html: { template: 'src/page.html' },
  config: set({ base: '/app/' }),
  async run(server) {
    const [, url] = /<link[^>]* href="(.*?)"/.exec((await server.get('/app/')).text);
    expect((await server.get(url, 'text/css')).text).toContain('.imported');
  },
});

const hot = (word: string) => `document.body.dataset.word = "${word}"; import.meta.hot.accept();`;
vite('a module in a folder that pages watches is a hot update, unless it changes the pages', {
  browser: true,
  files: { 'src/main.js': hot('one') },
  html: (project) => ({
    pages({ watch }) {
      watch('src');
      return [{ title: readFileSync(project.path('src/main.js'), 'utf8').includes('three') ? 'New' : 'Old' }];
    },
  }),
  async run(server) {
    const { page } = await server.open();
    await page.evaluate('window.kept = true');
    for (const word of ['two', 'again'])
      await server.edit({ 'src/main.js': hot(word) }, () => shows(page, 'document.body.dataset.word', word));
    expect(await page.evaluate('window.kept')).toBe(true);
    await server.edit({ 'src/main.js': hot('three') }, () => shows(page, 'document.title', 'New'));
  },
});
