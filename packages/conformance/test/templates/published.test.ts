import { createRequire } from 'node:module';
import { expect } from 'vitest';
import { conformance } from '../../src/conformance.ts';
import { expectLog, inFolders, LAZY_LOG, lazyApp, logs, moduleOutput } from '../../src/plugin-cases.ts';

const require = createRequire(import.meta.url);
const pug = { template: require('html-webpack-template-pug'), inject: false };
const ejs = { template: require('html-webpack-template'), inject: false };
const withModules = {
  ...inFolders,
  webpacks(config) {
    inFolders.webpacks(config);
    moduleOutput(config);
  },
};

conformance('html-webpack-template-pug takes its options, and its page runs', {
  browser: true,
  files: lazyApp,
  config: inFolders,
  html: {
    ...pug,
    title: 'Pug',
    appMountId: ['one', 'two'],
    mobile: true,
    injectExtras: {
      head: [{ tag: 'meta', name: 'description', content: 'D' }],
      body: [{ tag: 'noscript', innerHTML: 'N' }],
    },
  },
  async check(site) {
    const page = site.page();
    expect(page.title).toBe('Pug');
    expect(page.all('div').map(({ attributes }) => attributes.id)).toEqual(['one', 'two']);
    expect(page.all('meta').flatMap(({ attributes }) => attributes.name ?? [])).toEqual(['viewport', 'description']);
    expect(page.all('noscript')).toMatchObject([{ text: 'N', parent: 'body' }]);
    await expectLog(site, LAZY_LOG);
  },
});

conformance('html-webpack-template-pug inlines a module, which still finds its lazy chunk', {
  needs: 'lazy chunks in module output',
  browser: true,
  files: lazyApp,
  config: withModules,
  html: { ...pug, inline: 'main', filename: 'deep/index.html' },
  async check(site) {
    const page = site.page('deep/index.html');
    expect([...page.scripts, ...page.styles]).toEqual([]);
    await expectLog(site, LAZY_LOG, 'deep/index.html');
  },
});

const withStyleEntry = {
  files: { 'src/app.js': logs('"app"'), 'src/style.css': 'p { color: red }' },
  entries: { app: './src/app.js', style: './src/style.css' },
};

conformance("html-webpack-template-pug leaves out a stylesheet's script, and inlines only CSS", {
  ...withStyleEntry,
  html: {
    ...pug,
    pages: [
      { filename: 'a.html', excludeJSWithCSS: true },
      { filename: 'b.html', excludeJSChunks: 'style' },
      { filename: 'c.html', excludeJSChunks: ['style'], inline: ['style:css'] },
    ],
  },
  check(site) {
    for (const name of site.pages) expect(site.page(name).scriptFiles).toEqual(['app.js']);
    for (const name of ['a.html', 'b.html']) expect(site.page(name).styleFiles).toEqual(['style.css']);
    expect(site.page('c.html').all('style')[0].text).toContain('red');
  },
});

conformance("a template extends html-webpack-template-pug's layout, or uses its mixins", {
  ...withStyleEntry,
  files: {
    ...withStyleEntry.files,
    'a.pug': 'extends ~html-webpack-template-pug/layout.pug\nblock content\n  +appMount("root")(class="x")',
    'b.pug': `include ~html-webpack-template-pug/mixins.pug\n+inlineChunk('style', 'css')\n+injectChunk('app', 'js')`,
  },
  html: {
    inject: false,
    excludeJSChunks: 'style',
    pages: [{ template: 'a.pug' }, { template: 'b.pug', filename: 'b.html' }],
  },
  check(site) {
    expect(site.page().all('div', { id: 'root', class: 'x' })).toHaveLength(1);
    expect(site.page('b.html').all('style')[0].text).toContain('red');
    for (const name of site.pages) expect(site.page(name).scriptFiles).toEqual(['app.js']);
  },
});

conformance('html-webpack-template takes its options, and its page runs as a module', {
  needs: 'lazy chunks in module output',
  browser: true,
  files: lazyApp,
  config: withModules,
  html: { ...ejs, appMountId: 'app', mobile: true, lang: 'fr', meta: [{ name: 'a', content: 'b' }], window: { n: 1 } },
  async check(site) {
    const page = site.page();
    expect(page.all('div', { id: 'app' })).toHaveLength(1);
    expect(page.all('html', { lang: 'fr' })).toHaveLength(1);
    expect(page.all('meta').flatMap(({ attributes }) => attributes.name ?? [])).toEqual(['a', 'viewport']);
    expect(page.all('script').map(({ attributes }) => attributes.type)).toEqual(['text/javascript', 'module']);
    await expectLog(site, LAZY_LOG);
  },
});

conformance('both templates load a shared runtime and every entry once', {
  browser: true,
  files: {
    'src/a.js': `import "./shared.js"; ${logs('"a"')}`,
    'src/b.js': `import "./shared.js"; ${logs('"b"')}`,
    'src/shared.js': logs('"shared"'),
    'src/style.css': 'p { color: red }',
  },
  entries: { a: './src/a.js', b: './src/b.js', style: './src/style.css' },
  config: { webpacks: (config) => Object.assign(config.optimization, { runtimeChunk: 'single' }) },
  html: { pages: [pug, { ...ejs, filename: 'b.html' }] },
  async check(site) {
    for (const name of site.pages) {
      expect(site.page(name).scripts).not.toContain('');
      await expectLog(site, ['shared', 'a', 'b'], name);
    }
  },
});

conformance('SystemJS modules get their type, and are never inlined', {
  needs: 'the system format',
  on: ['rollup'],
  config: { rollup: (config) => Object.assign(config.output, { format: 'system' }) },
  html: { pages: [ejs, { ...pug, inline: 'main', filename: 'b.html' }] },
  check(site) {
    for (const name of site.pages)
      expect(site.page(name).all('script', { type: 'systemjs-module', src: 'main.js' })).toMatchObject([{ text: '' }]);
  },
});

conformance('the script tags of a template that does not read files.chunks stay as written', {
  files: { 'a.html': '<script src="<%= page.files.js[0] %>"></script>' },
  html: { template: 'a.html', inject: false, scriptLoading: 'module', publicPath: '/' },
  check: (site) => expect(site.read('index.html')).toBe('<script src="/main.js"></script>'),
});

conformance('a relative URL in injectExtras is the server’s, also with sources', {
  html: { ...pug, sources: true, injectExtras: { body: ['lib/extra.js'] } },
  check: (site) => expect(site.page().scripts).toContain('lib/extra.js'),
});
