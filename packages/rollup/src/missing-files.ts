import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { PluginContext } from 'rollup';

/**
 * Rolldown's watcher ignores a file that does not exist yet, and Rollup's notices only some. While a build misses
 * any, this looks for them, and starts the next build by writing to a file that the watcher does follow.
 */
export class MissingFiles {
  readonly #missing = new Set<string>();
  #signal: string | undefined;
  #timer: NodeJS.Timeout | undefined;

  /** `addWatchFile`, for a file that may not exist. What the watcher must follow is also noted in `watched`. */
  watch(file: string, context: PluginContext, watched: Set<string>): void {
    const isMissing = context.meta.watchMode && !existsSync(file);
    const followed = isMissing ? this.#expect(file) : file;
    watched.add(followed);
    context.addWatchFile(followed);
  }

  /** Call as a build starts. */
  reset(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#missing.clear();
  }

  close(): void {
    this.reset();
    if (this.#signal) rmSync(path.dirname(this.#signal), { recursive: true, force: true });
    this.#signal = undefined;
  }

  #expect(file: string): string {
    if (!this.#signal) {
      this.#signal = path.join(mkdtempSync(path.join(tmpdir(), 'htmlweave-')), 'new-files');
      writeFileSync(this.#signal, '');
    }
    const signal = this.#signal;
    this.#missing.add(file);
    // It signals until a build starts, since the watcher may not be listening yet.
    this.#timer ??= setInterval(() => {
      const found = [...this.#missing].find((other) => existsSync(other));
      if (found && existsSync(signal)) writeFileSync(signal, found);
    }, 250).unref();
    return signal;
  }
}
