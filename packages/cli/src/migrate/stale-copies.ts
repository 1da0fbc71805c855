/** npm checks an alias by its version alone, so it keeps whichever 5.x it has installed or locked. */
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { findUsers, PLUGIN } from './find-users.ts';
import { type Project, readData } from './project.ts';

/** A copy that comes inside another package's tarball would be back with the next clean install, so it has to stay. */
type Entry = { version?: string; inBundle?: boolean; bundled?: boolean };

export function forgetInstalled(project: Project): void {
  if (project.manager !== 'npm') return;
  const record = path.join(project.root, 'node_modules/.package-lock.json');
  const { packages = {} } = existsSync(record) ? readData<{ packages?: Record<string, Entry> }>(record) : {};
  for (const { loads } of findUsers(project)) {
    const key = path.relative(project.root, loads.folder).replaceAll(path.sep, '/');
    // A linked copy is somebody's source.
    const isCopy = !key.startsWith('../') && `/${key}`.endsWith(`/node_modules/${PLUGIN}`);
    if (isCopy && !packages[key]?.inBundle) rmSync(loads.folder, { recursive: true, force: true });
  }
  rmSync(record, { force: true });
}

function isStale(key: string, entry: Entry | undefined): boolean {
  const isPlugin = key === PLUGIN || `/${key}/`.includes(`/node_modules/${PLUGIN}/`);
  return isPlugin && entry?.version !== undefined && !entry.inBundle && !entry.bundled;
}

export function forgetLocked({ manager, root }: Project): void {
  if (manager !== 'npm') return;
  const locks = ['package-lock.json', 'npm-shrinkwrap.json'].map((name) => path.join(root, name));
  for (const file of locks.filter((lock) => existsSync(lock))) {
    const text = readFileSync(file, 'utf8');
    const indent = /^[ \t]+/m.exec(text)?.[0];
    const kept = JSON.stringify(readData(file), (key, value) => (isStale(key, value) ? undefined : value), indent);
    writeFileSync(file, `${kept}\n`.replaceAll('\n', text.includes('\r\n') ? '\r\n' : '\n'));
  }
}
