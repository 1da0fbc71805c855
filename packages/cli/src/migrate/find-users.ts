/** Finds who depends on html-webpack-plugin, and what each of them really loads under that name. */
import { execFileSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { type Manifest, manifestIn, type Project, upFrom } from './project.ts';

export const PLUGIN = 'html-webpack-plugin';

export interface User {
  name: string;
  loads: { name: string; version: string; folder: string };
}

/** Plug'n'Play keeps packages in archives, which only a process with its hooks can read. */
const ASK_PLUG_AND_PLAY = `
  const api = require(process.argv[1]);
  api.setup();
  const users = api.getAllLocators().flatMap((locator) => {
    const target = api.getPackageInformation(locator).packageDependencies.get('${PLUGIN}');
    if (!target || locator.name === '${PLUGIN}') return [];
    const folder = api.getPackageInformation(api.getLocator('${PLUGIN}', target)).packageLocation;
    const { name, version } = JSON.parse(require('fs').readFileSync(folder + 'package.json', 'utf8'));
    return [{ name: locator.name, loads: { name, version, folder } }];
  });
  console.log(JSON.stringify(users));`;

const plugAndPlayFile = ({ root }: Project) => path.join(root, '.pnp.cjs');

export function isInstalled(project: Project): boolean {
  const folders = project.workspaces.map((folder) => path.join(folder, 'node_modules'));
  return [plugAndPlayFile(project), ...folders].some((file) => existsSync(file));
}

/** Node's own lookup. `require.resolve` would remember its answers from before the install. */
function locate(name: string, from: string, root: string): string | undefined {
  const folders = upFrom(from);
  const inProject = folders.includes(root) ? folders.slice(0, folders.indexOf(root) + 1) : folders;
  const found = inProject
    .map((folder) => path.join(folder, 'node_modules', name))
    .find((folder) => existsSync(path.join(folder, 'package.json')));
  return found && realpathSync(found);
}

function dependenciesOf(manifest: Manifest, isWorkspace: boolean): string[] {
  const { dependencies, optionalDependencies, peerDependencies, devDependencies } = manifest;
  return Object.keys({
    ...dependencies,
    ...optionalDependencies,
    ...peerDependencies,
    ...(isWorkspace && devDependencies),
  });
}

export function findUsers(project: Project): User[] {
  if (existsSync(plugAndPlayFile(project))) {
    const given = ['--input-type=commonjs', '--eval', ASK_PLUG_AND_PLAY, plugAndPlayFile(project)];
    return JSON.parse(execFileSync(process.execPath, given, { cwd: project.root, encoding: 'utf8' }));
  }
  const users: User[] = [];
  const folders = new Set(project.workspaces);
  for (const folder of folders) {
    const manifest = manifestIn(folder);
    for (const dependency of dependenciesOf(manifest, project.workspaces.includes(folder))) {
      const found = locate(dependency, folder, project.root);
      if (!found) continue;
      folders.add(found);
      if (dependency !== PLUGIN) continue;
      const { name = PLUGIN, version = '' } = manifestIn(found);
      users.push({ name: manifest.name ?? path.basename(folder), loads: { name, version, folder: found } });
    }
  }
  return users;
}

export function describeUsers(users: User[]): string {
  return [...new Set(users.map(({ name, loads }) => `  ${name} loads ${loads.name} ${loads.version}`))].join('\n');
}
