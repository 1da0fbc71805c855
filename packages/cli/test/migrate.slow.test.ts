/** Migrations with the real package managers. */
import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { BIN, commit, type Files, folders, git, htmlweave, start, write } from './command.ts';
import { PLUGIN, STAND_IN, startRegistry } from './registry.ts';

const folder = folders();
const ALIAS = `npm:${STAND_IN}@^5`;
const MANAGERS = {
  npm: { command: 'npm' },
  pnpm: { command: 'pnpm', script: 'pnpm/bin/pnpm.cjs' },
  'Yarn classic': { command: 'yarn', script: 'yarn/bin/yarn.js' },
  'Yarn Berry': {
    command: 'yarn',
    script: '@yarnpkg/cli-dist/bin/yarn.js',
    files: { '.yarnrc.yml': 'nodeLinker: node-modules\n' },
  },
  "Yarn Berry with Plug'n'Play": { command: 'yarn', script: '@yarnpkg/cli-dist/bin/yarn.js' },
};

/** Like webpack, it keeps a cache and leaves an unchanged file alone. */
const BUILD = `const fs = require('fs');
  const [out, ...users] = process.argv.slice(2);
  fs.mkdirSync(out, { recursive: true });
  fs.mkdirSync('node_modules/.cache/webpack', { recursive: true });
  for (const user of users) {
    const [page, cache] = [out + '/' + user + '.html', 'node_modules/.cache/webpack/' + user];
    if (!fs.existsSync(cache)) fs.writeFileSync(cache, require(user)());
    if (!fs.existsSync(page) || !fs.readFileSync(page).equals(fs.readFileSync(cache))) fs.copyFileSync(cache, page);
  }`;

let registry: Awaited<ReturnType<typeof startRegistry>>;
let tools: string;
beforeAll(async () => {
  registry = await startRegistry(folder);
  tools = folder({ 'package.json': {} });
  const flags = ['--prefer-offline', '--no-audit', '--ignore-scripts', '--no-bin-links'];
  const installed = await start('npm', ['install', ...flags, 'pnpm@10', 'yarn@1', '@yarnpkg/cli-dist@4'], tools).done;
  expect(installed.code, installed.stderr).toBe(0);
}, 180_000);
afterAll(() => registry.close());

/** An installed and committed project. */
async function project(manager: string, files: Files) {
  const { command, script, files: settings } = MANAGERS[manager];
  const home = folder(script ? { [command]: `#!/bin/sh\nexec node "${tools}/node_modules/${script}" "$@"\n` } : {});
  if (script) chmodSync(path.join(home, command), 0o755);
  const env = {
    PATH: `${home}${path.delimiter}${process.env.PATH}`,
    HOME: home,
    TMPDIR: home,
    npm_config_cache: path.join(home, 'cache'),
    npm_config_registry: registry.url,
    npm_config_update_notifier: 'false',
    ...(manager === 'Yarn classic' && { YARN_REGISTRY: registry.url, YARN_DISABLE_SELF_UPDATE_CHECK: 'true' }),
    YARN_CACHE_FOLDER: path.join(home, 'yarn-cache'),
    YARN_NPM_REGISTRY_SERVER: registry.url,
    YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
    YARN_ENABLE_TELEMETRY: 'false',
  };
  const ignored = 'node_modules\ndist\nbuild\n.yarn\n.pnp.*\n';
  const root = folder({ '.gitignore': ignored, 'build.js': BUILD, ...settings, ...files });
  const run = async (...given: string[]) => {
    const { code, stdout, stderr } = await start(command, given, root, { ...env, CI: 'false' }).done;
    expect(code, stdout + stderr).toBe(0);
  };
  await run('install');
  commit(root);
  // Package managers refuse to change a lock file in CI, and drop development dependencies in production.
  const strict = { ...env, CI: 'true', NODE_ENV: 'production' };
  return {
    root,
    run,
    env: strict,
    read: (file: string) => readFileSync(path.join(root, file), 'utf8'),
    async migrate(code: number, given: string[] = [], cwd = '.') {
      const result = await htmlweave(path.join(root, cwd), ['migrate', ...given], strict);
      expect(result.code, result.stdout + result.stderr).toBe(code);
      return result;
    },
  };
}

const app = (dependencies: Record<string, string>, fields = {}, build = 'build.js dist') => ({
  name: 'app',
  version: '1.0.0',
  private: true,
  scripts: { build: `node ${build} ${Object.keys(dependencies).join(' ')}` },
  devDependencies: dependencies,
  ...fields,
});

