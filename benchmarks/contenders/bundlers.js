/** Each bundler's bare production config, and how to build and watch with it. */
import path from 'node:path';
import { json } from './project.js';

const entries = () => Object.fromEntries(json('entries.json').map((name) => [name, path.resolve(`src/${name}.js`)]));

const webpackLike = (load) => ({
  config: (watching) => ({
    mode: watching ? 'development' : 'production',
    devtool: false,
    entry: entries(),
    plugins: [],
  }),
  async build(config) {
    const compiler = (await load())(config);
    const stats = await new Promise((resolve, reject) =>
      compiler.run((error, result) => (error ? reject(error) : resolve(result))),
    );
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  },
  async watch(config, started, finished) {
    const compiler = (await load())(config);
    compiler.hooks.watchRun.tap('benchmark', started);
    compiler.watch({ aggregateTimeout: 20 }, (error, stats) => finished(error ?? stats.compilation.errors[0]));
  },
});

function listen(watcher, started, finished) {
  watcher.on('event', async ({ code, error, result }) => {
    if (code === 'START') started();
    if (code === 'BUNDLE_END') await result.close();
    if (code === 'END' || code === 'ERROR') finished(error);
  });
}

const rollupLike = (name) => ({
  config: () => ({ input: entries(), output: { dir: 'dist' }, plugins: [] }),
  async build(config) {
    const bundle = await (await import(name))[name](config);
    await bundle.write(config.output);
  },
  watch: async (config, ...listeners) => listen((await import(name)).watch(config), ...listeners),
});

export const BUNDLERS = {
  webpack: webpackLike(async () => (await import('webpack')).default),
  rspack: webpackLike(async () => (await import('@rspack/core')).rspack),
  rollup: rollupLike('rollup'),
  rolldown: rollupLike('rolldown'),
  vite: {
    config: () => ({
      configFile: false,
      logLevel: 'error',
      build: { rollupOptions: { input: entries(), output: { entryFileNames: '[name].js' } } },
      plugins: [],
    }),
    build: async (config) => (await import('vite')).build(config),
    watch: async (config, ...listeners) =>
      listen(await (await import('vite')).build({ ...config, build: { ...config.build, watch: {} } }), ...listeners),
  },
  esbuild: {
    config: (watching) => ({ entryPoints: entries(), bundle: true, minify: !watching, outdir: 'dist', plugins: [] }),
    build: async (config) => (await import('esbuild')).build(config),
    async watch(config, started, finished) {
      const setup = ({ onStart, onEnd }) => {
        onStart(() => void started());
        onEnd(({ errors }) => void finished(errors[0]));
      };
      const plugins = [...config.plugins, { name: 'benchmark', setup }];
      await (await (await import('esbuild')).context({ ...config, plugins })).watch();
    },
  },
};
