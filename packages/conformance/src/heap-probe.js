/**
 * Run with --expose-gc in a project, with a bundler's name. Saves src/page.html 200 times under a real watcher, and
 * prints how many builds' objects are still alive and how the heap grew.
 */
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';

const bundler = process.argv[2];
const SAVES = 200;
const Html = (await import(`@htmlweave/${bundler}`)).default;
const builds = [];
let lastPage = '';
let onBuilt = () => {};
let rebuild;

const probe = {
  name: 'probe',
  beforeEmit(data, build) {
    lastPage = data.html;
    builds.push(new WeakRef(build));
  },
};
const options = { template: 'src/page.html', sources: true, minify: false, plugins: [probe] };
// On webpack and Rspack, `require` sends a template through a child compiler.
const compiled = { template: 'src/compiled.html', filename: 'compiled.html', minify: false };
const compilations = [];

if (bundler.endsWith('pack')) {
  const create = bundler === 'webpack' ? (await import('webpack')).default : (await import('@rspack/core')).rspack;
  const compiler = create({
    mode: 'development',
    entry: './src/main.js',
    plugins: [new Html(options), new Html(compiled)],
  });
  compiler.hooks.thisCompilation.tap('probe', (compilation) => void compilations.push(new WeakRef(compilation)));
  compiler.watch({ aggregateTimeout: 1 }, () => onBuilt());
} else if (bundler === 'esbuild') {
  const note = { name: 'note', setup: ({ onEnd }) => onEnd((result) => void compilations.push(new WeakRef(result))) };
  const plugins = [Html(options), Html(compiled), note];
  const { context } = await import('esbuild');
  // Its watcher polls, which would take minutes.
  ({ rebuild } = await context({ entryPoints: ['src/main.js'], bundle: true, outdir: 'dist', plugins }));
} else {
  const input = path.resolve('src/main.js');
  const note = { name: 'note', generateBundle: (_, files) => void compilations.push(new WeakRef(files)) };
  const plugins = [Html(options), Html(compiled), note];
  const watcher =
    bundler !== 'vite'
      ? (await import(bundler)).watch({ input, output: { dir: 'dist' }, plugins })
      : await (await import('vite')).build({
          logLevel: 'silent',
          plugins,
          build: { watch: {}, rollupOptions: { input } },
        });
  watcher.on('event', ({ code, result }) => (code === 'END' ? onBuilt() : result?.close()));
}

const built = () =>
  new Promise((resolve) => {
    const timer = setTimeout(resolve, 250);
    onBuilt = () => resolve(clearTimeout(timer));
  });

async function heap() {
  for (let round = 0; round < 3; round++) {
    await setImmediate();
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}

const padding = 'x'.repeat(100_000);
let halfway;
for (let save = 1; save <= SAVES; save++) {
  if (save % 20 === 10) writeFileSync('src/compiled.html', `<%= require('./data.json').word %> ${save}`);
  // A watcher drops a save that follows another too closely.
  while (!lastPage.includes(`save ${save}.`)) {
    writeFileSync('src/page.html', `<body>save ${save}. <%= compilation.hash %> ${padding}</body>`);
    await (rebuild ?? built)();
  }
  if (save === SAVES / 2) halfway = await heap();
}
const growth = (await heap()) - halfway;
const alive = (references) => references.filter((reference) => reference.deref()).length;
console.log(
  JSON.stringify({ growth, builds: alive(builds), compilations: alive(compilations), total: compilations.length }),
);
process.exit();
