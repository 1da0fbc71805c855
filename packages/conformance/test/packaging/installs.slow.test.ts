/** The packages as users get them: packed, and installed from the registry's point of view, outside the checkout. */
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { PUBLISHED, ROOT, rootFields, STAND_IN } from '../../../../scripts/packages.js';
import { BUNDLERS } from '../../src/configs.ts';
import { bin, home, install, pack, project, removeHome, run, tarball, tested } from './outside.ts';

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
  rolldown: {
    ours: ['core', 'compat', 'rollup', 'rolldown'],
    theirs: ['rolldown'],
    command: ['rolldown', '--config'],
    typescript: [],
  },
  // Its command takes no plugins, so the config is a script.
  esbuild: { ours: ['core', 'compat', 'esbuild'], theirs: ['esbuild'], command: undefined, typescript: ['tsx'] },
};
const CONFIG_TYPES = {
  webpack: ['webpack', 'Configuration'],
  rspack: ['@rspack/core', 'Configuration'],
  rollup: ['rollup', 'RollupOptions'],
  vite: ['vite', 'UserConfig'],
  rolldown: ['rolldown', 'RolldownOptions'],
  esbuild: ['esbuild', 'BuildOptions'],
};
const SETTINGS = {
  webpack: "mode: 'production', ",
  rspack: "mode: 'production', ",
  rollup: "output: { dir: 'dist' }, ",
  vite: '',
  rolldown: "output: { dir: 'dist' }, ",
  esbuild: "bundle: true, outdir: 'dist', ",
};

/** A config file whose page has the file's own extension for a title. */
function config(bundler: string, extension: string, from: { adapter: string; core: string; plugins: string }): string {
  const options = `defineConfig({ title: '${extension}', entry: './src/main.js', plugins: [integrity()] })`;
  const isClass = bundler === 'webpack' || bundler === 'rspack';
  const body = `{ ${SETTINGS[bundler]}plugins: [${isClass ? 'new ' : ''}html(${options})] }`;
  const isScript = bundler === 'esbuild';
  if (extension === 'cjs') {
    return `const html = require('${from.adapter}'); const { defineConfig } = require('${from.core}'); const { integrity } = require('${from.plugins}');
      ${isScript ? "require('esbuild').build" : 'module.exports = '}(${body});`;
  }
  const imports = `import html from '${from.adapter}'; import { defineConfig } from '${from.core}'; import { integrity } from '${from.plugins}';`;
  const use = isScript ? "import { build } from 'esbuild';\nbuild(config);" : 'export default config;';
  const [source, type] = CONFIG_TYPES[bundler];
  if (extension === 'mjs') return `${imports}\nconst config = ${body};\n${use}`;
  return `${imports}\nimport type { ${type} } from '${source}';\nconst config: ${type} = ${body};\n${use}`;
}

async function expectPage(folder: string, bundler: string, extension: string) {
  rmSync(path.join(folder, 'dist'), { recursive: true, force: true });
  const plugin = bundler === 'rollup' && extension === 'ts' ? ['--configPlugin', 'esbuild'] : [];
  const file = `${bundler}.config.${extension}`;
  const command = SETUPS[bundler].command ?? (extension === 'ts' && ['tsx']);
  await (command ? bin(folder, ...command, file, ...plugin) : run(folder, process.execPath, file));
  const page = readFileSync(path.join(folder, 'dist/index.html'), 'utf8');
  expect(page).toContain(`<title>${extension}</title>`);
  expect(page).toContain('integrity="sha384-');
  expect(readFileSync(path.join(folder, 'dist', /src="([^"]+)"/.exec(page)[1]), 'utf8')).toContain('main');
}

/** The ES modules among the packages can be required too, by every supported Node, but attw does not know that. */
async function checkTarball(file: string, profile: 'strict' | 'esm-only') {
  await bin(ROOT, 'publint', 'run', '--strict', file);
  const assets = ['--exclude-entrypoints', 'default_index.ejs'];
  // It cannot follow the stand-in's names into another package. drop-in.slow.test.ts imports them.
  const rules = file === tarball(STAND_IN) ? ['--ignore-rules', 'named-exports'] : [];
  return bin(ROOT, 'attw', file, '--profile', profile, '--no-definitely-typed', ...assets, ...rules);
}
const COMMONJS = ['core', 'webpack', 'rspack', STAND_IN];

describe.skipIf(process.env.BUNDLERS)('packed', { timeout: 300_000 }, () => {
  beforeAll(() => pack([...PUBLISHED, STAND_IN]), 300_000);
  afterAll(removeHome);

  test.for([...PUBLISHED, STAND_IN])('@htmlweave/%s passes publint and are-the-types-wrong', async (name) => {
    const report = await checkTarball(tarball(name), COMMONJS.includes(name) ? 'strict' : 'esm-only');
    expect(report).toContain(name === 'cli' ? 'does not contain types' : '🟢');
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
    const bundlers = BUNDLERS.filter((name) => existsSync(path.join(folder, 'node_modules', SETUPS[name].theirs[0])));
    expect(bundlers).toEqual([]);
    await install(folder, ...theirs.map(tested), ...typescript, '@types/node@20');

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

    // So is the loader for what a template refers to.
    project('from-git', {
      'sources.html': '<style>p { color: red }</style><script type="module">console.log("inline")</script>',
      'sources.cjs': `const Html = require('htmlweave/webpack');
        module.exports = { mode: 'none', entry: {}, plugins: [new Html({ template: 'sources.html', sources: true })] };`,
    });
    await bin(folder, 'webpack', '--config', 'sources.cjs');
    const [, script] = /src="([^"]+)"/.exec(readFileSync(path.join(folder, 'dist/index.html'), 'utf8'));
    expect(readFileSync(path.join(folder, 'dist', script), 'utf8')).toContain('inline');

    expect(await bin(folder, 'htmlweave', 'diff', 'dist', 'dist')).toMatch('No differences');

    await run(folder, 'npm', 'pack', '--ignore-scripts', './node_modules/htmlweave');
    expect(await checkTarball(path.join(folder, `htmlweave-${rootFields().version}.tgz`), 'esm-only')).toContain(
      '🟢 (ESM)',
    );
  });
});
