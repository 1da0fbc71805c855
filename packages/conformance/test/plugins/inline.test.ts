import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { inline } from '@htmlweave/core/plugins';
import { expect } from 'vitest';
import { conformance } from '../../src/conformance.ts';
import {
  expectLog,
  inFolders,
  isWebpack,
  LAZY_LOG,
  lazyApp,
  logs,
  moduleOutput,
  page,
  svg,
} from '../../src/plugin-cases.ts';

const STRINGS = ['</script>', '<!-- <script>', '</SCRIPT >', "$& $' é", '\0'];

conformance('inline() leaves one file, whose script runs after parsing with the same strings', {
  browser: true,
  mode: 'production',
  hashed: true,
  files: {
    'src/main.js': `import "./main.css"; ${logs(`document.querySelector("p").id, getComputedStyle(document.body, "::after").content, ...${JSON.stringify(STRINGS)}`)}`,
    'src/main.css': 'body::after { content: "</style>" }',
  },
  html: { templateContent: '<html><head></head><body><p id="last"></p></body></html>', plugins: [inline()] },
  async check(site) {
    expect(site.files).toEqual(['index.html']);
    expect(site.page().all('script')).toHaveLength(1);
    expect(site.warnings).toEqual([]);
    await expectLog(site, ['last', '"</style>"', ...STRINGS]);
  },
});

conformance('an inlined entry loads its lazy chunk from a nested page', {
  browser: true,
  mode: 'production',
  files: {
    ...lazyApp,
    'src/lazy.js': `import "./lazy.css"; ${lazyApp['src/lazy.js']}`,
    'src/lazy.css': 'p { top: 0 }',
  },
  html: { filename: 'a/b/index.html', plugins: [inline()] },
  config: inFolders,
  async check(site) {
    expect(site.page('a/b/index.html').scripts).toEqual([]);
    expect(site.files.filter((name) => name.includes('main'))).toEqual([]);
    await expectLog(site, LAZY_LOG, 'a/b/', '/any/where/');
  },
});

conformance('so does inlined module output', {
  needs: 'imports between module chunks',
  on: ['webpack', 'rspack'],
  browser: true,
  mode: 'production',
  files: {
    ...lazyApp,
    'src/lazy.js': `import "./lazy.css"; ${lazyApp['src/lazy.js']}`,
    'src/lazy.css': 'p { top: 0 }',
  },
  html: { filename: 'a/b/index.html', plugins: [inline()] },
  config: {
    webpacks(config) {
      inFolders.webpacks(config);
      moduleOutput(config);
      config.optimization.runtimeChunk = 'single';
    },
  },
  async check(site) {
    // Beside a runtime chunk, Rspack's entry imports itself.
    if (site.bundler === 'rspack') expect(site.warnings).toEqual([expect.stringContaining('it imports itself')]);
    else expect(site.files).not.toContain('js/main.js');
    await expectLog(site, LAZY_LOG, 'a/b/', '/any/where/');
  },
});

conformance('so does classic output behind a module tag', {
  on: ['webpack', 'rspack'],
  browser: true,
  files: lazyApp,
  html: { filename: 'a/index.html', scriptLoading: 'module', plugins: [inline()] },
  config: inFolders,
  async check(site) {
    expect(site.page('a/index.html').scripts).toEqual([]);
    await expectLog(site, LAZY_LOG, 'a/');
  },
});

conformance('inlined entries still import what they share', {
  browser: true,
  files: {
    'src/a.js': `import { next } from "./shared.js"; ${logs('"a" + typeof next()')}`,
    'src/b.js': `import { next } from "./shared.js"; ${logs('"b" + typeof next()')}`,
    'src/shared.js': 'let count = 0; export const next = () => ++count;',
  },
  entries: { a: './src/a.js', b: './src/b.js' },
  html: { filename: 'x/index.html', plugins: [inline()] },
  config: inFolders,
  async check(site) {
    expect(site.page('x/index.html').scripts).toEqual([]);
    await expectLog(site, ['anumber', 'bnumber'], 'x/');
  },
});