function expectStandIn({ read }, out: string, users: string[]) {
  for (const user of users) expect(read(`${out}/${user}.html`), user).toContain('stand-in');
}

describe.for(Object.keys(MANAGERS))('%s', { timeout: 180_000 }, (manager) => {
  const { command } = MANAGERS[manager];
  const overriding = (list: object) =>
    ({ npm: { overrides: list }, pnpm: { pnpm: { overrides: list } }, yarn: { resolutions: list } })[command];

  test('swaps a direct, a transitive, a pinned and a peer dependency, and keeps the formatting', async () => {
    const users = { toolchain: '1', [PLUGIN]: '^5.6.0', pinned: '1', 'add-on': '1' };
    const format = (manifest: object) => JSON.stringify(manifest, null, '\t').replaceAll('\n', '\r\n');
    const site = await project(manager, { 'package.json': format(app(users)) });
    write(site.root, { 'package.json': format(app(users)), 'dist/stale.html': 'from an older build' });
    await site.run('run', 'build');

    const { stdout } = await site.migrate(0, ['--force']);
    expect(stdout).toContain(`pinned loads ${PLUGIN} 5.5.0`);
    expect(stdout).toContain(`pinned loads ${STAND_IN} 5.6.0`);
    expect(stdout).toContain('No differences in 4 pages.');
    expect(stdout).not.toContain('Warning');
    expectStandIn(site, 'dist', Object.keys(users));
    expect(site.read('dist/stale.html')).toBe('from an older build');
    expect(site.read('package.json')).toBe(format(app({ ...users, [PLUGIN]: ALIAS }, overriding({ [PLUGIN]: ALIAS }))));
    expect((await site.migrate(0)).stdout).toContain('migrated already');
    if (command === 'npm') await site.run('ci');
    else await site.run('install', manager.includes('Berry') ? '--immutable' : '--frozen-lockfile');
  });

  test('swaps in a tarball from inside a workspace, past an override that pins the plugin', async () => {
    const pin = {
      npm: { toolchain: { [PLUGIN]: '5.5.0' } },
      pnpm: { [`toolchain>${PLUGIN}`]: '5.5.0' },
      yarn: { [`toolchain/${PLUGIN}`]: '5.5.0' },
    }[command];
    const yaml = `packages:\n  - apps/*\n\noverrides:\n  # A reason.\n  toolchain>${PLUGIN}: 5.5.0 # Another.\n`;
    const site = await project(manager, {
      'package.json': {
        name: 'root',
        private: true,
        ...(command !== 'pnpm' && { workspaces: ['apps/*'], ...overriding(pin) }),
      },
      ...(command === 'pnpm' && { 'pnpm-workspace.yaml': yaml }),
      'apps/shop/package.json': app({ toolchain: '1' }, {}, 'build.js build'),
      'apps/shop/build.js': BUILD,
      'apps/admin/package.json': app({ [PLUGIN]: '^5.6.0' }, { name: 'admin' }),
    });
    const tarball = registry.tarballOf(STAND_IN);
    const { stdout } = await site.migrate(0, ['--spec', path.relative(`${site.root}/apps/shop`, tarball)], 'apps/shop');
    expect(stdout).toContain(`admin loads ${STAND_IN}`);
    expectStandIn(site, 'apps/shop/build', ['toolchain']);
    if (command === 'pnpm') {
      expect(site.read('pnpm-workspace.yaml')).toBe(
        `${yaml.replace('5.5.0', `"file:${tarball}"`)}  ${PLUGIN}: "file:${tarball}"\n`,
      );
    }
  });

  test('puts everything back when the second build fails', async () => {
    const site = await project(manager, { 'package.json': app({ toolchain: '1' }) });
    const { stderr } = await site.migrate(2, ['--spec', 'throws']);
    expect(stderr).toContain('no page today');
    expect(stderr).toMatch(/Put back as before: package\.json, \S*lock/);
    expect(git(site.root, 'status', '--porcelain')).toBe('');
    expect(site.read('dist/toolchain.html')).toContain('original');
    await site.run('run', 'build');
  });
});

