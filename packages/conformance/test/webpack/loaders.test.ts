import { createRequire } from 'node:module';
import HtmlWebpackPlugin from 'html-webpack-plugin';
import { describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { build } from '../../src/build.ts';
import { type Case, conformance, SELECTED } from '../../src/conformance.ts';
import { Project } from '../../src/project.ts';
import { has, needFeature } from '../../src/versions.ts';

const require = createRequire(import.meta.url);
const WEBPACKS = SELECTED.filter((bundler) => bundler === 'webpack' || bundler === 'rspack');
const LOGO = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const withRules = (...rules) => ({ webpacks: (config) => void config.module.rules.push(...rules) });
const loaders = (name: string, spec: Case) => conformance(name, { on: WEBPACKS, ...spec });

/** Builds with both plugins. The pages must be the same, and hold `text`. */
function asToday(name: string, files, template: string, text: string, change = (_config, _bundler) => {}) {
  describe(name, () => {
    test.for(WEBPACKS)('%s', async (bundler) => {
      const options = { template, title: 'Title', filename: 'a/index.html' };
      const run = async (theirs: boolean) => {
        const project = new Project({ 'src/main.js': '', 'src/logo.svg': LOGO, ...files });
        const webpacks = (config) => {
          config.output.assetModuleFilename = 'img/[name][ext]';
          if (theirs) config.plugins[1] = new HtmlWebpackPlugin(options);
          change(config, bundler === 'webpack' ? webpack : require('@rspack/core'));
        };
        const site = await build(bundler, project, { html: options, config: { webpacks } });
        expect(site.errors).toEqual([]);
        return { html: site.read('a/index.html'), files: site.files };
      };
      const ours = await run(false);
      expect(ours.html).toContain(text);
      if (has(bundler, "what html-webpack-plugin's templates need")) expect(ours).toEqual(await run(true));
    });
  });
}

const rules =
  (...added) =>
  (config) =>
    void config.module.rules.push(...added);
const assets = { test: /\.svg$/, type: 'asset/resource' };
const IMAGE = 'src="../img/logo.svg"';

asToday(
  'pug-loader, with an include and an image',
  { 'src/a.pug': 'head\nbody\n  include b', 'src/b.pug': `img(src=require('./logo.svg'))` },
  '!!pug-loader!src/a.pug',
  IMAGE,
  rules(assets, { test: /\.pug$/, loader: 'pug-loader' }),
);

asToday(
  'html-loader in a rule',
  { 'src/a.html': '<head></head><img src="./logo.svg"><%= kept %>' },
  'src/a.html',
  `${IMAGE}><%= kept %>`,
  rules({ test: /\.html$/, loader: 'html-loader' }),
);

asToday(
  'handlebars-loader in a rule, with a partial and a helper',
  {
    'src/a.hbs': '<head></head>{{> b}}',
    'src/b.hbs': '{{loud htmlWebpackPlugin.options.title}}',
    'src/loud.js': 'module.exports = (text) => text.toUpperCase();',
  },
  'src/a.hbs',
  'TITLE',
  rules({ oneOf: [{ test: /\.hbs$/, use: ['handlebars-loader'] }] }),
);

asToday('a raw loader', { 'src/a.ejs': '<head></head><%= kept %>' }, '!!raw-loader!src/a.ejs', '<%= kept %>');

asToday(
  'require with inline loaders, an alias and an inlined image',
  {
    'src/a.ejs': `<head></head><%= require('html-loader!./b.htm').default %><img src="<%= require('@/logo.svg') %>">`,
    'src/b.htm': '<p>B</p>',
  },
  'src/a.ejs',
  '<p>B</p><img src="data:image/svg+xml',
  (config) => {
    config.resolve.alias = { '@': `${config.context}/src` };
    config.module.rules.push({ test: /\.svg$/, type: 'asset/inline' });
  },
);

asToday(
  'a JSX template that imports CSS, an image and a Node module',
  {
    'src/a.jsx': `import { renderToStaticMarkup } from 'react-dom/server.edge';
import css from '!!css-loader!./a.css';
import logo from './logo.svg';
export default async () => '<head></head>' + require('path').sep + renderToStaticMarkup(<p><style>{String(css)}</style><img src={logo} /></p>);`,
    'src/a.css': 'p { background: url(./logo.svg) }',
  },
  'src/a.jsx',
  'url(../img/logo.svg)',
  rules(assets, { test: /\.jsx$/, loader: 'esbuild-loader', options: { jsx: 'automatic' } }),
);

asToday(
  'DefinePlugin and ProvidePlugin',
  { 'src/a.ejs': '<head></head><%= VERSION %> <%= shout("a") %>', 'src/shout.js': 'module.exports = (s) => s + "!"' },
  'src/a.ejs',
  '1.2 a!',
  (config, { DefinePlugin, ProvidePlugin }) =>
    config.plugins.push(
      new DefinePlugin({ VERSION: '"1.2"' }),
      new ProvidePlugin({ shout: `${config.context}/src/shout.js` }),
    ),
);

asToday(
  'process.env and the public path',
  { 'src/a.ejs': '<head></head><%= process.env.NODE_ENV %> <%= process.env.COLOUR %> <%= __webpack_public_path__ %>' },
  'src/a.ejs',
  'development red ../',
  (config, { EnvironmentPlugin }) => config.plugins.push(new EnvironmentPlugin({ COLOUR: 'red' })),
);

asToday(
  "html-webpack-plugin's loader, named in requests",
  {
    'src/a.ejs': `<head></head><%= require('!!html-webpack-plugin/lib/loader.js!./b.ejs')({ n: 5 }) %>`,
    'src/b.ejs': '<%= n %>',
  },
  '!!html-webpack-plugin/lib/loader!src/a.ejs',
  '5',
);

asToday('a template without its extension', { 'src/a.js': 'module.exports = "<head></head>found"' }, 'src/a', 'found');

loaders('a DefinePlugin that another plugin applies reaches the template', {
  needs: 'a list of all defined names',
  files: { 'a.html': '<%= BUILD %>' },
  html: (_, bundler) => ({
    template: `${bundler === 'rspack' ? '@htmlweave/rspack/loader!' : ''}a.html`,
    inject: false,
  }),
  config: {
    webpacks: (config) =>
      config.plugins.push((compiler) => new compiler.webpack.DefinePlugin({ BUILD: 7 }).apply(compiler)),
  },
  check: (site) => expect(site.read('index.html')).toBe('7'),
});

loaders('a query chooses among rules', {
  files: { 'a.ejs': '<%= 1 + 1 %>' },
  html: { inject: false, pages: [{ template: 'a.ejs?raw' }, { template: 'a.ejs?v=1', filename: 'b.html' }] },
  config: withRules({ resourceQuery: /raw/, loader: 'raw-loader' }),
  check: (site) => expect([site.read('index.html'), site.read('b.html')]).toEqual(['<%= 1 + 1 %>', '2']),
});

loaders("a rule may name html-webpack-plugin's loader, and give it delimiters", {
  files: { 'a.ejs': '{{ all.page.title }}{{ include("./b.html") }}', 'b.html': '<%= 1 %>' },
  html: { template: 'a.ejs', title: 'T', inject: false },
  config: withRules({
    test: /\.ejs$/,
    loader: require.resolve('html-webpack-plugin/lib/loader'),
    options: { interpolate: /\{\{([\s\S]+?)\}\}/g, variable: 'all' },
  }),
  check: (site) => expect(site.read('index.html')).toBe('T1'),
});

loaders('the default loader, forced, follows another loader', {
  files: { 'a.md': '<%= page.title %>', 'md-loader.cjs': 'module.exports = (text) => "<h1>" + text + "</h1>";' },
  html: { template: 'a.md', title: 'T', inject: false },
  config: withRules({
    test: /\.md$/,
    use: [{ loader: '@htmlweave/webpack/loader', options: { force: true } }, './md-loader.cjs'],
  }),
  check: (site) => expect(site.read('index.html')).toBe('<h1>T</h1>'),
});

loaders("the default loader compiles templates for the app's code too", {
  files: {
    'src/main.js': 'globalThis.out = require("./a.ejs")({ n: "<" });',
    'src/a.ejs': '<%- n %><%= _.sum([1, 2]) %>',
  },
  config: {
    webpack: (config) => config.module.rules.push({ test: /\.ejs$/, loader: '@htmlweave/webpack/loader' }),
    rspack: (config) => config.module.rules.push({ test: /\.ejs$/, loader: '@htmlweave/rspack/loader' }),
  },
  check(site) {
    const sandbox = {};
    require('node:vm').runInNewContext(site.read('main.js'), sandbox);
    expect(sandbox).toMatchObject({ out: '&lt;3' });
  },
});

loaders("a rule that only gives the app's HTML imports a type leaves the page alone", {
  files: { 'a.html': `<%= page.title %><%= require('./b.html') %>`, 'b.html': '<%= kept %>' },
  html: { template: 'a.html', title: 'T', inject: false },
  config: withRules({ test: /\.html$/, type: 'asset/source' }),
  check: (site) => expect(site.read('index.html')).toBe('T<%= kept %>'),
});

loaders('a template gets the class names of a CSS module that is extracted', {
  files: {
    // css-loader 7 has named exports, and 6 a default one.
    'a.js':
      'import * as css from "./a.module.css"; const all = { ...css }; export default `<p class="${(all.default ?? all).note}">`;',
    'a.module.css': '.note { color: red }',
  },
  html: { template: 'a.js' },
  check(site) {
    expect(site.page().all('p')[0].attributes.class).toMatch(/^(?!undefined)\S+$/);
    expect(site.files).toEqual(['index.html', 'main.js']);
  },
});

const SETTINGS = {
  'experiments.html on': (config) => Object.assign(config, { experiments: { html: true } }),
  'experiments.html off': (config) => Object.assign(config, { experiments: { html: false } }),
  'module output': (config) => {
    config.experiments = { outputModule: true };
    Object.assign(config.output, { module: true, library: { type: 'module' } });
  },
  'an eval devtool': (config) => {
    config.devtool = 'eval-source-map';
  },
  'production, a runtime chunk and source maps': (config) => {
    Object.assign(config, { mode: 'production', devtool: 'source-map' });
    Object.assign(config.optimization, { runtimeChunk: 'single', splitChunks: { chunks: 'all', minSize: 0 } });
  },
};
const mixed = {
  files: {
    'src/a.html': `<img src="<%= require('./logo.svg') %>"><%= require('./b.html') %><%= require('path').sep %>`,
    'src/b.html': '<title><%= page.title %></title>',
    'src/c.js': 'export default async () => `<img src="${(await import("./logo.svg")).default}"><title>T</title>`;',
    'src/d.html': '<img src="./logo.svg"><title>T</title>',
    'src/logo.svg': LOGO,
  },
  html: {
    title: 'T',
    pages: [
      { template: 'src/a.html', entry: './src/main.js' },
      { template: 'src/c.js', filename: 'c/index.html' },
      { template: 'html-loader!src/d.html', filename: 'd/e/index.html', sources: true },
    ],
  },
  check(site) {
    for (const name of ['index.html', 'c/index.html', 'd/e/index.html']) {
      const page = site.page(name);
      expect([page.title, page.load(page.all('img')[0].attributes.src)]).toEqual(['T', LOGO]);
    }
    expect(site.files.filter((name) => !/^(?:main|runtime)\.|index\.html$/.test(name))).toHaveLength(1);
    expect(site.warnings).toEqual([]);
  },
};

for (const [name, webpacks] of Object.entries(SETTINGS)) {
  loaders(`loader templates work with ${name}`, {
    ...mixed,
    ...(name.includes('.html') && { on: ['webpack'], needs: 'an HTML module type' }),
    config: { webpacks },
  });
}

test.for(WEBPACKS)('%s gives the same site from a filesystem cache, and sees an edit', async (bundler, context) => {
  needFeature(context, bundler, 'a stable persistent cache');
  const project = new Project({ 'src/main.js': '', ...mixed.files });
  const config = {
    webpack: (config) =>
      Object.assign(config, { cache: { type: 'filesystem', cacheDirectory: project.path('cache') } }),
    rspack: (config) =>
      Object.assign(config, {
        cache: { type: 'persistent', storage: { type: 'filesystem', directory: project.path('cache') } },
      }),
  };
  const first = await build(bundler, project, { html: mixed.html, config });
  project.remove('dist');
  const second = await build(bundler, project, { html: mixed.html, config });
  mixed.check(second);
  expect(second.files.map((name) => second.read(name))).toEqual(first.files.map((name) => first.read(name)));
  project.write({ 'src/b.html': '<title>Edited</title>' });
  expect((await build(bundler, project, { html: mixed.html, config })).page().title).toBe('Edited');
});

loaders('sources finds the scripts of a template that goes through a loader', {
  files: { 'src/a.pug': 'head\n  script(type="module" src="./app.js")', 'src/app.js': 'console.log("app")' },
  entries: false,
  html: { template: '!!pug-loader!src/a.pug', sources: true },
  check: (site) => expect(site.page().loadScripts()).toEqual([expect.stringContaining('"app"')]),
});

loaders("a template that is only in the compiler's file system is found", {
  on: ['webpack'],
  html: { template: 'virtual.html', title: 'T', inject: false },
  files: { 'real.html': '<%= page.title %>' },
  config: {
    webpack: (config) =>
      config.plugins.push(({ inputFileSystem }) => {
        for (const method of ['stat', 'readFile']) {
          const original = inputFileSystem[method];
          inputFileSystem[method] = (file, ...rest) => original(file.replace('virtual.html', 'real.html'), ...rest);
        }
      }),
  },
  check: (site) => expect(site.read('index.html')).toBe('T'),
});

const errorCases = {
  'a Pug syntax error': [{ 'a.pug': 'p\np\np(a=1 +)' }, '!!pug-loader!a.pug', 'a.pug:3: '],
  'a Pug runtime error': [{ 'a.pug': 'p\ninclude b', 'b.pug': 'p\np= no.such' }, 'pug-loader!a.pug', 'b.pug:2: '],
  'a Handlebars syntax error': [{ 'a.hbs': '\n\n{{a b=}}' }, '!!handlebars-loader!a.hbs', 'a.hbs:3: '],
  'a syntax error in TypeScript': [{ 'a.ts': 'let a: 1;\n\nlet = = 1;' }, 'a.ts', 'a.ts:3: '],
  'a runtime error in TypeScript': [
    { 'a.ts': 'interface A {\n  b: 1;\n}\nexport default (a) => {\n  return a.no.such;\n};' },
    'a.ts',
    'a.ts:5: Cannot read',
  ],
};

for (const [name, [files, template, message]] of Object.entries(errorCases)) {
  loaders(`${name} behind a loader gives its file and line`, {
    files,
    html: { template },
    config: { webpacks: (config) => Object.assign(config, { devtool: 'eval' }) },
    fails: [message, /> \d \| /],
    check(site) {
      expect(site.errors).toHaveLength(1);
      expect(site.errors[0]).not.toContain('role=');
    },
  });
}
