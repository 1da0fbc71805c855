import Html from '@htmlweave/webpack';
import { rollup, watch } from 'rollup';
import { expect, onTestFinished, test } from 'vitest';
import { open } from '../../conformance/src/browser.ts';
import { configFor } from '../../conformance/src/configs.ts';
import { type Case, SELECTED } from '../../conformance/src/conformance.ts';
import { readFolder } from '../../conformance/src/project.ts';
import { addOnCase, create, load, project } from '../src/harness.ts';
import { PUBLISHED } from '../src/published.js';

const hostCase = (name: string, spec: Case) => addOnCase(name, { on: ['rollup', 'vite', 'esbuild'], ...spec });
const output = (options: object) => ({
  rollup: (config) => Object.assign(config.output, options),
  vite: (config) => Object.assign(config.build.rollupOptions.output, options),
});
const inFolder = {
  ...output({ entryFileNames: 'assets/[name]-[hash].js', chunkFileNames: 'assets/[name]-[hash].js' }),
  esbuild: (config) =>
    Object.assign(config, { entryNames: 'assets/[name]-[hash]', chunkNames: 'assets/[name]-[hash]' }),
};

/** Opens a page, and waits for its scripts to set the title. */
async function runs(site, title: string, name?: string) {
  const { page, problems } = await open(site.project.dist, name);
  await expect.poll(async () => problems[0] ?? (await page.title()), { timeout: 20_000 }).toBe(title);
  expect(problems).toEqual([]);
  return page;
}

const split = {
  entries: { main: './src/main.js', other: './src/other.js' },
  files: {
    'src/main.js':
      'import { word } from "./shared.js"; import("./lazy.js").then(({ end }) => { document.title = word() + end; });',
    'src/other.js': 'import { word } from "./shared.js"; console.log(word());',
    'src/shared.js': 'export const word = () => location.protocol;',
    'src/lazy.js': 'export const end = "lazy";',
  },
};

for (const name of ['html-inline-script-webpack-plugin', 'react-dev-utils/InlineChunkHtmlPlugin']) {
  hostCase(`${name}: an inlined module still reaches its imports`, {
    ...split,
    browser: true,
    config: inFolder,
    html: () => ({ filename: 'shop/index.html', chunks: ['main'], publicPath: '/', plugins: [create(name)] }),
    async check(site) {
      expect(site.page('shop/index.html').scripts).toEqual([]);
      await runs(site, 'http:lazy', 'shop/index.html');
    },
  });

  hostCase(`${name}: an entry that another chunk imports is refused`, {
    needs: 'chunks that import an entry',
    files: {
      'src/main.js': 'import { state } from "./state.js"; state.push(1); import("./lazy.js");',
      'src/lazy.js': 'import { state } from "./state.js"; console.log(state);',
      'src/state.js': 'export const state = [];',
    },
    config: { rollup: (config) => Object.assign(config, { preserveEntrySignatures: false }) },
    html: () => ({ plugins: [create(name)] }),
    fails: [name.replace(/.*\//, ''), 'inlines main.js, which lazy.js imports', 'Use inline() from'],
  });
}

addOnCase('inlining into SystemJS output is refused', {
  needs: 'the system format',
  on: ['rollup'],
  config: output({ format: 'system' }),
  html: () => ({ plugins: [create('html-inline-script-webpack-plugin')] }),
  fails: ['SystemJS loads only files', 'Use inline() from'],
});

addOnCase('inlined CSS still reaches its image, and lazy CSS stays', {
  on: ['vite'],
  browser: true,
  files: {
    'src/main.js': 'import "./main.css"; import("./lazy.js");',
    'src/main.css': 'body { background: url(./dot.svg) }',
    'src/dot.svg': PUBLISHED['favicons-webpack-plugin'].files['logo.svg'],
    'src/lazy.js': 'import "./lazy.css"; document.title = getComputedStyle(document.body).color;',
    'src/lazy.css': 'body { color: rgb(1, 2, 3) }',
  },
  config: {
    vite(config) {
      config.base = './';
      config.build.rollupOptions.output = {};
    },
  },
  html: () => ({ plugins: [create('html-inline-css-webpack-plugin')] }),
  async check(site) {
    expect(site.page().load(/url\("?([^")]+)/.exec(site.page().all('style')[0].text)[1])).toContain('<svg');
    expect(site.files.filter((file) => file.endsWith('.css'))).toEqual([expect.stringContaining('lazy')]);
    await runs(site, 'rgb(1, 2, 3)');
  },
});

const policies = {
  'strict-csp-html-webpack-plugin': () => create('strict-csp-html-webpack-plugin'),
  'csp-html-webpack-plugin, with nonces alone': () => new (load('csp-html-webpack-plugin'))({ 'script-src': [] }),
  'csp-html-webpack-plugin': () => new (load('csp-html-webpack-plugin'))({ 'script-src': ["'strict-dynamic'"] }),
};
for (const [name, make] of Object.entries(policies)) {
  hostCase(`${name}: a strict policy lets shared and lazy chunks load`, {
    ...split,
    browser: true,
    html: () => ({ chunks: ['main'], plugins: [make()] }),
    check: (site) => runs(site, 'http:lazy'),
  });
}

