/** Popular plugins, as their own docs set them up. */
import { createHash } from 'node:crypto';
import html from '@htmlweave/vite';
import { federation } from '@module-federation/vite';
import preact from '@preact/preset-vite';
import spritemap from '@spiriit/vite-plugin-svg-spritemap';
import tailwind from '@tailwindcss/vite';
import presetMini from '@unocss/preset-mini';
import unocss from '@unocss/vite';
import legacy from '@vitejs/plugin-legacy';
import handlebars from 'vite-plugin-handlebars';
import injectHtml from 'vite-plugin-html-inject';
import { ViteImageOptimizer } from 'vite-plugin-image-optimizer';
import { VitePWA } from 'vite-plugin-pwa';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { sri } from 'vite-plugin-sri3';
import { expect, test } from 'vitest';
import { buildApp, projectOf } from '../harness/app.ts';
import { differential } from '../harness/differential.ts';
import { blue, link, logs, page, script, svg } from '../harness/parts.ts';

// Module Federation turns itself off under a test runner.
process.env.MFE_VITE_NO_TEST_ENV_CHECK = 'true';

const APP = {
  'index.html': page(link('/src/look.css'), `<h1>Hi</h1><img src="/src/logo.svg">${script('/src/main.js')}`),
  'src/look.css': `h1 { color: ${blue(1)} }`,
  'src/logo.svg': svg(2),
  'src/main.js': `${logs('"main"')} import('./lazy.js');`,
  'src/lazy.js': `import './lazy.css'; ${logs('"lazy"')}`,
  'src/lazy.css': 'h1 { margin: 3px }',
};
const RUNS = {
  ready: 'window.log?.includes("lazy")',
  shows: { log: ['main', 'lazy'], has: [{ color: blue(1), margin: '3px' }, { image: 2 }] },
};

differential('UnoCSS finds the classes of the page', {
  files: {
    'index.html': page('', `<p class="m-3px">text</p>${script('/main.js')}`),
    'main.js': 'import "virtual:uno.css";',
  },
  config: () => ({ plugins: [unocss({ configFile: false, presets: [presetMini()] })] }),
  ready: 'getComputedStyle(document.querySelector("p")).margin === "3px"',
  shows: { has: [{ tag: 'p', margin: '3px' }] },
});

differential('Tailwind in a style element', {
  files: {
    'index.html': page(
      '<style>@import "tailwindcss/utilities" source(none); @source "./index.html"; b { @apply p-[4px] }</style>',
      '<p class="m-[3px]">text <b>bold</b></p>',
    ),
  },
  config: () => ({ plugins: [tailwind()] }),
  shows: {
    has: [
      { tag: 'p', margin: '3px' },
      { tag: 'b', padding: '4px' },
    ],
  },
});

differential('Module Federation starts the host before the page’s script', {
  ways: ['native'],
  files: {
    ...APP,
    'package.json': '{ "name": "host" }',
    'src/main.js': `import { word } from 'shop/word'; ${logs('word')} import('./lazy.js');`,
    'public/shop.js': 'export const init = () => {}; export const get = async () => () => ({ word: "main" });',
  },
  config: () => ({
    plugins: [
      federation({ name: 'host', remotes: { shop: { type: 'module', name: 'shop', entry: '/shop.js' } }, dts: false }),
    ],
  }),
  ready: `${RUNS.ready} && __FEDERATION__.__INSTANCES__.length > 0`,
  shows: RUNS.shows,
  check: (site) => expect(site.page().scripts).toEqual([expect.stringContaining('bootstrap')]),
});

differential('vite-plugin-singlefile, with a link', {
  ...RUNS,
  dev: false,
  files: APP,
  config: () => ({ plugins: [viteSingleFile()] }),
  check: (site) => expect(site.files).toEqual(['index.html']),
});

differential('vite-plugin-singlefile, with links and styles of every kind', {
  ...RUNS,
  dev: false,
  ways: ['native'],
  files: {
    ...APP,
    'src/print.css': 'h1 { margin: 9px }',
    'index.html': page(
      `${link('/src/look.css', ' id="look"')}<style>b { top: 0 }</style>${link('/src/print.css', ' media="print"')}`,
      `<h1>Hi</h1><img src="/src/logo.svg">${script('/src/main.js', ' id="a"')}<script type="module" id="b">window.b = 1</script>`,
    ),
  },
  config: () => ({ plugins: [viteSingleFile()] }),
  check: (site) => expect(site.files).toEqual(['index.html']),
});

