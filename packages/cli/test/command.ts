/** Runs the built command as a user does, in folders outside the checkout. */
import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll } from 'vitest';

export type Files = Record<string, string | Buffer | object>;

export const BIN = path.join(import.meta.dirname, '../dist/bin.js');

/** Without what pnpm, npm, git and Vitest set for their own scripts, as in a user's shell. */
export const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?:package|lifecycle|command|config_(?:local_)?prefix)|NODE_(?:ENV|PATH)|GIT_)/i.test(name),
  ),
);

export function write(folder: string, files: Files): string {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    const isData = typeof content !== 'string' && !Buffer.isBuffer(content);
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), isData ? `${JSON.stringify(content, null, 2)}\n` : content);
  }
  return folder;
}

/** Gives a function that makes folders, which last as long as the test file. */
export function folders(): (files?: Files) => string {
  const home = realpathSync(mkdtempSync(path.join(os.tmpdir(), 'htmlweave-cli-')));
  afterAll(() => rmSync(home, { recursive: true, force: true }));
  return (files = {}) => write(mkdtempSync(path.join(home, 'project-')), files);
}

export function start(command: string, given: string[], cwd: string, env = {}) {
  const child = spawn(command, given, { cwd, env: { ...USER_ENV, ...env } });
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (printed[name] += text));
  const done = new Promise<{ code: number; stdout: string; stderr: string }>((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ code, ...printed }));
  });
  return { child, done };
}

export const htmlweave = (cwd: string, given: string[], env = {}) =>
  start(process.execPath, [BIN, ...given], cwd, { TMPDIR: path.dirname(cwd), ...env }).done;

export const git = (cwd: string, ...given: string[]) =>
  execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.test', ...given], {
    cwd,
    env: USER_ENV,
    encoding: 'utf8',
  });

export function commit(folder: string): string {
  git(folder, 'init', '--quiet');
  git(folder, 'add', '--all');
  git(folder, 'commit', '--quiet', '--no-gpg-sign', '--message', 'test');
  return folder;
}
