import { accessSync, constants, readdirSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';

/** A build may also write its pages as templates for a server. */
export function isPage(file: string): boolean {
  return /\.(?:[sx]?html?|php|ejs|hbs|twig|njk|liquid|erb|jsp|cshtml)$/i.test(file);
}

/** The files under a folder, sorted, as paths from it with forward slashes. Links are followed, as a server does. */
export function listFiles(
  root: string,
  skip: (folder: string) => boolean = (at) => path.basename(at) === '.git',
): string[] {
  const files: string[] = [];
  const visit = (prefix: string, parents: string[]) => {
    const folder = realpathSync(path.join(root, prefix));
    if (parents.includes(folder)) return;
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const kind = entry.isSymbolicLink() ? statSync(path.join(folder, entry.name), { throwIfNoEntry: false }) : entry;
      if (kind?.isFile()) files.push(prefix + entry.name);
      else if (kind?.isDirectory() && !skip(path.join(folder, entry.name)))
        visit(`${prefix}${entry.name}/`, [...parents, folder]);
    }
  };
  visit('', []);
  return files.sort();
}

/** A project may hold folders that are another user's, such as a database's, and they are no reason to stop. */
export function listProjectFiles(root: string, skipped: RegExp): string[] {
  return listFiles(root, (folder) => {
    try {
      accessSync(folder, constants.R_OK | constants.X_OK);
      return skipped.test(path.basename(folder));
    } catch {
      return true;
    }
  });
}

export function isFolder(folder: string): boolean {
  return statSync(folder, { throwIfNoEntry: false })?.isDirectory() ?? false;
}
