import { existsSync, mkdtempSync, readdirSync, rmSync, type Stats, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { PluginContext } from 'rollup';

/**
 * Rolldown's watcher ignores a file that does not exist yet, and Rollup's notices only some, even in a watched folder.
 * This looks for new files, and starts the next build by writing to a file that the watcher does follow.
 */
export class MissingFiles {
  /** Missing files and watched folders, with the time of their last change, if they have one. */
  readonly #times = new Map<string, number | undefined>();
  #signal: string | undefined;
  #timer: NodeJS.Timeout | undefined;

  /** `addWatchFile`, for a file that may not exist. What the watcher must follow is also noted in `watched`. */
  watch(file: string, context: PluginContext, watched: Set<string>): void {
    const follow = (followed: string): void => {
      watched.add(followed);
      context.addWatchFile(followed);
    };
    const stats = stat(file);
    if (stats) follow(file);
    if (stats?.isFile() || !context.meta.watchMode) return;
    if (stats?.isDirectory()) this.#noteFolder(file);
    else this.#times.set(file, stats?.mtimeMs);
    follow(this.#startLooking());
  }

  /** Call as a build starts. */
  reset(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#times.clear();
  }

  close(): void {
    this.reset();
    if (this.#signal) rmSync(path.dirname(this.#signal), { recursive: true, force: true });
    this.#signal = undefined;
  }

  /** A folder's time changes when a file is added to it. */
  #noteFolder(folder: string): void {
    this.#times.set(folder, stat(folder)?.mtimeMs);
    for (const item of readdirSync(folder, { withFileTypes: true })) {
      if (item.isDirectory() && item.name !== 'node_modules' && item.name !== '.git')
        this.#noteFolder(path.join(folder, item.name));
    }
  }

  /** Returns the file that signals. */
  #startLooking(): string {
    if (!this.#signal) {
      const { tmpdir } = process.getBuiltinModule('node:os');
      this.#signal = path.join(mkdtempSync(path.join(tmpdir(), 'htmlweave-')), 'new-files');
      writeFileSync(this.#signal, '');
    }
    const signal = this.#signal;
    let seen = false;
    // The watcher gets one turn to notice by itself. After that this signals until a build starts.
    this.#timer ??= setInterval(() => {
      if (seen && existsSync(signal)) writeFileSync(signal, String(Date.now()));
      seen ||= [...this.#times].some(([file, time]) => stat(file)?.mtimeMs !== time);
    }, 200).unref();
    return signal;
  }
}

function stat(file: string): Stats | undefined {
  return existsSync(file) ? statSync(file, { throwIfNoEntry: false }) : undefined;
}
