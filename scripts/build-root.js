// Builds the root package: all the packages side by side in dist/, importing each other by path.
// npm runs this when it installs from a git URL, with no pnpm and no workspace links, so it needs neither.
import path from 'node:path';
import { build } from 'tsdown';
import { packageBuild } from './package-build.js';
import { folderOf, manifestIn, PUBLISHED, ROOT } from './packages.js';

function siblingPath(id) {
  const [, name, subpath] = /^@htmlweave\/([^/]+)(.*)$/.exec(id) ?? [];
  const target = PUBLISHED.includes(name) && manifestIn(folderOf(name)).exports[`.${subpath}`];
  return target ? `../${name}/${path.basename(target.default)}` : id;
}

/** For the packages that are loaded with `require`, which the bundler does not follow. */
const requiredSiblings = {
  name: 'required-siblings',
  renderChunk: (code) => code.replace(/(?<=\(")@htmlweave\/[\w/-]+(?="\))/g, siblingPath),
};

for (const name of PUBLISHED) {
  const config = packageBuild(folderOf(name));
  await build({
    ...config,
    config: false,
    cwd: folderOf(name),
    outDir: path.join(ROOT, 'dist', name),
    plugins: [...config.plugins, requiredSiblings],
    outputOptions: { ...config.outputOptions, paths: siblingPath },
    logLevel: 'warn',
  });
}
