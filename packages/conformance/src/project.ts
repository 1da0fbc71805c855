import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';

export type Files = Record<string, string | Uint8Array>;

/** A user's project on disk, deleted when the test ends. */
export class Project {
  readonly root: string;
  readonly dist: string;

  /** It sits in the package that runs the test, so that it resolves that package's loaders and libraries. */
  constructor(files: Files, home = path.join(import.meta.dirname, '..')) {
    mkdirSync(path.join(home, '.tmp'), { recursive: true });
    this.root = mkdtempSync(path.join(home, '.tmp', 'project-'));
    this.dist = path.join(this.root, 'dist');
    this.write({ 'package.json': '{}', ...files });
    // Rollup's project root is the working directory.
    const before = process.cwd();
    process.chdir(this.root);
    onTestFinished(() => {
      process.chdir(before);
      rmSync(this.root, { recursive: true, force: true, maxRetries: 3 });
    });
  }

  path(name: string): string {
    return path.join(this.root, name);
  }

  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
  }

  remove(name: string): void {
    rmSync(this.path(name), { recursive: true });
  }
}

/** Every file under a folder, by its path from there with forward slashes. */
export function readFolder(folder: string): Map<string, Buffer> {
  mkdirSync(folder, { recursive: true });
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((item) => item.isFile());
  const paths = files.map((item) => path.join(item.parentPath, item.name)).sort();
  return new Map(paths.map((file) => [path.relative(folder, file).replaceAll(path.sep, '/'), readFileSync(file)]));
}
