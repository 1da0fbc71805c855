import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { Refusal } from '../refusal.ts';

/** The entries that a command lists. Without git or a repository there are none. */
function list(cwd: string, ...given: string[]): string[] {
  const env = { ...process.env, LC_ALL: 'C' };
  const { error, status, stdout, stderr } = spawnSync('git', given, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (status === 0) return stdout.split('\0').filter(Boolean);
  if ((error && 'code' in error && error.code === 'ENOENT') || /not a git repository/.test(stderr)) return [];
  throw new Refusal(`"git ${given[0]}" failed: ${error?.message ?? stderr.trim()}`);
}

export function uncommittedFiles(folder: string): string[] {
  return list(folder, 'status', '--porcelain', '--no-renames', '-z').map((entry) => entry.slice(3));
}

export function trackedFiles(folder: string): Set<string> {
  return new Set(list(folder, 'ls-files', '-z').map((file) => path.join(folder, file)));
}
