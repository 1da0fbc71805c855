/** The packages as users get them: packed, and installed from the registry's point of view, outside the checkout. */
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { folderOf, manifestIn, PUBLISHED, ROOT, rootFields } from '../../../../scripts/packages.js';
import { BUNDLERS } from '../../src/configs.ts';

const home = mkdtempSync(path.join(os.tmpdir(), 'htmlweave-packaging-'));
afterAll(() => rmSync(home, { recursive: true, force: true }));

// Without what pnpm, npm and Vitest set for their own scripts, as in a user's shell.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?:package|lifecycle|command|config_(?:local_)?prefix)|NODE_(?:ENV|PATH))/i.test(name),
  ),
);

async function run(cwd: string, command: string, ...given: string[]): Promise<string> {
  const done = await promisify(execFile)(command, given, { cwd, env, shell: process.platform === 'win32' }).catch(
    (error) => {
      throw new Error(`${command} ${given.join(' ')}\n${error.stdout}${error.stderr}`);
    },
  );
  return done.stdout;
}

/** Runs a command that is installed in a folder. */
const bin = (cwd: string, name: string, ...given: string[]) =>
  run(cwd, path.join(cwd, 'node_modules/.bin', name), ...given);

function project(name: string, files: Record<string, string>): string {
  const folder = path.join(home, name);
  for (const [file, text] of Object.entries({
    'package.json': '{}',
    'src/main.js': 'console.log("main");',
    ...files,
  })) {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), text);
  }
  return folder;
}

const tarball = (name: string) => path.join(home, `htmlweave-${name}-${rootFields().version}.tgz`);
const tested = (name: string) => `${name}@${manifestIn(path.join(ROOT, 'examples/node_modules', name)).version}`;
const install = (folder: string, ...packages: string[]) =>
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', ...packages);

const SETUPS = {
  webpack: {
    ours: ['core', 'compat', 'webpack'],
    theirs: ['webpack', 'webpack-cli'],
    command: ['webpack', '--config'],
    typescript: ['tsx'],
  },
  rspack: {
    ours: ['core', 'compat', 'webpack', 'rspack'],
    theirs: ['@rspack/core', '@rspack/cli'],
    command: ['rspack', '--config'],
    typescript: [],
  },
  rollup: {
    ours: ['core', 'compat', 'rollup'],
    theirs: ['rollup'],
    command: ['rollup', '--config'],
    typescript: [tested('rollup-plugin-esbuild'), tested('esbuild')],
  },
  vite: {
    ours: ['core', 'compat', 'rollup', 'vite'],
    theirs: ['vite'],
    command: ['vite', 'build', '--config'],
    typescript: [],
  },
};
const CONFIG_TYPES = {
  webpack: ['webpack', 'Configuration'],
  rspack: ['@rspack/core', 'Configuration'],
  rollup: ['rollup', 'RollupOptions'],
  vite: ['vite', 'UserConfig'],
};

/** A config file whose page has the file's own extension for a title. */
function config(bundler: string, extension: string, from: { adapter: string; core: string; plugins: string }): string {
  const options = `defineConfig({ title: '${extension}', entry: './src/main.js', plugins: [integrity()] })`;
  const isClass = bundler === 'webpack' || bundler === 'rspack';
  const body = isClass
    ? `{ mode: 'production', plugins: [new html(${options})] }`
    : `{ ${bundler === 'rollup' ? "output: { dir: 'dist' }, " : ''}plugins: [html(${options})] }`;
  if (extension === 'cjs') {
    return `const html = require('${from.adapter}'); const { defineConfig } = require('${from.core}'); const { integrity } = require('${from.plugins}');
      module.exports = ${body};`;
  }
  const imports = `import html from '${from.adapter}'; import { defineConfig } from '${from.core}'; import { integrity } from '${from.plugins}';`;
  const [source, type] = CONFIG_TYPES[bundler];
  if (extension === 'mjs') return `${imports}\nexport default ${body};`;
  return `${imports}\nimport type { ${type} } from '${source}';\nconst config: ${type} = ${body};\nexport default config;`;
}

