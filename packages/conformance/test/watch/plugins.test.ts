import { attributes, csp, env, exclude, inline, integrity, preload, tags } from '@htmlweave/core/plugins';
import { expect } from 'vitest';
import { serving, shows } from '../../src/dev-server.ts';
import { hashOf, LAZY_LOG, lazyApp, page } from '../../src/plugin-cases.ts';
import { watching } from '../../src/watch.ts';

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
