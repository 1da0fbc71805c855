import { definePlugin } from '@htmlweave/core';
import RspackHtml from '@htmlweave/rspack';
import WebpackHtml from '@htmlweave/webpack';
import { expect } from 'vitest';
import { conformance } from '../../src/conformance.ts';

const PAYLOADS = {
  beforeAssetTagGeneration: ['assets', 'outputName', 'plugin'],
  alterAssetTags: ['assetTags', 'outputName', 'plugin', 'publicPath'],
  alterAssetTagGroups: ['bodyTags', 'headTags', 'outputName', 'plugin', 'publicPath'],
  afterTemplateExecution: ['bodyTags', 'headTags', 'html', 'outputName', 'plugin'],
  beforeEmit: ['html', 'outputName', 'plugin'],
  afterEmit: ['outputName', 'plugin'],
};

let calls = [];
const spy = {
  name: 'spy',
  ...Object.fromEntries(Object.keys(PAYLOADS).map((hook) => [hook, (data) => void calls.push([hook, data])])),
};
const fresh = (options) => () => {
  calls = [];
  return options;
};

conformance("the six hooks run in order, with html-webpack-plugin's payloads", {
  html: fresh({ plugins: [spy], mine: 1, filename: 'a.[contenthash:4].html' }),
  check(site) {
    expect(calls.map(([hook, data]) => [hook, Object.keys(data).sort()])).toEqual(Object.entries(PAYLOADS));
    expect(new Set(calls.map(([, { plugin }]) => plugin)).size).toBe(1);
    expect(calls[0][1].plugin).toMatchObject({ options: { mine: 1, cache: true }, userOptions: { mine: 1 } });
    expect([calls[0][1].outputName, calls[5][1].outputName]).toEqual(['a.[contenthash:4].html', site.pages[0]]);
  },
});

conformance('each hook changes the page, by mutation or by its result', {
  html: {
    templateContent: '<head></head><body> text </body>',
    publicPath: '',
    scriptLoading: 'defer',
    minify: true,
    plugins: [
      definePlugin({
        name: 'all',
        beforeAssetTagGeneration: ({ assets }) => void assets.css.push('extra.css'),
        async alterAssetTags({ assetTags }) {
          assetTags.scripts[0].attributes.id = 'app';
        },
        alterAssetTagGroups: (data) => ({
          ...data,
          headTags: data.headTags.slice(1),
          bodyTags: data.headTags.slice(0, 1),
        }),
        afterTemplateExecution: async (data) => ({ ...data, html: data.html.replace('text', 'new   text') }),
        beforeEmit(data) {
          data.html += '<!-- kept -->';
        },
      }),
    ],
  },
  check: (site) =>
    expect(site.read('index.html')).toBe(
      '<head><link href="extra.css" rel="stylesheet"></head><body>new text<script defer="defer" src="main.js" id="app"></script></body><!-- kept -->',
    ),
});

const append = (name, stage?) => ({ name, stage, beforeEmit: (data) => ({ ...data, html: data.html + name }) });

conformance("plugins run by stage and then in order, and a page's own come after the shared ones", {
  html: {
    templateContent: '',
    inject: false,
    plugins: [append('z', 1), false, append('a'), null],
    pages: [{ filename: 'a.html', plugins: [append('b'), append('0', -1)] }, { filename: 'b.html' }],
  },
  check: (site) => expect(site.pages.map((name) => site.read(name))).toEqual(['0abz', 'az']),
});

conformance('a plugin reads, emits and deletes assets, and warns', {
  files: { 'src/other.js': 'console.log("other")' },
  entries: { main: './src/main.js', other: './src/other.js' },
  html: {
    chunks: ['main'],
    pages: [{}, { filename: 'deep/two.html' }],
    plugins: [
      {
        name: 'worker',
        beforeEmit(data, build) {
          const { bundler, mode, entries, page } = build;
          const other = String(build.readAsset('other.js')).includes('other');
          build.deleteAsset('other.js');
          build.emitAsset(
            'facts.json',
            JSON.stringify({
              bundler,
              mode,
              other,
              all: entries.map(({ name }) => name),
              own: page.entries.map(({ js }) => js),
            }),
          );
          build.warn('look');
          data.html += `<a href="${page.urlOf('facts.json')}">${page.assetAt(page.urlOf('main.js'))}</a>`;
        },
      },
    ],
  },
  check(site) {
    const page = site.page('deep/two.html');
    const mode = site.bundler.startsWith('roll') ? 'production' : 'development';
    expect(JSON.parse(page.load(page.all('a')[0].attributes.href))).toEqual({
      bundler: site.bundler,
      mode,
      other: true,
      all: ['main', 'other'],
      own: [['main.js']],
    });
    expect(page.all('a')[0].text).toBe('main.js');
    expect(site.files).not.toContain('other.js');
    expect(site.warnings.join()).toContain('deep/two.html: look');
  },
});

conformance('the class has the interface of html-webpack-plugin', {
  on: ['webpack', 'rspack'],
  html: { title: 'T', publicPath: '' },
  config: {
    webpacks: ({ plugins }) =>
      plugins.unshift((compiler) => {
        const Html = compiler.rspack ? RspackHtml : WebpackHtml;
        const instance = plugins.find((plugin) => plugin instanceof Html);
        compiler.hooks.compilation.tap('test', (compilation) => {
          const { getHooks } = Html;
          expect(getHooks(compilation)).toBe(Html.getCompilationHooks(compilation));
          getHooks(compilation).alterAssetTagGroups.tapAsync('test', (data, done) => {
            const facts = [
              Html.name,
              Html.version,
              instance.version,
              data.plugin === instance,
              instance.options.filename,
              Object.keys(instance.userOptions),
            ];
            data.bodyTags.push(
              Html.createHtmlTagObject('p', { id: 'facts' }, facts.join(' ')),
              Html.createHtmlTagObject('hr'),
            );
            done(null, data);
          });
        });
      }),
  },
  check: (site) =>
    expect(site.read('index.html')).toContain(
      '<p id="facts">HtmlWebpackPlugin 5 5 true index.html title,publicPath</p><hr></body>',
    ),
});
