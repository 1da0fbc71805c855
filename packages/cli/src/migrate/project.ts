/** Finds the project, its workspaces and its package manager. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { detect } from 'package-manager-detector/detect';
import { parse } from 'yaml';
import { listProjectFiles } from '../files.ts';
import { Refusal } from '../refusal.ts';

type Ranges = Record<string, string>;

export interface Manifest {
  name?: string;
  version?: string;
  scripts?: Ranges;
  workspaces?: string[] | { packages?: string[] };
  dependencies?: Ranges;
  devDependencies?: Ranges;
  optionalDependencies?: Ranges;
  peerDependencies?: Ranges;
}

export interface Project {
  /** The package in which the command runs. */
  folder: string;
  /** Where the lock file and the overrides are. */
  root: string;
  /** The root and every package in it. */
  workspaces: string[];
  manager: 'npm' | 'pnpm' | 'yarn';
  major: number;
  /** The command that installs, changes the lock file even in CI, and keeps the development dependencies. */
  install: string;
}

export const LOCK_FILES: string[] = ['package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml', 'yarn.lock'];

export function readData<Data>(file: string): Data {
  const text = readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  try {
    return (file.endsWith('.json') ? JSON.parse(text) : parse(text)) ?? {};
  } catch (error) {
    throw new Refusal(`${file} cannot be read: ${(error as Error).message}`);
  }
}

export const manifestIn = (folder: string): Manifest => readData(path.join(folder, 'package.json'));

/** A folder and those above it, nearest first. */
export function upFrom(folder: string): string[] {
  return path.dirname(folder) === folder ? [folder] : [folder, ...upFrom(path.dirname(folder))];
}

function globToPattern(glob: string): RegExp {
  const meanings: Record<string, string> = {
    '**/': '(?:.*/)?',
    '*': '[^/]*',
    '?': '[^/]',
    '{': '(?:',
    ',': '|',
    '}': ')',
  };
  const folder = `${glob.replace(/^!?(?:\.\/)?|\/$/g, '')}/`;
  return new RegExp(`^${folder.replace(/\*\*\/|[^\w/-]/g, (sign) => meanings[sign] ?? `\\${sign}`)}package\\.json$`);
}

function workspacesOf(root: string): string[] {
  const pnpmFile = path.join(root, 'pnpm-workspace.yaml');
  const listed = existsSync(pnpmFile) ? readData<{ packages?: string[] }>(pnpmFile) : manifestIn(root).workspaces;
  const globs = (Array.isArray(listed) ? listed : listed?.packages) ?? [];
  if (globs.length === 0) return [root];
  const patterns = (negated: boolean) => globs.filter((glob) => glob.startsWith('!') === negated).map(globToPattern);
  const [wanted, unwanted] = [patterns(false), patterns(true)];
  const manifests = listProjectFiles(root, /^(?:node_modules|\.git)$/).filter(
    (file) => wanted.some((pattern) => pattern.test(file)) && !unwanted.some((pattern) => pattern.test(file)),
  );
  return [...new Set([root, ...manifests.map((file) => path.dirname(path.join(root, file)))])];
}

function installCommand(manager: Project['manager'], major: number): string {
  if (manager === 'npm') return 'npm install --include=dev --no-audit --no-fund';
  if (manager === 'pnpm') return 'pnpm install --no-frozen-lockfile --prod=false';
  return major === 1 ? 'yarn install --production=false --non-interactive' : 'yarn install --no-immutable';
}

export async function findProject(cwd: string): Promise<Project> {
  const packages = upFrom(cwd).filter((folder) => existsSync(path.join(folder, 'package.json')));
  const [folder] = packages;
  if (!folder) throw new Refusal(`There is no package.json in ${cwd} or above it. Run this in your project.`);

  let [root, workspaces] = [folder, workspacesOf(folder)];
  const standsAlone = LOCK_FILES.some((name) => existsSync(path.join(folder, name)));
  for (const above of standsAlone ? [] : packages.slice(1)) {
    const members = workspacesOf(above);
    if (members.includes(root)) [root, workspaces] = [above, [...new Set([...members, ...workspaces])]];
  }

  const found = await detect({
    cwd: root,
    stopDir: root,
    strategies: ['lockfile', 'packageManager-field', 'devEngines-field', 'install-metadata'],
  });
  const manager = found?.name ?? 'npm';
  if (manager !== 'npm' && manager !== 'pnpm' && manager !== 'yarn') {
    throw new Refusal(`This project uses ${manager}, and migrate knows npm, pnpm and Yarn. Write the alias by hand.`);
  }
  const { stdout, stderr } = spawnSync(`${manager} --version`, { cwd: root, shell: true, encoding: 'utf8' });
  const major = Number(/^(\d+)\.\d+\.\d+/m.exec(stdout)?.[1]);
  if (!major) throw new Refusal(`This project uses ${manager}, which does not run. Install it.\n${stderr}`.trimEnd());
  return { folder, root, workspaces, manager, major, install: installCommand(manager, major) };
}