async function expectPage(folder: string, bundler: string, extension: string) {
  rmSync(path.join(folder, 'dist'), { recursive: true, force: true });
  const plugin = bundler === 'rollup' && extension === 'ts' ? ['--configPlugin', 'esbuild'] : [];
  await bin(folder, ...SETUPS[bundler].command, `${bundler}.config.${extension}`, ...plugin);
  const page = readFileSync(path.join(folder, 'dist/index.html'), 'utf8');
  expect(page).toContain(`<title>${extension}</title>`);
  expect(page).toContain('integrity="sha384-');
  expect(readFileSync(path.join(folder, 'dist', /src="([^"]+)"/.exec(page)[1]), 'utf8')).toContain('main');
}

const checkTarball = async (file: string) => {
  await bin(ROOT, 'publint', 'run', '--strict', file);
  // The packages are ES modules, which every supported Node can also require.
  return bin(ROOT, 'attw', file, '--profile', 'esm-only', '--no-definitely-typed');
};

describe.skipIf(process.env.BUNDLERS)('packed', { timeout: 300_000 }, () => {
  beforeAll(async () => {
    for (const name of PUBLISHED) await run(folderOf(name), 'npx', '-y', 'pnpm@10', 'pack', '--pack-destination', home);
  }, 300_000);

  test.for(PUBLISHED)('@htmlweave/%s passes publint and are-the-types-wrong', async (name) => {
    expect(await checkTarball(tarball(name))).toContain('🟢 (ESM)');
  });

  test.for(BUNDLERS)("%s's own command builds from CommonJS, ES module and TypeScript configs", async (bundler) => {
    const { ours, theirs, typescript } = SETUPS[bundler];
    const from = { adapter: `@htmlweave/${bundler}`, core: '@htmlweave/core', plugins: '@htmlweave/core/plugins' };
    const extensions = ['cjs', 'mjs', 'ts'];
    const folder = project(
      bundler,
      Object.fromEntries(
        extensions.map((extension) => [`${bundler}.config.${extension}`, config(bundler, extension, from)]),
      ),
    );

    await install(folder, ...ours.map(tarball));
    const bundlers = () =>
      BUNDLERS.filter((name) => existsSync(path.join(folder, 'node_modules', SETUPS[name].theirs[0])));
    expect(bundlers()).toEqual([]);
    await install(folder, ...theirs.map(tested), ...typescript, '@types/node@20');
    expect(bundlers()).toEqual([bundler]);

    for (const extension of extensions) await expectPage(folder, bundler, extension);
    const tsc = path.join(ROOT, 'node_modules/typescript/bin/tsc');
    await run(
      folder,
      process.execPath,
      tsc,
      '--noEmit',
      '--strict',
      '--skipLibCheck',
      '--types',
      'node',
      '--module',
      'nodenext',
      `${bundler}.config.ts`,
    );
  });

  test('the root package installs from a git URL, and builds with each bundler', async () => {
    // A repository of the files as they are now, committed or not.
    const repository = path.join(home, 'repository');
    const files = (await run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split('\0');
    for (const file of files)
      if (file && existsSync(path.join(ROOT, file))) cpSync(path.join(ROOT, file), path.join(repository, file));
    await run(repository, 'git', 'init');
    await run(repository, 'git', 'add', '--all');
    await run(
      repository,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.test',
      'commit',
      '--no-gpg-sign',
      '--message',
      'test',
    );

    const from = (bundler: string) => ({
      adapter: `htmlweave/${bundler}`,
      core: 'htmlweave/core',
      plugins: 'htmlweave/plugins',
    });
    const configs = BUNDLERS.flatMap((bundler) =>
      ['cjs', 'mjs'].map((extension) => [`${bundler}.config.${extension}`, config(bundler, extension, from(bundler))]),
    );
    const folder = project('from-git', Object.fromEntries(configs));
    await install(
      folder,
      `git+${pathToFileURL(repository)}`,
      ...BUNDLERS.flatMap((bundler) => SETUPS[bundler].theirs.map(tested)),
    );
    for (const bundler of BUNDLERS)
      for (const extension of ['cjs', 'mjs']) await expectPage(folder, bundler, extension);

    // The loader and the code for add-ons are found by path, and their paths differ in this package.
    project('from-git', {
      'page.html': '<%= require("./data.json").text %>',
      'data.json': '{ "text": "loaded" }',
      'paths.cjs': `const Html = require('htmlweave/webpack');
        const addOn = ({ hooks }) => hooks.thisCompilation.tap('a', (compilation) =>
          Html.getHooks(compilation).beforeEmit.tap('a', (data) => ({ ...data, html: data.html + ' tapped' })));
        module.exports = { mode: 'none', entry: './src/main.js', plugins: [new Html({ template: 'page.html', inject: false }), addOn] };`,
    });
    await bin(folder, 'webpack', '--config', 'paths.cjs');
    expect(readFileSync(path.join(folder, 'dist/index.html'), 'utf8')).toBe('loaded tapped');

    await run(folder, 'npm', 'pack', '--ignore-scripts', './node_modules/htmlweave');
    expect(await checkTarball(path.join(folder, `htmlweave-${rootFields().version}.tgz`))).toContain('🟢 (ESM)');
  });
});
