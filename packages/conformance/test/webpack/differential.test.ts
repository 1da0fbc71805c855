/** The same options through html-webpack-plugin and through htmlweave give the same files, byte for byte. */
import fc from 'fast-check';
import HtmlWebpackPlugin from 'html-webpack-plugin';
import { describe, expect, test } from 'vitest';
import { build } from '../../src/build.ts';
import { SELECTED } from '../../src/conformance.ts';
import { Project } from '../../src/project.ts';
import { needFeature } from '../../src/versions.ts';

const FILES = {
  'src/a.js': 'import "./a.css"; import { n } from "./shared.js"; console.log(n); import("./lazy.js");',
  'src/b.js': 'import "./b.css"; import { n } from "./shared.js"; console.log(n + 1);',
  'src/shared.js': 'export const n = Math.random();',
  'src/lazy.js': 'console.log("lazy");',
  'src/a.css': '.a { color: red }',
  'src/b.css': '.b { color: blue }',
  'icon.png': 'png',
  'full.html': `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <title><%- htmlWebpackPlugin.options.title %></title>
  </head>
  <body>
    <style type="text/css"> p { margin: 0 } </style>
    <!-- a comment -->
    <% for (const n of [1, 2]) { %><p>  <b><%= n %></b> <i>x</i> </p><% } %>
    <pre>  kept  </pre><input type="text" disabled>
    <script type="text/javascript"> console.log(\`\${1}\`) </script>
  </body>
</html>
`,
  'manual.html':
    '<html><head><%= htmlWebpackPlugin.tags.headTags %></head><body><%- JSON.stringify(htmlWebpackPlugin.files) %>' +
    '<%- JSON.stringify(htmlWebpackPlugin.tags.bodyTags) %><%= htmlWebpackPlugin.options.inject %><%= htmlWebpackPlugin.tags.bodyTags %></body></html>',
  'bare.html': '<div id="app"></div>',
};

const CHOICES = {
  title: ['Shop', 'Tom & Jerry', ''],
  filename: [
    'x/y/page.html',
    '[name].html',
    (name) => `p/${name}.htm`,
    'index.[contenthash:8].html',
    'index.[fullhash:6].html',
  ],
  template: ['full.html', './manual.html', 'bare.html'],
  templateContent: ['<html><body>text <%= server %></body></html>', () => '<head></head><p>made</p>'],
  templateParameters: [{ extra: 1 }],
  inject: [true, false, 'head', 'body'],
  publicPath: ['auto', '', '/cdn', 'https://cdn.test/x/'],
  scriptLoading: ['blocking', 'defer', 'module', 'systemjs-module'],
  favicon: ['icon.png', false],
  meta: [
    false,
    { viewport: 'width=500', a: 'b&c' },
    { viewport: false, x: { property: 'og:a', content: '', on: true, off: false } },
  ],
  // Under any other local base, our relative URLs differ on purpose.
  base: ['https://base.test/', { href: '/', target: '_top' }],
  minify: [
    true,
    false,
    'auto',
    { collapseWhitespace: true, removeAttributeQuotes: true, minifyJS: true, minifyCSS: true },
  ],
  hash: [true, false],
  cache: [false],
  chunks: ['all', ['b c'], ['b c', 'a'], []],
  chunksSortMode: ['auto', 'none', 'manual', (x, y) => y.localeCompare(x)],
  excludeChunks: [['a']],
  xhtml: [true, false],
};

const combinations = fc.sample(
  fc.record(Object.fromEntries(Object.entries(CHOICES).map(([name, values]) => [name, fc.constantFrom(...values)])), {
    requiredKeys: [],
  }),
  { seed: 7, numRuns: 240, unbiased: true },
);

/** Many combinations share a build, each in a folder of its own. A third keep to few options, to meet the defaults. */
const PAGES = combinations.map((all, index) => {
  const options = Object.fromEntries(
    Object.entries(all).filter((_, key) => index % 3 !== 0 || (key + index) % 4 === 0),
  );
  // So does the place of a base that is injected into a head which has URLs already.
  if (options.template === './manual.html' && options.inject !== false) delete options.base;
  const { filename = 'index.html' } = options;
  return {
    ...options,
    filename: typeof filename === 'function' ? (name) => `${index}/${filename(name)}` : `${index}/${filename}`,
  };
});

const SETUPS = {
  development: { mode: 'development' },
  'production, split and hashed': {
    mode: 'production',
    hashed: true,
    optimization: { runtimeChunk: 'single', splitChunks: { chunks: 'all', minSize: 0 } },
  },
  'a public path': { mode: 'production', output: { publicPath: '/static/' } },
  'module output': {
    mode: 'development',
    output: { module: true },
    optimization: { runtimeChunk: 'single' },
    only: ({ scriptLoading }) => scriptLoading,
  },
};

describe.for(SELECTED.filter((bundler) => bundler === 'webpack' || bundler === 'rspack'))('%s', (bundler) => {
  test.for(Object.keys(SETUPS))('%s', async (name, context) => {
    needFeature(context, bundler, "what html-webpack-plugin's templates need");
    const { mode, hashed, optimization, output, only = () => true } = SETUPS[name];
    const share = Object.keys(SETUPS).indexOf(name);
    const pages = [{}, ...PAGES.slice(share * 60, share * 60 + 60)].filter(only);
    const project = new Project(FILES);

    const filesBy = async (plugin: 'ours' | 'theirs') => {
      const webpacks = (config) => {
        // webpack's own minifier would rewrite html-webpack-plugin's pages.
        Object.assign(config.optimization, optimization, { minimize: false });
        Object.assign(config.output, output);
        config.experiments = { outputModule: output?.module };
        if (plugin === 'theirs') config.plugins.push(...pages.map((options) => new HtmlWebpackPlugin(options)));
      };
      const html = plugin === 'ours' ? pages : [];
      const site = await build(bundler, project, {
        mode,
        hashed,
        entries: { a: './src/a.js', 'b c': './src/b.js' },
        html,
        config: { webpacks },
      });
      expect(site.errors).toEqual([]);
      project.remove('dist');
      // The build's hash takes in html-webpack-plugin's child compilation.
      const plain = (text: string) =>
        text.replace(/\?[\da-f]{16,20}\b/g, '?HASH').replace(/\.[\da-f]{6}\.html/, '.HASH.html');
      const hashOption = (file: string) =>
        pages.some(({ hash, filename }) => hash && String(filename).startsWith(`${file.split('/')[0]}/index.[c`));
      return Object.fromEntries(
        site.files.map((file) => [
          hashOption(file) ? file.replace(/\.\w{8}\./, '.') : plain(file),
          plain(site.read(file)),
        ]),
      );
    };

    const theirs = await filesBy('theirs');
    expect(Object.keys(theirs).length).toBeGreaterThan(pages.length);
    expect(await filesBy('ours')).toEqual(theirs);
  });
});
