import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';

const CLI_PACKAGES = {
  webpack: 'webpack',
  rspack: '@rspack/cli',
  rollup: 'rollup',
  rolldown: 'rolldown',
  vite: 'vite',
};
const BUILD_ARGUMENTS = {
  webpack: ['build'],
  rspack: ['build'],
  rollup: ['--config'],
  rolldown: ['--config'],
  vite: ['build'],
  esbuild: [],
};

export const BUNDLERS = Object.keys(BUILD_ARGUMENTS);

/** The script behind a bundler's command. */
export function cliOf(bundler) {
  if (bundler === 'esbuild') return path.join(import.meta.dirname, 'esbuild.js');
  const folder = path.join(import.meta.dirname, 'node_modules', CLI_PACKAGES[bundler]);
  const { bin } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  return path.join(folder, bin[bundler]);
}

/** Builds an example with a bundler's own command, and returns the output folder. */
export async function buildExample(example, bundler) {
  const cwd = path.join(import.meta.dirname, example);
  const env = { ...process.env, NODE_ENV: 'production' };
  await promisify(execFile)(process.execPath, [cliOf(bundler), ...BUILD_ARGUMENTS[bundler]], { cwd, env });
  return path.join(cwd, 'dist', bundler);
}
