// Builds the root package: all five packages side by side in dist/, importing each other by path.
// npm runs this when it installs from a git URL, with no pnpm and no workspace links, so it needs neither.
import path from 'node:path';
import { build } from 'tsdown';
import { packageBuild } from './package-build.js';
import { folderOf, manifestIn, PUBLISHED, ROOT } from './packages.js';

function siblingPath(id) {
  const [, name, subpath] = /^@htmlweave\/([^/]+)(.*)$/.exec(id) ?? [];
  return name ? `../${name}/${path.basename(manifestIn(folderOf(name)).exports[`.${subpath}`].default)}` : id;
}

for (const name of PUBLISHED) {
  const config = packageBuild(folderOf(name));
  await build({
    ...config,
    config: false,
    cwd: folderOf(name),
    outDir: path.join(ROOT, 'dist', name),
    outputOptions: { ...config.outputOptions, paths: siblingPath },
    logLevel: 'warn',
  });
}
