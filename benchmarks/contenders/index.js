/**
 * Each contender changes a bare config as its users would. `minifies` is checked against its output.
 * Every import is inside a contender, so that a process loads only what it runs.
 */
import path from 'node:path';
import { json, pageOptions } from './project.js';

const template = 'template.ejs';

function ours(bundler) {
  const load = async () => {
    const { default: plugin } = await import(`@htmlweave/${bundler}`);
    return bundler === 'webpack' || bundler === 'rspack' ? (options) => new plugin(options) : plugin;
  };
  return {
    htmlweave: {
      minifies: true,
      // Rollup would not minify while watching, and the floor's pages are minified.
      add: async ({ plugins }) => plugins.push((await load())({ template, minify: true, pages: pageOptions() })),
    },
    'htmlweave, one instance a page': {
      minifies: true,
      add: async ({ plugins }) => plugins.push(...pageOptions({ template }).map(await load())),
    },
  };
}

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

const htmlInputs = () => Object.fromEntries(json('pages.json').map(({ name }) => [name, path.resolve(`${name}.html`)]));

export const CONTENDERS = {
  webpack: {
    floor: webpackFloor('webpack'),
    ...ours('webpack'),
    'html-webpack-plugin': {
      minifies: true,
      async add(config) {
        const { default: Plugin } = await import('html-webpack-plugin');
        config.plugins.push(...pageOptions({ template }).map((options) => new Plugin(options)));
        // With webpack's own HTML minimizer on as well, it takes minutes.
        config.optimization = { minimize: { html: false } };
      },
    },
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
    '@rollup/plugin-html': {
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
    },
  },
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
};
