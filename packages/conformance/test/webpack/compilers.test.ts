/** How tools on webpack and Rspack apply the plugin, change it, and add entries beside it. */
import { setTimeout as sleep } from 'node:timers/promises';
import Html from '@htmlweave/webpack';
import { expect, test } from 'vitest';
import { runBundler } from '../../src/build.ts';
import { configFor } from '../../src/configs.ts';
import { type Case, conformance, SELECTED } from '../../src/conformance.ts';
import { moduleOutput } from '../../src/plugin-cases.ts';
import { Project } from '../../src/project.ts';

const WEBPACKS = SELECTED.filter((bundler) => bundler === 'webpack' || bundler === 'rspack');
const compilers = (name: string, spec: Case) => conformance(name, { on: WEBPACKS, ...spec });
const withPlugin = (plugin) => ({ webpacks: (config) => void config.plugins.push(plugin) });
const late = (options) =>
  withPlugin((compiler) => compiler.hooks.afterPlugins.tap('late', () => new Html(options).apply(compiler)));
const addEntry = (compiler) =>
  new compiler.webpack.EntryPlugin(compiler.context, './src/extra.js', { name: 'extra' }).apply(compiler);
const EXTRA = { 'src/extra.js': 'console.log("extra");' };

compilers('an instance that is applied late writes its pages, and so do the others', {
  config: late({ pages: [{ filename: 'late.html' }] }),
  check: (site) =>
    expect(site.pages.map((name) => [name, site.page(name).scriptFiles])).toEqual([
      ['index.html', ['main.js']],
      ['late.html', ['main.js']],
    ]),
});

compilers('it is then too late for an entry', {
  files: EXTRA,
  html: [],
  config: late({ entry: './src/extra.js' }),
  fails: 'entry and sources cannot add entries here',
});

compilers('an entry that a later plugin adds beside the default one stays', {
  files: { ...EXTRA, 'src/index.js': 'console.log("index");' },
  entries: false,
  html: { pages: [{}] },
  config: withPlugin((compiler) => compiler.hooks.entryOption.tap('extra', () => void addEntry(compiler))),
  check: (site) => expect(site.page().scriptFiles.toSorted()).toEqual(['extra.js', 'main.js']),
});

for (const files of [
  { 'src.js': 'console.log("found");' },
  { 'src/package.json': '{ "main": "app.js" }', 'src/app.js': 'console.log("found");' },
]) {
  compilers(`the default entry may be ${Object.keys(files)[0]}`, {
    files,
    entries: false,
    html: { pages: [{}] },
    check: (site) => expect(site.page().loadScripts()).toEqual([expect.stringContaining('"found"')]),
  });
}

compilers('an entry that a plugin adds loads first, as it was added first', {
  on: ['webpack'],
  files: EXTRA,
  config: withPlugin(addEntry),
  check: (site) => expect(site.page().scriptFiles).toEqual(['extra.js', 'main.js']),
});

compilers('it gets no page of its own', {
  files: EXTRA,
  html: { filename: '[name].html' },
  config: withPlugin(addEntry),
  check: (site) => expect(site.pages).toEqual(['main.html']),
});

compilers('a tool may change the options of all pages, and wrap the default templateParameters', {
  files: { 'a.html': '<%= htmlWebpackPlugin.options.title %> <%= added %>' },
  html: { template: 'a.html', inject: false, pages: [{}, { filename: 'b.html', title: 'Own' }] },
  config: {
    webpacks({ plugins: [, { options }] }) {
      const standard = options.templateParameters;
      options.templateParameters = (...given) => ({ ...standard(...given), added: 1 });
      options.title = 'Set';
    },
  },
  check: (site) => expect([site.read('index.html'), site.read('b.html')]).toEqual(['Set 1', 'Own 1']),
});

test.for(WEBPACKS)('one instance gives two compilers at once the tags that each needs, on %s', async (bundler) => {
  let waiting = 0;
  const types = {};
  const plugin = {
    name: 'meet',
    async beforeAssetTagGeneration() {
      for (waiting++; waiting < 2; ) await sleep(5);
    },
    alterAssetTags({ assetTags }, build) {
      types[build.scriptLoading] = assetTags.scripts[0].attributes.type ?? 'classic';
    },
  };
  const instance = new Html({ plugins: [plugin] });
  const configs = [moduleOutput, () => {}].map((change) => {
    const config = configFor(bundler, new Project({ 'src/main.js': '' }), { html: [], config: { webpacks: change } });
    return { ...config, plugins: [instance] };
  });
  await Promise.all(configs.map((config) => runBundler(bundler, config)));
  expect(types).toEqual({ module: 'module', defer: 'classic' });
});