conformance('an entry that its lazy chunk imports back runs once', {
  browser: true,
  files: {
    'src/main.js': `import { state } from "./state.js"; ${logs('++state.runs')} import("./lazy.js");`,
    'src/state.js': 'export const state = { runs: 0 };',
    'src/lazy.js': `import { state } from "./state.js"; ${logs('"lazy " + state.runs')}`,
  },
  html: { pages: [{}, { filename: 'other.html' }], plugins: [inline()] },
  async check(site) {
    await expectLog(site, [1, 'lazy 1']);
    if (site.page().scripts.length === 0) expect(site.warnings).toEqual([]);
    else expect(site.warnings).toEqual([expect.stringMatching(/leaves main\.js a file: lazy\.js imports it/)]);
    if (isWebpack(site)) expect(site.page().scripts).toEqual([]);
  },
});

conformance('deferred classic scripts keep their order and their globals', {
  browser: true,
  entries: false,
  files: {
    'src/a.js': `const a = "a"; ${logs('a + document.querySelector("p").id')}`,
    'src/b.js': `const b = a + "b"; ${logs('b')}`,
    'src/c.js': `let c = b + "c"; ${logs('c, document.currentScript.dataset.key')}`,
    'src/d.js': `var d = c + "d"; ${logs('window.d')}`,
    'src/e.js': logs('d + "e"'),
    'src/now.js': logs('document.body'),
    'src/main.js': logs('"module"'),
    'src/page.html': page(
      `${[...'abcde'].map((name) => `<script defer data-key="${name}" src="${name}.js"></script>`).join('')}<script type="module" src="main.js"></script><script src="now.js"></script>`,
      '<p id="!"></p><template><script defer src="e.js"></script></template>',
    ),
  },
  html: {
    template: 'src/page.html',
    sources: true,
    plugins: [inline({ exclude: (file) => /^assets\/[be]-/.test(file) })],
  },
  config: {
    webpacks: (config) => void Object.assign(config.output, { assetModuleFilename: 'assets/[name]-[hash][ext]' }),
  },
  async check(site) {
    expect(site.page().scripts).toHaveLength(3);
    await expectLog(site, [null, 'a!', 'ab', 'abc', 'c', 'abcd', 'abcde', 'module']);
  },
});

