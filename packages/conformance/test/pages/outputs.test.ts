/** The shapes that each bundler's output can take. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import html from '@htmlweave/rollup';
import { rollup } from 'rollup';
import { expect, test } from 'vitest';
import { open } from '../../src/browser.ts';
import { conformance, SELECTED } from '../../src/conformance.ts';
import { Project } from '../../src/project.ts';
import { Site } from '../../src/site.ts';

const shared = {
  files: {
    'src/a.js': 'import { say } from "./shared.js"; say("a"); import("./lazy.js").then((lazy) => say(lazy.default));',
    'src/b.js': 'import { say } from "./shared.js"; say("b");',
    'src/shared.js': 'export function say(text) { document.body.append(text + ";"); }',
    'src/lazy.js': 'export default "lazy";',
  },
  entries: { a: './src/a.js', b: './src/b.js' },
};
const split = ({ optimization }) =>
  Object.assign(optimization, { runtimeChunk: 'single', splitChunks: { chunks: 'all', minSize: 0 } });
const moduleOutput = (config) => {
  split(config);
  config.output.module = true;
  config.experiments = { outputModule: true };
};

async function expectText(site, text, name = 'index.html', folder = site.project.dist) {
  const { page, problems } = await open(folder, name);
  await expect.poll(() => page.innerText('body'), { timeout: 20_000 }).toBe(text);
  expect(problems).toEqual([]);
}

conformance('split, runtime and lazy chunks load from a nested page', {
  ...shared,
  browser: true,
  hashed: true,
  mode: 'production',
  config: { webpacks: split },
  html: { filename: 'x/y/index.html', chunks: ['a'] },
  check: (site) => expectText(site, 'a;lazy;', 'x/y/index.html'),
});

conformance('module output gets type="module", and a modulepreload for each static import', {
  needs: 'imports between module chunks',
  ...shared,
  browser: true,
  config: { webpacks: moduleOutput },
  html: { chunks: ['a'] },
  async check(site) {
    const page = site.page();
    const preloads = page.all('link', { rel: 'modulepreload' }).map(({ attributes }) => page.load(attributes.href));
    expect(page.all('script').map(({ attributes }) => [attributes.type, page.fileAt(attributes.src)])).toEqual([
      ['module', 'a.js'],
    ]);
    expect(preloads.filter((code) => code.includes('document.body.append'))).toHaveLength(1);
    await expectText(site, 'a;lazy;');
  },
});

conformance('dependOn leaves the other entry to chunks, and warns if it is absent', {
  ...shared,
  on: ['webpack', 'rspack'],
  browser: true,
  config: { webpacks: ({ entry }) => Object.assign(entry, { a: { import: entry.a, dependOn: 'b' } }) },
  html: { chunksSortMode: 'dependency', pages: [{}, { filename: 'alone.html', chunks: ['a'] }] },
  async check(site) {
    expect(site.page('alone.html').scriptFiles).toEqual(['a.js']);
    expect(site.warnings).toEqual([expect.stringContaining('alone.html: the entry "a" will not run without "b"')]);
    await expectText(site, 'b;a;lazy;');
  },
});

conformance('native CSS is linked', {
  needs: 'native CSS',
  on: ['webpack', 'rspack'],
  files: { 'src/main.js': 'import "./main.css";', 'src/main.css': 'p { color: red }' },
  config: {
    webpacks: (config) =>
      Object.assign(config, {
        plugins: config.plugins.slice(1),
        experiments: { css: true },
        module: { rules: [{ test: /\.css$/, type: 'css' }] },
      }),
  },
  check: (site) => expect(site.page().loadStyles()).toEqual([expect.stringContaining('red')]),
});

conformance('hot updates, source maps and development files get no tag', {
  on: ['webpack', 'rspack'],
  config: {
    webpacks(config) {
      config.devtool = 'source-map';
      config.plugins.push(({ hooks, webpack }) =>
        hooks.thisCompilation.tap('mark', (compilation) =>
          compilation.hooks.processAssets.tap('mark', () => {
            compilation.updateAsset('hot.js', new webpack.sources.RawSource(''), { hotModuleReplacement: true });
            compilation.updateAsset('dev.js', new webpack.sources.RawSource(''), { development: true });
          }),
        ),
      );
    },
  },
  entries: { main: './src/main.js', hot: './src/main.js', dev: './src/main.js' },
  check: (site) => expect(site.page().scripts).toEqual(['main.js']),
});

for (const format of ['iife', 'umd']) {
  conformance(`Rollup's ${format} format is deferred, with output.file and entry`, {
    ...shared,
    on: ['rollup'],
    browser: true,
    entries: false,
    html: { entry: './src/b.js' },
    config: { rollup: (config, { dist }) => Object.assign(config, { output: { file: `${dist}/bundle.js`, format } }) },
    async check(site) {
      expect(site.page().all('script')[0].attributes).toEqual({ defer: '', src: 'bundle.js' });
      await expectText(site, 'b;');
    },
  });
}

conformance("Rollup's system format loads through SystemJS", {
  needs: 'the system format',
  ...shared,
  on: ['rollup'],
  browser: true,
  html: {
    chunks: ['a'],
    templateContent: () =>
      `<head><script>${readFileSync(createRequire(import.meta.url).resolve('systemjs/dist/s.min.js'), 'utf8')}</script></head><body></body>`,
  },
  config: { rollup: ({ output }) => Object.assign(output, { format: 'system' }) },
  async check(site) {
    expect(site.page().all('script')[1].attributes).toEqual({ type: 'systemjs-module', src: 'a.js' });
    await expectText(site, 'a;lazy;');
  },
});

const outputs = (second: string) => ({
  rollup: (config, { dist }) =>
    Object.assign(config, {
      output: [
        { dir: `${dist}/es`, format: 'es' },
        { dir: `${dist}/${second}`, format: 'iife', entryFileNames: 'old.js' },
      ],
    }),
});

conformance('each of several Rollup outputs gets its own page', {
  on: ['rollup'],
  config: outputs('iife'),
  check: (site) =>
    expect(site.pages.map((name) => site.page(name).all('script')[0].attributes)).toEqual([
      { type: 'module', src: 'main.js' },
      { defer: '', src: 'old.js' },
    ]),
});

conformance('two Rollup outputs may not write one page', {
  on: ['rollup'],
  config: outputs('es'),
  fails: ['index.html', '"es" and "iife"', "one output's plugins"],
});

conformance("the plugin works in a Rollup output's plugins", {
  on: ['rollup'],
  config: { rollup: ({ output, plugins }) => Object.assign(output, { plugins: [plugins.pop()] }) },
  check: (site) => expect(site.page().scriptFiles).toEqual(['main.js']),
});

conformance('a Rollup format that browsers cannot run gets a warning', {
  on: ['rollup'],
  config: { rollup: ({ output }) => Object.assign(output, { format: 'cjs' }) },
  check: (site) => expect(site.warnings).toEqual([expect.stringContaining('cannot run "cjs"')]),
});

conformance('unnamed inputs keep their order, and chunks that plugins emit get no tag', {
  on: ['rollup', 'vite'],
  files: {
    'z/index.js': 'console.log("z")',
    'a/index.js': 'console.log("a")',
    'src/worker.js': 'console.log("worker")',
  },
  config: Object.fromEntries(
    ['rollup', 'vite'].map((bundler) => [
      bundler,
      (config, project) => {
        (config.build?.rollupOptions ?? config).input = ['z/index.js', 'src/main.js', 'a/index.js'].map((name) =>
          project.path(name),
        );
        config.plugins.push({
          name: 'worker',
          buildStart() {
            this.emitFile({ type: 'chunk', id: project.path('src/worker.js') });
          },
        });
      },
    ]),
  ),
  check: (site) =>
    expect(
      site
        .page()
        .loadScripts()
        .map((code) => /log\("(\w+)/.exec(code)[1]),
    ).toEqual(['z', 'main', 'a']),
});

conformance('on Rollup, CSS belongs to the entry that it is named after, or else to every page', {
  ...shared,
  on: ['rollup'],
  config: {
    rollup: ({ plugins }) =>
      plugins.push({
        name: 'css',
        generateBundle() {
          this.emitFile({ type: 'asset', name: 'a.css', source: 'of a' });
          this.emitFile({ type: 'asset', fileName: 'css/b.3fa94c1d.css', source: 'of b' });
          this.emitFile({ type: 'asset', name: 'a-theme.css', source: 'of all' });
        },
      }),
  },
  html: [
    { filename: '[name].html', chunks: ['[name]'] },
    { filename: 'none.html', chunks: [] },
  ],
  check: (site) =>
    expect(site.pages.map((name) => site.page(name).loadStyles())).toEqual([
      ['of all', 'of a'],
      ['of all', 'of b'],
      ['of all'],
    ]),
});

test.runIf(SELECTED.includes('rollup'))(
  "Rollup's generate() returns the page and writes nothing, or throws",
  async () => {
    const project = new Project({ 'main.js': 'console.log(1)' });
    const generate = async (options) =>
      (await rollup({ input: 'main.js', plugins: [[Promise.resolve(html(options))]] })).generate({ dir: 'dist' });
    expect((await generate({})).output.map(({ fileName }) => fileName)).toEqual(['main.js', 'index.html']);
    await expect(generate({ template: 'gone.html' })).rejects.toThrow('gone.html');
    expect(new Site('rollup', project, { errors: [], warnings: [] }).files).toEqual([]);
  },
);

conformance('a chunk that another plugin renames in place keeps its tag', {
  on: ['rollup'],
  config: {
    rollup: ({ plugins }) =>
      plugins.push({
        name: 'rename',
        generateBundle: (_, files) => void Object.assign(files['main.js'], { fileName: 'z.js' }),
      }),
  },
  check: (site) => expect([site.page().scriptFiles, site.files]).toEqual([['z.js'], ['index.html', 'z.js']]),
});

conformance('a page’s entries are named as entries, and not as lazy chunks', {
  on: ['rollup', 'vite'],
  entries: false,
  files: { 'src/other.js': 'console.log("other");' },
  html: { entry: ['./src/main.js', './src/other.js'] },
  config: {
    rollup: ({ output }) => Object.assign(output, { chunkFileNames: 'lazy/[name].js' }),
    vite: ({ build }) => Object.assign(build.rollupOptions.output, { chunkFileNames: 'lazy/[name].js' }),
  },
  check: (site) => expect(site.page().scriptFiles).toEqual(['main.js', 'other.js']),
});
