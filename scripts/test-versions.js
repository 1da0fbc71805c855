// Runs the conformance suite on both ends of each peer range, in a copy of the checkout.
// Usage: npm run test:versions [-- <row>... [-- <arguments for vitest>]]
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { folderOf, manifestIn, ROOT } from './packages.js';

const PEERS = {
  webpack: 'webpack',
  rspack: '@rspack/core',
  rollup: 'rollup',
  rolldown: 'rolldown',
  vite: 'vite',
  esbuild: 'esbuild',
};

/** The first version that an adapter's peer range allows. */
const oldest = (bundler) => /\d[\d.]*/.exec(manifestIn(folderOf(bundler)).peerDependencies[PEERS[bundler]])[0];

/** `with` names the releases of the bundler's own tools that support that version. */
const ROWS = {
  'webpack-oldest': {
    version: oldest('webpack'),
    // It hashes with MD4, which Node has since put behind this flag.
    env: { NODE_OPTIONS: '--openssl-legacy-provider' },
    with: {
      'css-loader': '6.2',
      'style-loader': '3',
      'html-loader': '3',
      'mini-css-extract-plugin': '2.7',
      'webpack-dev-server': '4.6',
    },
  },
  'webpack-5': { version: '5' },
  'rspack-oldest': { version: oldest('rspack'), with: { '@rspack/dev-server': '1', '@rspack/cli': oldest('rspack') } },
  'rspack-2': { version: '2' },
  'rollup-oldest': { version: oldest('rollup') },
  'rollup-5': { version: '5', node: 24 },
  'rolldown-oldest': { version: oldest('rolldown') },
  'rolldown-1': { version: '1' },
  'vite-oldest': {
    version: oldest('vite'),
    with: { '@vitejs/plugin-react': '4', '@vitejs/plugin-legacy': '6.0', 'vite-plugin-pwa': '1' },
  },
  'vite-7': { version: '7', with: { '@vitejs/plugin-react': '5', '@vitejs/plugin-legacy': '7' } },
  'vite-8': { version: '8' },
  'esbuild-oldest': { version: oldest('esbuild') },
  'esbuild-0': { version: '0' },
};

/** The examples and the configs in the docs are written for the latest releases, and the packages need no bundler. */
const TESTS = 'packages/conformance/test';
const SUITE = readdirSync(path.join(ROOT, TESTS))
  .filter((subject) => !['docs', 'examples', 'packaging'].includes(subject))
  .concat('docs/writing-plugins')
  .map((subject) => `${TESTS}/${subject}`);

const given = process.argv.slice(2);
const split = given.includes('--') ? given.indexOf('--') : given.length;
const names = split > 0 ? given.slice(0, split) : Object.keys(ROWS);
const unknown = names.find((name) => !ROWS[name]);
if (unknown) throw new Error(`There is no row "${unknown}". The rows are ${Object.keys(ROWS).join(', ')}.`);

const results = names.map((name) => ({ row: name, ...runRow(name, given.slice(split + 1)) }));
console.table(results);
process.exitCode = results.every(({ passed }) => passed) ? 0 : 1;

function runRow(name, vitestArguments) {
  const bundler = name.split('-')[0];
  const { version, with: tools, node, env } = ROWS[name];
  const copy = mkdtempSync(path.join(os.tmpdir(), 'htmlweave-versions-'));
  const pnpm = (...command) =>
    execFileSync('npx', ['-y', 'pnpm@10', ...command], { cwd: copy, stdio: ['ignore', 'ignore', 'inherit'] });
  try {
    console.log(`\n${name}: installing`);
    const files = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
      cwd: ROOT,
      encoding: 'utf8',
    });
    for (const file of files.split('\0'))
      if (file && existsSync(path.join(ROOT, file))) cpSync(path.join(ROOT, file), path.join(copy, file));
    for (const folder of ['packages/conformance', `packages/${bundler}`, 'examples'])
      pin(path.join(copy, folder), { [PEERS[bundler]]: version, ...tools });
    pnpm('install', '--no-frozen-lockfile', '--ignore-scripts');
    pnpm('--recursive', '--filter', './packages/*', 'run', 'build');

    const filter = vitestArguments.length > 0 ? vitestArguments : SUITE;
    const executable =
      node && Number.parseInt(process.versions.node, 10) < node ? installNode(node, copy) : process.execPath;
    const { status } = spawnSync(
      executable,
      ['node_modules/vitest/vitest.mjs', 'run', '--reporter=dot', '--passWithNoTests', ...filter],
      {
        cwd: copy,
        stdio: 'inherit',
        env: { ...process.env, ...env, BUNDLERS: bundler },
      },
    );
    return {
      version: manifestIn(path.join(copy, 'packages/conformance/node_modules', PEERS[bundler])).version,
      node: execFileSync(executable, ['--version'], { encoding: 'utf8' }).trim(),
      passed: status === 0,
    };
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

function pin(folder, versions) {
  const manifest = manifestIn(folder);
  for (const [name, version] of Object.entries(versions))
    if (manifest.devDependencies?.[name]) manifest.devDependencies[name] = version;
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest));
}

/** The registry has Node's binaries as packages. */
function installNode(major, folder) {
  const platform =
    { win32: 'win', darwin: process.arch === 'arm64' ? 'bin-darwin' : 'darwin' }[process.platform] ?? process.platform;
  const name = `node-${platform}-${process.arch}`;
  const prefix = path.join(folder, '.tmp', 'node');
  execFileSync('npm', ['install', '--prefix', prefix, '--no-save', '--silent', `${name}@${major}`], {
    stdio: 'inherit',
  });
  return path.join(prefix, 'node_modules', name, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
}
