/**
 * Each contender changes a bare config as its users would. `minifies` is checked against its output.
 * Every import is inside a contender, so that a process loads only what it runs.
 */
import path from 'node:path';
import { CREATE_REACT_APP, ours } from './htmlweave.js';
import { json, pageOptions } from './project.js';

const template = 'template.ejs';

const webpackFloor = (bundler) => ({
  minifies: true,
  add: ({ plugins }) =>
    plugins.push(({ hooks, webpack }) => {
      const pages = json(`finished-${bundler}.json`).map(([name, html]) => [name, new webpack.sources.RawSource(html)]);
      hooks.thisCompilation.tap('floor', (compilation) =>
        compilation.hooks.processAssets.tap({ name: 'floor', stage: 700 }, () => {
          for (const [name, source] of pages) compilation.emitAsset(name, source, { minimized: true });
        }),
      );
    }),
});

const rollupFloor = (bundler) => ({
  minifies: true,
  add({ plugins }) {
    const pages = json(`finished-${bundler}.json`);
    plugins.push({
      name: 'floor',
      generateBundle() {
        for (const [fileName, source] of pages) this.emitFile({ type: 'asset', fileName, source });
      },
    });
  },
});

const esbuildFloor = {
  minifies: true,
  add({ plugins }) {
    const { writeFileSync } = process.getBuiltinModule('node:fs');
    const pages = json('finished-esbuild.json');
    const write = () => {
      for (const [name, html] of pages) writeFileSync(`dist/${name}`, html);
    };
    plugins.push({ name: 'floor', setup: ({ onEnd }) => onEnd(write) });
  },
};

const htmlWebpackPlugin = (shared) => ({
  minifies: true,
  async add(config) {
    const { default: Plugin } = await import('html-webpack-plugin');
    config.plugins.push(...pageOptions({ template, ...shared }).map((options) => new Plugin(options)));
    // With webpack's own HTML minimizer on as well, it takes minutes.
    config.optimization = { minimize: { html: false } };
  },
});

const rollupPluginHtml = {
  minifies: false,
  async add({ plugins }) {
    const { default: html } = await import('@rollup/plugin-html');
    // Its templates are functions, which write their own tags.
    const parts = (await import('node:fs')).readFileSync(template, 'utf8').split(/<%= (\w+) %>/);
    for (const page of json('pages.json')) {
      const render = ({ files }) => {
        const script = `<script type="module" src="${files.js.find(({ name }) => name === page.entry).fileName}"></script>`;
        return parts
          .map((part, index) => (index % 2 ? page[part] : part.replace('</head>', `${script}</head>`)))
          .join('');
      };
      plugins.push(html({ fileName: `${page.name}.html`, template: render }));
    }
  },
};

const htmlInputs = () => Object.fromEntries(json('pages.json').map(({ name }) => [name, path.resolve(`${name}.html`)]));

export const CONTENDERS = {
  webpack: {
    floor: webpackFloor('webpack'),
    ...ours('webpack'),
    'html-webpack-plugin': htmlWebpackPlugin(),
    'html-webpack-plugin, cra': htmlWebpackPlugin({ minify: CREATE_REACT_APP }),
    'native HTML': {
      minifies: false,
      add: (config) =>
        Object.assign(config, {
          entry: htmlInputs(),
          experiments: { html: true },
          optimization: { minimize: { html: false } },
        }),
    },
  },
  rspack: {
    floor: webpackFloor('rspack'),
    ...ours('rspack'),
    HtmlRspackPlugin: {
      minifies: true,
      async add({ plugins }) {
        const { HtmlRspackPlugin } = await import('@rspack/core');
        plugins.push(...pageOptions({ template, minify: true }).map((options) => new HtmlRspackPlugin(options)));
      },
    },
    'html-rspack-plugin': {
      minifies: false,
      async add({ plugins }) {
        const { default: Plugin } = await import('html-rspack-plugin');
        plugins.push(...pageOptions({ template }).map((options) => new Plugin(options)));
      },
    },
  },
  rollup: {
    floor: rollupFloor('rollup'),
    ...ours('rollup'),
    '@rollup/plugin-html': rollupPluginHtml,
  },
  rolldown: { floor: rollupFloor('rolldown'), ...ours('rolldown'), '@rollup/plugin-html': rollupPluginHtml },
  vite: {
    floor: rollupFloor('vite'),
    ...ours('vite'),
    'native HTML': { minifies: false, add: ({ build }) => Object.assign(build.rollupOptions, { input: htmlInputs() }) },
    'vite-plugin-html': {
      minifies: true,
      async add({ plugins, build }) {
        const { createHtmlPlugin } = await import('vite-plugin-html');
        const pages = json('pages.json').map((data) => ({
          filename: `${data.name}.html`,
          template: `ejs-${data.name}/${data.name}.html`,
          injectOptions: { data },
        }));
        build.rollupOptions.input = undefined;
        plugins.push(createHtmlPlugin({ minify: true, pages }));
      },
    },
  },
  esbuild: {
    floor: esbuildFloor,
    ...ours('esbuild'),
    '@craftamap/esbuild-plugin-html': {
      minifies: false,
      async add(config) {
        const { htmlPlugin } = await import('@craftamap/esbuild-plugin-html');
        const text = process.getBuiltinModule('node:fs').readFileSync(template, 'utf8');
        const htmlTemplate = text.replaceAll('<%= ', '<%= define.');
        const files = json('pages.json').map(({ name, entry, ...define }) => ({
          filename: `${name}.html`,
          entryPoints: [`src/${entry}.js`],
          htmlTemplate,
          define,
        }));
        config.metafile = true;
        config.plugins.push(htmlPlugin({ files }));
      },
    },
  },
};
