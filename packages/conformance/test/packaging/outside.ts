/** Projects outside the checkout, which install the packed packages. */
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { folderOf, manifestIn, ROOT } from '../../../../scripts/packages.js';

export const home = mkdtempSync(path.join(os.tmpdir(), 'htmlweave-packaging-'));
export const removeHome = () => rmSync(home, { recursive: true, force: true });

// Without what pnpm, npm and Vitest set for their own scripts, as in a user's shell.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?:package|lifecycle|command|config_(?:local_)?prefix)|NODE_(?:ENV|PATH))/i.test(name),
  ),
);

export async function run(cwd: string, command: string, ...given: string[]): Promise<string> {
  const done = await promisify(execFile)(command, given, { cwd, env, shell: process.platform === 'win32' }).catch(
    (error) => {
      throw new Error(`${command} ${given.join(' ')}\n${error.stdout}${error.stderr}`);
    },
  );
  return done.stdout;
}

/** Runs a command that is installed in a folder. */
export const bin = (cwd: string, name: string, ...given: string[]) =>
  run(cwd, path.join(cwd, 'node_modules/.bin', name), ...given);

export function project(name: string, files: Record<string, string>): string {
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

export const tarball = (name: string) => path.join(home, `${name}.tgz`);
/** A package with the version that the other tests use. */
export function tested(name: string): string {
  const folders = ['examples', 'packages/conformance'].map((user) => path.join(ROOT, user, 'node_modules', name));
  return `${name}@${manifestIn(folders.find((folder) => existsSync(folder))).version}`;
}
export const install = (folder: string, ...packages: string[]) =>
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', ...packages);

export async function pack(names: string[]): Promise<void> {
  mkdirSync(home, { recursive: true });
  for (const name of names) await run(folderOf(name), 'npx', '-y', 'pnpm@10', 'pack', '--out', tarball(name));
}
