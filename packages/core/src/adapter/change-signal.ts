import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { FileStamps } from '../watch/file-stamps.ts';

/**
 * Follows the paths that a bundler's watcher cannot: missing files, folders, or files that turn up too late in a
 * build. When one changes, it starts the next build by writing to `file`, which the watcher must follow.
 */
export class ChangeSignal {
  readonly #stamps = new Map<string, string>();
  #file: string | undefined;
  #exists = false;
  #timer: NodeJS.Timeout | undefined;

  /** It is in the system's temporary folder, and does not exist before `touch`. */
  get file(): string {
    const { tmpdir } = process.getBuiltinModule('node:os');
    this.#file ??= path.join(tmpdir(), `htmlweave-${process.pid}-${Math.random().toString(36).slice(2)}`);
    return this.#file;
  }

  /** Follows a file or folder from its present state on, until `reset`. */
  watch(watched: string): void {
    if (!this.#stamps.has(watched)) this.#stamps.set(watched, new FileStamps().stamp(watched));
  }

  hasChanges(): boolean {
    return !new FileStamps().unchanged(this.#stamps);
  }

  /** Looks for changes until `reset`. It keeps no process alive. */
  start(): void {
    let seen = false;
    // The watcher gets one turn to notice by itself. After that this signals until a build starts.
    this.#timer ??= setInterval(
      () => {
        if (seen) this.touch();
        seen ||= this.hasChanges();
      },
      100 + this.#stamps.size / 5,
    ).unref();
  }

  touch(): void {
    // The first write refuses a file that someone else has put there.
    writeFileSync(this.file, String(Date.now()), { flag: this.#exists ? 'w' : 'wx' });
    this.#exists = true;
  }

  /** Call as a build starts. Returns the paths that were followed. */
  reset(): string[] {
    const paths = [...this.#stamps.keys()];
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#stamps.clear();
    return paths;
  }

  close(): void {
    this.reset();
    if (this.#exists) rmSync(this.file, { force: true });
    this.#exists = false;
  }
}
