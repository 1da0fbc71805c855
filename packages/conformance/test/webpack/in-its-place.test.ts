/** What toolchains do to html-webpack-plugin. Each case is built with it too, and must give the same files. */
import Html from '@htmlweave/webpack';
import HtmlMinimizer from 'html-minimizer-webpack-plugin';
import Original from 'html-webpack-plugin';
import { describe, expect, test } from 'vitest';
import webpackSchema from 'webpack/schemas/WebpackOptions.json' with { type: 'json' };
import { build } from '../../src/build.ts';
import type { Spec } from '../../src/configs.ts';
import { SELECTED } from '../../src/conformance.ts';
import { type Files, Project } from '../../src/project.ts';
import type { Site } from '../../src/site.ts';
import { needFeature } from '../../src/versions.ts';

interface Case extends Pick<Spec, 'entries' | 'mode'> {
  files?: Files;
  html: object;
  on?: string[];
  change?(config, Plugin): unknown;
  /** Shows that the case had the effect that it is about. */
  check(site: Site): unknown;
}

function sameAsOriginal(name: string, { files, html, on = ['webpack', 'rspack'], change, check, ...spec }: Case) {
  const bundlers = SELECTED.filter((bundler) => on.includes(bundler));
  if (bundlers.length === 0) return;
  describe(name, () => {
    test.for(bundlers)('%s', async (bundler, context) => {
      needFeature(context, bundler, "what html-webpack-plugin's templates need");
      const project = new Project({ 'src/main.js': 'console.log("main");', ...files });
      const filesBy = async (Plugin) => {
        const webpacks = (config) => {
          config.plugins.push(new Plugin(html));
          // webpack's own minifier would rewrite html-webpack-plugin's pages.
          config.optimization.minimize = false;
          change?.(config, Plugin);
        };
        const site = await build(bundler, project, { ...spec, html: [], config: { webpacks } });
        expect([...site.errors, ...site.warnings]).toEqual([]);
        await check(site);
        project.remove('dist');
        return Object.fromEntries(site.files.map((file) => [file, site.read(file)]));
      };
      const theirs = await filesBy(Original);
      expect(await filesBy(Html)).toEqual(theirs);
    });
  });
}

sameAsOriginal('a plugin adds { source, size } to every compilation', {
  files: { 'page.html': '<%= process.env.NODE_ENV %>' },
  html: { template: 'page.html' },
  change: ({ plugins }) =>
    plugins.push(({ hooks }) =>
      hooks.compilation.tap('pwa', (compilation) =>
        compilation.hooks.processAssets.tap('pwa', (assets) => {
          assets['manifest.json'] = { source: () => '{}', size: () => 2 };
        }),
      ),
    ),
  check: (site) => expect(site.read('manifest.json')).toBe('{}'),
});

for (const devtool of [false, 'source-map']) {
  sameAsOriginal(`html-loader and a linked stylesheet, with devtool: ${devtool}`, {
    files: {
      'package.json': '{ "name": "shop" }',
      'page.html': '<html><head><link rel="stylesheet" href="./site.css"></head><body></body></html>',
      'site.css': '/* private */ p { color: red }',
    },
    mode: 'production',
    html: { template: 'page.html' },
    change(config) {
      Object.assign(config, { devtool, module: { rules: [{ test: /\.html$/, loader: 'html-loader' }] } });
      config.plugins.shift();
    },
    check(site) {
      expect(site.read(/href="([^"]+)"/.exec(site.read('index.html'))[1])).toContain('red');
      if (!devtool) expect(site.files.filter((file) => file.endsWith('.map'))).toEqual([]);
    },
  });
}

const RULE_FILES = {
  'package.json': '{ "name": "shop", "config": { "kind": "site" } }',
  'views/page.html': '<p>word</p>',
  'shout.cjs': 'module.exports = (text) => "module.exports = " + JSON.stringify(text.replace("word", "WORD"));',
};
const HAS_GLOBS = 'glob' in webpackSchema.definitions.RuleSetRule.properties;
const CONDITIONS = [
  ['compiler', 'HtmlWebpackCompiler', 'Other', ['webpack']],
  ['descriptionData', { name: 'shop', 'config.kind': /site/ }, { name: 'other' }],
  ['glob', ['.tmp/*/views/*.{htm,html}', '!other.html'], ['.tmp/**', '!.tmp/*/views/**'], HAS_GLOBS ? ['webpack'] : []],
];
for (const [key, meets, fails, on] of CONDITIONS) {
  // The rule that does not apply comes first, where it would hide the one that does.
  const oneOf = [
    { [key]: fails, parser: {} },
    { [key]: meets, loader: './shout.cjs' },
  ];
  sameAsOriginal(`a rule with ${key}`, {
    files: RULE_FILES,
    on,
    html: { template: 'views/page.html' },
    change: ({ module }) => module.rules.push({ test: /\.html$/, type: 'javascript/auto', oneOf }),
    check: (site) => expect(site.read('index.html')).toContain('<p>WORD</p>'),
  });
}

sameAsOriginal('chunks names a split chunk, and a cache group that is empty', {
  files: { 'src/main.js': 'import "./vendor.js";', 'src/vendor.js': 'console.log("vendor");' },
  html: { chunks: ['chunk-vendors', 'chunk-common', 'main'] },
  change({ optimization }) {
    const vendors = { name: 'chunk-vendors', test: /vendor/, chunks: 'all', enforce: true };
    optimization.splitChunks = { cacheGroups: { vendors } };
  },
  check: (site) => expect(site.page().scriptFiles).toEqual(['chunk-vendors.js', 'main.js']),
});

const NOTE = Symbol('note');
sameAsOriginal("a symbol among the options, and template: '' beside templateContent", {
  html: {
    [NOTE]: 'noted',
    template: '',
    templateContent: ({ htmlWebpackPlugin }) => `<p>${htmlWebpackPlugin.options[NOTE]}</p>`,
  },
  check: (site) => expect(site.read('index.html')).toContain('<p>noted</p>'),
});

sameAsOriginal("the project's own html-minimizer-webpack-plugin", {
  // Rspack does not show it the pages of either plugin.
  on: ['webpack'],
  mode: 'production',
  html: { minify: false },
  change: ({ optimization }) =>
    Object.assign(optimization, { minimize: true, minimizer: [new HtmlMinimizer({ parallel: false })] }),
  check: (site) => expect(site.read('index.html')).not.toContain('\n'),
});

test.for(SELECTED.filter((bundler) => bundler === 'webpack'))(
  "server code in an attribute is html-webpack-plugin's, inside quotes that it does not end: %s",
  async (bundler, context) => {
    needFeature(context, bundler, "what html-webpack-plugin's templates need");
    const html = { publicPath: '{{ config("cdn") }}/', meta: { token: '<?= token("form") ?>' } };
    const project = new Project({ 'src/main.js': '' });
    const pageBy = async (Plugin) => {
      const webpacks = ({ plugins }) => plugins.push(new Plugin(html));
      return (await build(bundler, project, { html: [], config: { webpacks } })).read('index.html');
    };
    const ours = await pageBy(Html);
    expect(ours).toContain(`src='{{ config("cdn") }}/main.js'`);
    expect(ours).toContain(`content='<?= token("form") ?>'`);
    expect(ours.replaceAll("'", '"')).toBe(await pageBy(Original));
  },
);