conformance('inlined CSS still reaches its files', {
  needs: 'URLs in extracted CSS',
  browser: true,
  entries: false,
  files: {
    'src/app.css': 'body { background: url(./dot.svg) }',
    'src/dot.svg': svg(7),
    'src/page.html': page('<link rel="stylesheet" media="screen" href="app.css">'),
  },
  html: { template: 'src/page.html', filename: 'a/b/index.html', sources: true, plugins: [inline()] },
  config: {
    rollup: (config) => void config.plugins.splice(1, 1),
    vite: inFolders.vite,
  },
  check(site) {
    const built = site.page('a/b/index.html');
    const [style] = built.all('style', { media: 'screen' });
    expect(built.load(/url\(["']?([^"')]+)/.exec(style.text)[1])).toBe(svg(7));
    expect(built.styles).toEqual([]);
  },
});

conformance('the source map of inlined code stays, and is found', {
  mode: 'production',
  html: { filename: 'a/index.html', plugins: [inline()] },
  config: {
    webpacks(config) {
      inFolders.webpacks(config);
      config.devtool = 'source-map';
    },
    rollup(config) {
      inFolders.rollup(config);
      config.output.sourcemap = true;
    },
    vite(config) {
      inFolders.vite(config);
      config.build.sourcemap = true;
    },
    esbuild: (config) => void Object.assign(config, { entryNames: 'js/[name]', sourcemap: true }),
  },
  check(site) {
    const built = site.page('a/index.html');
    expect(built.fileAt(/sourceMappingURL=(\S+)/.exec(built.all('script')[0].text)[1])).toBe('js/main.js.map');
    expect(site.files).toEqual(['a/index.html', 'js/main.js.map']);
  },
});

const twoEntries = {
  mode: 'production' as const,
  files: {
    'src/a.js': 'import "./a.css"; console.log("a")',
    'src/a.css': 'a { top: 0 }',
    'src/b.js': 'import "./b.css"; console.log("b")',
    'src/b.css': 'b { top: 0 }',
  },
  entries: { a: './src/a.js', b: './src/b.js' },
};

conformance('a pattern picks by glob, entry, RegExp or function, and a file that another page links stays', {
  ...twoEntries,
  html: {
    pages: [
      { filename: 'glob.html', plugins: [inline('*.{css,png}')] },
      { filename: 'entry.html', plugins: [inline('a')] },
      { filename: 'regexp.html', plugins: [inline([/\.css$/g, (file) => file === 'b.js'])] },
      { filename: 'except.html', plugins: [inline({ include: '**/*.css', exclude: 'b' })] },
    ],
  },
  check(site) {
    const linked = (name) => [...site.page(name).scriptFiles, ...site.page(name).styleFiles];
    expect(linked('glob.html')).toEqual(['a.js', 'b.js']);
    expect(linked('entry.html')).toEqual(['b.js', 'b.css']);
    expect(linked('regexp.html')).toEqual(['a.js']);
    expect(linked('except.html')).toEqual(['a.js', 'b.js', 'b.css']);
    expect(site.files).not.toContain('a.css');
  },
});

conformance('the runtime chunk is inlined by its name', {
  on: ['webpack', 'rspack'],
  browser: true,
  mode: 'production',
  hashed: true,
  files: lazyApp,
  html: { filename: 'a/index.html', plugins: [inline('runtime')] },
  config: { webpacks: (config) => void Object.assign(config.optimization, { runtimeChunk: 'single' }) },
  async check(site) {
    expect(site.files.filter((name) => name.startsWith('runtime'))).toEqual([]);
    expect(site.page('a/index.html').scripts).toHaveLength(1);
    await expectLog(site, LAZY_LOG, 'a/');
  },
});

conformance('a chunk that a worker shares with the page stays', {
  on: ['webpack', 'rspack'],
  browser: true,
  mode: 'production',
  files: {
    'src/main.js': `import { twice } from "./shared.js";
      new Worker(new URL("./worker.js", import.meta.url)).onmessage = ({ data }) => { ${logs('twice(data)')} };`,
    'src/worker.js': 'import { twice } from "./shared.js"; postMessage(twice(2));',
    'src/shared.js': 'export const twice = (number) => number * 2;',
  },
  html: { plugins: [inline()] },
  config: {
    webpacks: (config) => void Object.assign(config.optimization, { splitChunks: { chunks: 'all', minSize: 0 } }),
  },
  async check(site) {
    expect(site.page().all('script')).toHaveLength(2);
    expect(site.files).not.toContain('main.js');
    await expectLog(site, [8]);
  },
});

conformance('with inject: false, the tags that the template prints are inlined, and their hints go', {
  mode: 'production',
  files: {
    'src/main.js': 'import "./main.css"; console.log("main")',
    'src/main.css': `p { top: 0; --x: ${'x'.repeat(1100)} }`,
  },
  html: {
    inject: false,
    templateContent: ({ page: { files, tags } }) =>
      `<head><link rel="modulepreload" href="${files.js[0]}">${tags.headTags}<meta charset="utf-8"></head><body></body>`,
    plugins: [inline()],
  },
  check(site) {
    expect(site.files).toEqual(['index.html']);
    expect(site.page().all('link')).toEqual([]);
    expect(site.read('index.html')).toMatch(/^<head><meta charset="utf-8">/);
    expect(site.page().all('meta')).toHaveLength(1);
  },
});

conformance('an inlined iife knows its old URL', {
  needs: 'import.meta.url in classic output',
  on: ['rollup'],
  browser: true,
  files: { 'src/main.js': logs('new URL("./x", import.meta.url).pathname, Boolean(document.body)') },
  html: { filename: 'a/index.html', templateContent: 'No body tag', plugins: [inline()] },
  config: { rollup: (config) => void Object.assign(config.output, { format: 'iife', entryFileNames: 'js/[name].js' }) },
  async check(site) {
    expect(site.files).toEqual(['a/index.html']);
    await expectLog(site, ['/js/x', true], 'a/');
  },
});

conformance('a SystemJS module stays a file', {
  needs: 'the system format',
  on: ['rollup'],
  browser: true,
  files: { ...lazyApp, 'src/s.js': readFileSync(createRequire(import.meta.url).resolve('systemjs/dist/s.min.js')) },
  html: { templateContent: page('<script src="/src/s.js"></script>'), sources: true, plugins: [inline()] },
  config: { rollup: (config) => void Object.assign(config.output, { format: 'system' }) },
  async check(site) {
    expect(site.warnings).toEqual([expect.stringContaining('leaves main.js a file: SystemJS')]);
    expect(site.page().scripts).toEqual(['main.js']);
    await expectLog(site, LAZY_LOG);
  },
});