describe('other layouts', { timeout: 180_000 }, () => {
  test.for<[string, string, Files]>([
    ['an npm lock file of version 1', 'npm', { '.npmrc': 'lockfile-version=1' }],
    ['no lock file', 'npm', { '.npmrc': 'package-lock=false' }],
    [
      'a pnpm catalog, and overrides in package.json',
      'pnpm',
      {
        'package.json': app({ pinned: '1', [PLUGIN]: 'catalog:' }, { pnpm: { overrides: { other: '1' } } }),
        'pnpm-workspace.yaml': `catalog:\n  ${PLUGIN}: ^5.6.0\n`,
      },
    ],
  ])('%s', async ([, manager, files]) => {
    const site = await project(manager, { 'package.json': app({ toolchain: '1', pinned: '1' }), ...files });
    const out = /Comparing the pages in (.*):/.exec((await site.migrate(0)).stdout)[1];
    expectStandIn(site, out, ['pinned']);
  });
});

test('npm workspaces whose lock hides the plugin are put back, with advice that works', {
  timeout: 180_000,
}, async () => {
  const manifest = { workspaces: ['apps/**'], scripts: { build: 'node build.js apps/shop/dist pinned' } };
  const site = await project('npm', { 'package.json': manifest, 'apps/shop/package.json': app({ pinned: '1' }) });
  const { stderr } = await site.migrate(2);
  expect(stderr).toMatch(/is missing for pinned.*delete package-lock\.json and node_modules.*Put back as before/s);

  write(site.root, { 'package.json': { ...manifest, overrides: { [PLUGIN]: ALIAS } } });
  for (const name of ['package-lock.json', 'node_modules']) rmSync(path.join(site.root, name), { recursive: true });
  await site.run('install');
  expect(JSON.parse(site.read(`node_modules/${PLUGIN}/package.json`)).name).toBe(STAND_IN);
});

describe('whatever the package manager', { timeout: 180_000 }, () => {
  const simple = (files = {}) => project('npm', { 'package.json': app({ toolchain: '1' }), ...files });

  test('shows a difference, keeps the alias, and exits with 1', async () => {
    const site = await simple();
    const { stdout } = await site.migrate(1, [
      '--spec',
      'differs@5',
      '--build',
      'node build.js a/b toolchain',
      '--out',
      'a/b',
    ]);
    expect(stdout).toContain('- <title>Shop</title>\n  + <title>App</title>');
    expect(site.read('package.json')).toContain('npm:differs@5');
    const again = /To compare again: htmlweave (.*)/.exec(stdout)[1].split(' ');
    expect((await htmlweave(site.root, again)).stdout).toContain('Differences in 1 of 1 page.');
  });

  test('does not take a page of the first build for one of the second', async () => {
    const site = await simple();
    const build = `node build.js dist toolchain && (grep -q stand-in dist/toolchain.html || touch dist/lost.html)`;
    expect((await site.migrate(1, ['--build', build])).stdout).toContain('lost.html: missing');
  });

  test('warns of a build that does not load the plugin', async () => {
    const site = await simple();
    const { stdout } = await site.migrate(0, ['--build', 'mkdir -p dist && touch dist/index.html']);
    expect(stdout).toContain('may prove nothing');
  });

  test('puts everything back when the install fails', async () => {
    const site = await simple();
    expect((await site.migrate(2, ['--spec', 'unpublished'])).stderr).toContain('Installing failed');
    expect(git(site.root, 'status', '--porcelain')).toBe('');
    await site.run('run', 'build');
  });

  test('claims no success while one user keeps the original', async () => {
    const site = await project('npm', { 'package.json': app({ toolchain: '1', bundles: '1' }) });
    const { stderr } = await site.migrate(2);
    expect(stderr).toMatch(/did not take effect everywhere.*\n {2}bundles loads html-webpack-plugin 5\.5\.0/);
    expect(git(site.root, 'status', '--porcelain')).toBe('');
    await site.run('run', 'build');
  });

  test('ends the build and puts everything back when it is interrupted', async () => {
    const hang = `if (require('toolchain')().includes('stand-in')) {
      require('fs').writeFileSync('dist/waiting', '');
      process.on('SIGTERM', () => { require('fs').appendFileSync('package.json', 'late'); process.exit(1); });
      setInterval(() => {}, 1000);
    }`;
    const site = await simple({ 'hang.js': hang });
    const { child, done } = start(
      process.execPath,
      [BIN, 'migrate', '--build', 'node hang.js && npm run build'],
      site.root,
      site.env,
    );
    await vi.waitUntil(() => existsSync(path.join(site.root, 'dist/waiting')), { timeout: 120_000 });
    child.kill('SIGINT');
    expect(await done).toMatchObject({ code: 130, stderr: expect.stringMatching(/Interrupted\.\nPut back as before/) });
    expect(git(site.root, 'status', '--porcelain')).toBe('');
    expect(JSON.parse(site.read(`node_modules/${PLUGIN}/package.json`)).name).toBe(PLUGIN);
  });
});