test('vite-plugin-singlefile, with a template and an entry', async () => {
  const project = projectOf({ ...APP, 'index.html': page('<title>Own</title>') });
  const plugins = [html({ template: 'index.html', entry: './src/main.js' }), viteSingleFile()];
  const site = await buildApp(project, { plugins });
  expect([site.errors, site.files]).toEqual([[], ['index.html']]);
  expect(site.page().all('script')[0].text).toContain('lazy');
});

const PARTIAL = { 'parts/top.html': `<h1>Hi</h1><img src="/src/logo.svg">${script('/src/main.js')}` };

differential('vite-plugin-handlebars, with references in a partial', {
  ...RUNS,
  files: { ...APP, ...PARTIAL, 'index.html': page(link('{{ look }}'), '{{> top }}') },
  config: (project) => ({
    plugins: [handlebars({ partialDirectory: project.path('parts'), context: { look: '/src/look.css' } })],
  }),
});

differential('vite-plugin-html-inject, with references in a partial', {
  ...RUNS,
  files: { ...APP, ...PARTIAL, 'index.html': page(link('/src/look.css'), '<load src="parts/top.html" />') },
  config: () => ({ plugins: [injectHtml()] }),
});

differential('vite-plugin-sri3', {
  ...RUNS,
  dev: false,
  files: APP,
  config: () => ({ plugins: [sri()] }),
  check(site) {
    const built = site.page();
    for (const { attributes } of [...built.all('script'), ...built.all('link')]) {
      const hash = createHash('sha384').update(built.load(attributes.src ?? attributes.href));
      expect(attributes.integrity).toBe(`sha384-${hash.digest('base64')}`);
    }
  },
});

differential('vite-plugin-image-optimizer', {
  ...RUNS,
  dev: false,
  files: { ...APP, 'src/logo.svg': svg(2).replace('/>', '><!-- waste --><path d="M0 0h1v1z"/></svg>') },
  config: () => ({ build: { assetsInlineLimit: 0 }, plugins: [ViteImageOptimizer({ logStats: false })] }),
  check: (site) => expect(site.page().load(site.page().all('img')[0].attributes.src)).not.toContain('waste'),
});

differential('@spiriit/vite-plugin-svg-spritemap', {
  files: {
    'index.html': page('', `<svg><use href="/__spritemap#sprite-star"></use></svg>${script('/main.js')}`),
    'main.js': logs('"main"'),
    'icons/star.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path d="M0 0h9v9z"/></svg>',
  },
  ways: ['native'],
  config: (project) => ({ plugins: [spritemap(project.path('icons/*.svg'))] }),
  ready: 'document.querySelector("use").getBBox().width > 0',
  shows: { log: ['main'] },
});

differential('Preact’s prerender', {
  ways: ['native'],
  dev: false,
  files: {
    'package.json': '{ "type": "module" }',
    'index.html': page('', `<div id="app"></div>${script('/src/index.jsx', ' prerender')}`),
    'src/index.jsx': `import { hydrate } from 'preact';
      import { render } from 'preact-render-to-string';
      const App = ({ url }) => <h1>At {url}</h1>;
      if (typeof window !== 'undefined') { hydrate(<App url="/" />, document.querySelector('#app')); ${logs('"hydrated"')} }
      export async function prerender({ url }) {
        return { html: render(<App url={url} />), links: new Set(['/about']) };
      }`,
  },
  config: () => ({ plugins: [preact({ prerender: { enabled: true, renderTarget: '#app' } })] }),
  shows: { text: 'At /', log: ['hydrated'] },
  check(site) {
    expect(site.pages.map((name) => site.page(name).all('h1')[0].text)).toEqual(['At /about', 'At /']);
  },
});

differential('@vitejs/plugin-legacy, in an old browser', {
  ...RUNS,
  dev: false,
  files: APP,
  config: () => ({ base: './', plugins: [legacy({ polyfills: false, renderModernChunks: false })] }),
});

differential('vite-plugin-pwa', {
  ...RUNS,
  dev: false,
  files: APP,
  config: () => ({ plugins: [VitePWA({ injectRegister: false, workbox: { mode: 'development' } })] }),
  check(site) {
    const revision = createHash('md5').update(site.bytes('index.html')).digest('hex');
    expect(site.read('sw.js')).toContain(revision);
    expect(site.page().all('link', { rel: 'manifest' })).toHaveLength(1);
  },
});
