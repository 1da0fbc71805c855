import { existsSync, mkdirSync, readdirSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Content } from '../model/basics.ts';
import { isInside } from '../model/paths.ts';
import { toPosix, withoutQuery } from '../model/urls.ts';

/** Keeps one output folder in step with the pages, for a bundler that will not, or writes every file every time. */
export class OutputFolder {
  readonly path: string;
  readonly #written = new Map<string, { content: Content; time: number }>();

  constructor(folder: string) {
    this.path = folder;
  }

  /** Does it all: removes what is gone, and writes those of a build's files that changed. */
  update(files: ReadonlyMap<string, Content>, removed: Iterable<string>): void {
    const changed = this.changed(files);
    this.remove(removed);
    this.write(changed);
    this.remember(changed);
  }

  /** Those of one build's files that are not on disk as `remember` was told of them. */
  changed(files: ReadonlyMap<string, Content>): Map<string, Content> {
    for (const name of this.#written.keys()) if (!files.has(name)) this.#written.delete(name);
    if (this.#written.size === 0 || !existsSync(this.path)) return new Map(files);
    const present = new Set(readdirSync(this.path)).add('..');
    return new Map([...files].filter(([name, content]) => !this.#isOnDisk(name, content, present)));
  }

  write(files: Iterable<[string, Content]>): void {
    const folders = new Set<string>();
    for (const [name, content] of files) {
      const file = this.fileOf(name);
      const folder = path.dirname(file);
      if (!folders.has(folder)) mkdirSync(folder, { recursive: true });
      folders.add(folder);
      writeFileSync(file, content);
    }
  }

  /** Notes that these files have just been written, by anyone. It pays only if another build may follow. */
  remember(files: Iterable<[string, Content]>): void {
    const time = Date.now() + 1;
    for (const [name, content] of files) this.#written.set(name, { content, time });
  }

  /** The name that a file has here. */
  nameOf(file: string): string {
    return toPosix(path.relative(this.path, file));
  }

  /** A subfolder goes with its last file. */
  remove(names: Iterable<string>): void {
    for (const name of names) {
      const file = this.fileOf(name);
      if (!existsSync(file)) continue;
      rmSync(file);
      const folder = path.dirname(file);
      if (isInside(this.path, folder) && readdirSync(folder).length === 0) rmdirSync(folder);
    }
  }

  fileOf(name: string): string {
    return path.resolve(this.path, withoutQuery(name));
  }

  /** Others may have emptied the folder, or copied a file over ours. `present` saves asking for each file. */
  #isOnDisk(name: string, content: Content, present: Set<string>): boolean {
    const known = this.#written.get(name);
    if (!known || !present.has(withoutQuery(name).split('/', 1)[0] as string) || !isSame(known.content, content))
      return false;
    const stats = statSync(this.fileOf(name), { throwIfNoEntry: false });
    return stats !== undefined && stats.ctimeMs <= known.time && stats.size === Buffer.byteLength(content);
  }
}

function isSame(a: Content, b: Content): boolean {
  return typeof a === 'string' || typeof b === 'string' ? a === b : Buffer.compare(a, b) === 0;
}
