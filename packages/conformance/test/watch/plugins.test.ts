import { rmSync } from 'node:fs';
import {
  attributes,
  check,
  csp,
  env,
  exclude,
  inline,
  integrity,
  manifest,
  preload,
  publicDir,
  tags,
} from '@htmlweave/core/plugins';
import { expect } from 'vitest';
import { serving, shows } from '../../src/dev-server.ts';
import { hashOf, LAZY_LOG, lazyApp, page, svg } from '../../src/plugin-cases.ts';
import { eventually, watching } from '../../src/watch.ts';

watching('hashes follow edits, and a page that is not rendered again keeps its effects', () => {
  const rendered: string[] = [];
  const onPolicy = (policy, name, build) => {
    rendered.push(name);
    build.emitAsset(`${name}.csp`, policy);
  };
  return {
    files: { ...lazyApp, 'src/other.js': 'import "./other.css"; console.log(1)', 'src/other.css': 'p { top: 0 }' },
    entries: { main: './src/main.js', other: './src/other.js' },
    html: { filename: '[name].html', chunks: ['[name]'], plugins: [inline(/\.css$/), integrity(), csp({ onPolicy })] },
    config: { webpacks: (config) => void Object.assign(config.output, { clean: true }) },
    async run(watcher) {
      const expectTrue = (site) => {
        for (const name of site.pages) {
          const built = site.page(name);
          expect(site.read(`${name}.csp`)).toContain(hashOf(built.all('style')[0].text, 'sha256'));
          for (const { attributes, text } of built.all('script')) {
            const hashes = attributes.src ? { [attributes.src]: attributes.integrity } : JSON.parse(text).integrity;
            for (const [url, hash] of Object.entries(hashes)) expect(hash).toBe(hashOf(built.load(url)));
          }
        }
        expect(site.pages).toEqual(['main.html', 'other.html']);
      };
      const edit = async (file, text, output, sign) =>
        expectTrue(await watcher.edit({ [file]: text }, (site) => expect(output(site)).toContain(sign)));

      rendered.length = 0;
      await edit('src/main.css', 'body { color: teal }', (site) => site.read('main.html'), 'teal');
      const scripts = (site) => site.files.map((name) => site.read(name)).join();
      await edit('src/lazy.js', 'export const run = () => console.log("edited")', scripts, 'edited');
      expect(new Set(rendered)).toEqual(new Set(['main.html']));
    },
  };
});

serving('with all eight, a dev server shows a working page', {
  browser: true,
  files: { ...lazyApp, 'src/unwanted.js': 'log = ["unwanted"]' },
  entries: { main: './src/main.js', unwanted: './src/unwanted.js' },
  html: {
    templateContent: page(),
    plugins: [
      inline(),
      integrity(),
      csp(),
      preload(),
      tags({ body: { tagName: 'p', innerHTML: '%WHO%' } }),
      attributes({ 'data-app': 'shop' }),
      exclude('unwanted'),
      env({ WHO: 'world' }),
    ],
  },
  async run(server) {
    const { page, problems } = await server.open();
    await shows(page, 'String(window.log)', String(LAZY_LOG));
    expect(await page.locator('p').textContent()).toBe('world');
    expect(await page.locator('script[data-app=shop]').count()).toBe(1);
    expect(problems).toEqual([]);
  },
});

watching('what afterPages makes stays right while most pages come from the cache', () => {
  const rendered: string[] = [];
  const titles = {
    name: 'titles',
    beforeEmit: ({ outputName }) => void rendered.push(outputName),
    afterPages: ({ pages }, build) =>
      build.emitAsset('titles.txt', pages.map(({ html }) => /<h1>(\w+)/.exec(html)[1]).join()),
  };
  return {
    files: {
      'a.html': page('', '<h1>A</h1>\n<a href="notes/a.txt"></a>'),
      'b.html': page('', '<h1>B</h1><img src="/logo.svg">'),
      'static/notes/a.txt': 'first',
      'static/logo.svg': svg(1),
    },
    html: {
      sources: false,
      plugins: [titles, publicDir('static'), manifest(), check()],
      pages: [
        { filename: 'a.html', template: 'a.html' },
        { filename: 'b.html', template: 'b.html', plugins: [inline({ include: [], assets: true })] },
      ],
    },
    async run(watcher) {
      const { project } = watcher;
      rendered.length = 0;
      const edited = await watcher.edit({ 'b.html': page('', '<h1>New</h1><img src="/logo.svg">') }, (site) =>
        expect(site.read('titles.txt')).toBe('A,New'),
      );
      expect(JSON.parse(edited.read('pages.json'))['a.html'].js).toEqual(edited.page('a.html').scripts);
      await watcher.edit({ 'static/logo.svg': svg(2) }, (site) => {
        expect(site.read('logo.svg')).toBe(svg(2));
        expect(site.read('b.html')).toContain(btoa(svg(2)));
      });
      await watcher.edit(
        () => rmSync(project.path('static/notes/a.txt'), { force: true }),
        (site) => expect(site.errors.join()).toContain('a.html:2: "notes/a.txt" leads to'),
      );
      await watcher.edit({ 'static/notes/a.txt': 'again', 'static/new.txt': 'new' }, (site) =>
        expect([site.errors, site.read('notes/a.txt'), site.read('new.txt')]).toEqual([[], 'again', 'new']),
      );
      await watcher.edit(
        () => rmSync(project.path('static/new.txt'), { force: true }),
        (site) => expect(site.files).not.toContain('new.txt'),
      );
      expect(new Set(rendered)).toEqual(new Set(['b.html']));
    },
  };
});

watching('a page with a hash in its query survives an edit', {
  files: { 'page.html': '<title>one</title>' },
  html: { template: 'page.html', filename: 'index.html?v=[contenthash]' },
  async run(watcher) {
    for (const title of ['two', 'one'])
      await watcher.edit({ 'page.html': `<title>${title}</title>` }, (site) => expect(site.page().title).toBe(title));
  },
});

serving('a dev server serves and watches the public folder', {
  files: { 'static/a.txt': 'first', 'static/index.html': page('', '<a href="/a.txt"></a>') },
  html: { template: 'static/index.html', plugins: [publicDir('static'), check()] },
  async run(server) {
    const has = (url, text) => eventually(async () => expect((await server.get(url, '*/*')).text).toBe(text));
    await has('/a.txt', 'first');
    expect((await server.get('/')).text).toContain('main.js');
    await server.edit({ 'static/a.txt': 'second' }, () => has('/a.txt', 'second'));
    await server.edit({ 'static/b/new.txt': 'new' }, () => has('/b/new.txt', 'new'));
  },
});
