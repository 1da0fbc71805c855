// The sample adapter of release 0.1.0, as it was published. Adapters like it must keep working, so it never changes.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { digest, Weaver, withDefaults } from '@htmlweave/core/adapter';
import * as esbuild from 'esbuild';

export async function buildSite(userOptions) {
  const host = { bundler: 'esbuild', root: process.cwd(), defaults: { title: 'App', sources: false } };
  const weaver = new Weaver(host);
  weaver.add({ userOptions, options: withDefaults(userOptions, host.defaults) });

  // 1. Plan, and give the bundler the entries that the pages ask for.
  const plan = await weaver.plan({ mode: 'production', declared: new Map(), watch() {} });
  const outputPath = path.resolve('dist');
  const entryPoints = plan.entries.map(({ name, file }) => ({ in: file, out: name }));
  const { outputFiles } = await esbuild.build({ entryPoints, bundle: true, outdir: outputPath, write: false });
  const assets = new Map(outputFiles.map((file) => [path.basename(file.path), file.contents]));

  // 2. Describe the result.
  const describe = ({ name }) => {
    const [js, css] = ['js', 'css'].map((type) => [`${name}.${type}`].filter((file) => assets.has(file)));
    const rest = { imports: [], dependsOn: [], loadsDependencies: true, cssOnly: js.length === 0 };
    return [name, { name, js, css, ...rest, lazyFiles: () => [] }];
  };
  const { errors } = await plan.render({
    outputPath,
    entries: new Map(plan.entries.map(describe)),
    minify: true,
    scriptLoading: 'defer',
    watching: false,
    hash: () => digest(...assets.values()),
    publicPath: (toRoot) => toRoot,
    assetNames: () => [...assets.keys()],
    hasAsset: (name) => assets.has(name),
    readAsset: (name) => assets.get(name),
    emitAsset: (name, content) => assets.set(name, content),
    emitPage: (name, html) => assets.set(name, html),
    deleteAsset: (name) => assets.delete(name),
    emitFile(file, read) {
      const name = digest(read()) + path.extname(file);
      assets.set(name, read());
      return name;
    },
    watch() {},
    warn: console.warn,
  });

  // 3. Report errors as the bundler's own, and write.
  if (errors.length > 0) throw new AggregateError(errors, 'The pages failed');
  for (const [name, content] of assets) {
    mkdirSync(path.dirname(path.join(outputPath, name)), { recursive: true });
    writeFileSync(path.join(outputPath, name), content);
  }
}