for (const name of ['html-webpack-tags-plugin', 'html-webpack-include-assets-plugin']) {
  hostCase(`${name}: an added script can define globals`, {
    browser: true,
    files: { ...PUBLISHED[name].files, 'src/main.js': 'document.title = window.lib;' },
    html: () => ({ plugins: [create(name)] }),
    check: (site) => runs(site, 'vendor-code'),
  });
}

hostCase('a preloaded chunk is fetched once, from a page in a subfolder', {
  browser: true,
  files: { 'src/main.js': 'import("./lazy.js");', 'src/lazy.js': 'document.title = "lazy";' },
  html: () => ({ filename: 'shop/index.html', plugins: [create('@vue/preload-webpack-plugin')] }),
  async check(site) {
    expect(site.page('shop/index.html').all('link', { rel: 'preload' })).toHaveLength(1);
    const page = await runs(site, 'lazy', 'shop/index.html');
    expect(
      await page.evaluate(
        'performance.getEntriesByType("resource").filter(({ name }) => name.includes("/lazy")).length',
      ),
    ).toBe(1);
  },
});

hostCase('nomodule on an ES module entry is refused', {
  html: () => ({ plugins: [create('webpack-nomodule-plugin')] }),
  fails: ['webpack-nomodule-plugin would break this page', 'Use attributes() from'],
});

hostCase('nomodule on an added script is kept', {
  html: () => ({
    plugins: [
      new (load('html-webpack-tags-plugin'))({ scripts: ['old.js'] }),
      new (load('webpack-nomodule-plugin').WebpackNoModulePlugin)({ filePatterns: ['**/old.js'] }),
    ],
  }),
  check: (site) => expect(site.page().all('script', { nomodule: '' })).toHaveLength(1),
});

hostCase('a chunksConfig that cannot match is refused', {
  config: inFolder,
  html: () => ({ chunksConfig: { async: ['main'] }, plugins: [create('html-webpack-injector')] }),
  fails: ['html-webpack-injector', '"[name].[hash].js"', 'Use attributes() from'],
});

hostCase("webpack's externals are refused", {
  html: () => ({
    plugins: [
      new (load('html-webpack-tags-plugin'))({
        scripts: [{ path: 'r.js', external: { packageName: 'react', variableName: 'React' } }],
      }),
    ],
  }),
  fails: ['html-webpack-tags-plugin cannot run on', '"react"', 'Use tags() from'],
});

const inCompilation = (tap) => (compiler) => compiler.hooks.compilation.tap('Mine', tap);
const reaches = {
  'compiler.hooks.normalModuleFactory': (compiler) => compiler.hooks.normalModuleFactory?.tap('Mine', () => {}),
  'compiler.options.module': (compiler) => compiler.options.module?.rules.push({}),
  'compiler.webpack.DefinePlugin': (compiler) => compiler.webpack.DefinePlugin,
  'compilation.hooks.buildModule': inCompilation((compilation) => compilation.hooks.buildModule),
  'compilation.moduleGraph': inCompilation((compilation) =>
    Html.getHooks(compilation).beforeEmit.tap('Mine', () => void compilation.moduleGraph),
  ),
};
for (const [part, apply] of Object.entries(reaches)) {
  hostCase(`an add-on that uses ${part} is named`, {
    html: { plugins: [{ name: 'mine', apply }] },
    fails: [`the add-on mine failed: it uses ${part}, which exists only on webpack`, 'Use a portable plugin'],
  });
}

test.runIf(SELECTED.includes('rollup'))('outputs that are written at once each get their own files', async () => {
  const made = project({ 'src/main.js': 'export const ran = globalThis.ran = 1;' });
  const config = configFor('rollup', made, { html: { plugins: [create('html-inline-script-webpack-plugin')] } });
  const bundle = await rollup(config);
  await Promise.all(['es', 'iife'].map((format) => bundle.write({ dir: made.path(format), format, name: 'App' })));
  expect(readFolder(made.path('es')).get('index.html').toString()).toMatch(/type="module">.*export/s);
  expect(readFolder(made.path('iife')).get('index.html').toString()).toContain('var App');
});

test.runIf(SELECTED.includes('rollup'))("while watching, an edit to an add-on's file gives a new one", async () => {
  const made = project({ 'logo.svg': '<svg>one</svg>' });
  const plugins = [new (load('favicons-webpack-plugin'))('logo.svg')];
  const watcher = watch(configFor('rollup', made, { html: { plugins } }));
  onTestFinished(() => watcher.close());
  const read = (name: string) => readFolder(made.dist).get(name)?.toString();
  await expect.poll(() => read('assets/favicon.svg'), { timeout: 20_000 }).toContain('one');
  // The watcher starts some time after the files are written, so the edit is repeated until it is seen.
  const edited = () => {
    made.write({ 'logo.svg': '<svg>two</svg>' });
    return read('assets/favicon.svg');
  };
  await expect.poll(edited, { timeout: 20_000, interval: 300 }).toContain('two');
  await expect.poll(() => read('index.html').match(/rel="icon"/g), { timeout: 20_000 }).toHaveLength(1);
});
