// Makes a small project on each toolchain, and compares its pages with and without htmlweave.
// Usage: npm run test:toolchains [-- <name>...]
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { docusaurus } from './toolchains/docusaurus.js';
import { Project, packAll } from './toolchains/project.js';
import { reactScripts } from './toolchains/react-scripts.js';
import { rsbuild } from './toolchains/rsbuild.js';
import { storybook } from './toolchains/storybook.js';
import { vueCli } from './toolchains/vue-cli.js';

const TOOLCHAINS = { 'react-scripts': reactScripts, 'vue-cli': vueCli, storybook, docusaurus, rsbuild };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TOOLCHAINS);
const unknown = names.filter((name) => !Object.hasOwn(TOOLCHAINS, name));
if (unknown.length > 0) {
  console.error(`There is no toolchain "${unknown[0]}". Use ${Object.keys(TOOLCHAINS).join(', ')}.`);
  process.exit(2);
}

const home = mkdtempSync(path.join(os.tmpdir(), 'htmlweave-toolchains-'));
const tarballs = packAll(home);
const rows = [];
for (const name of names) {
  const project = new Project(path.join(home, name), tarballs);
  try {
    const results = await TOOLCHAINS[name](project);
    rows.push(...results.map(({ title, pages, result }) => `| ${title} | ${pages} | ${result} |`));
    rmSync(project.folder, { recursive: true, force: true });
  } catch (error) {
    console.error(error);
    rows.push(`| ${name} | | Failed; the project is in ${project.folder} |`);
    process.exitCode = 1;
  }
}
console.log(['', '| Toolchain | Pages | With htmlweave |', '| --- | --- | --- |', ...rows].join('\n'));
if (!process.exitCode) rmSync(home, { recursive: true, force: true });
