import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** The bytes of some files, or the fact that they did not exist. */
export class Backup {
  readonly #contents: Map<string, Buffer | undefined>;

  constructor(files: string[]) {
    this.#contents = new Map(files.map((file) => [file, existsSync(file) ? readFileSync(file) : undefined]));
  }

  /** The files that are no longer as they were. */
  changed(): string[] {
    const isSame = (file: string, content?: Buffer) =>
      existsSync(file) ? content?.equals(readFileSync(file)) : content === undefined;
    return [...this.#contents].filter(([file, content]) => !isSame(file, content)).map(([file]) => file);
  }

  restore(files: string[] = this.changed()): void {
    for (const file of files) {
      const content = this.#contents.get(file);
      mkdirSync(path.dirname(file), { recursive: true });
      if (content) writeFileSync(file, content);
      else rmSync(file, { force: true });
    }
  }
}
