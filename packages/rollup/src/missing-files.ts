import { existsSync, statSync } from 'node:fs';
import { ChangeSignal } from '@htmlweave/core/adapter';
import type { PluginContext } from 'rollup';

/** Rolldown's watcher ignores a file that does not exist yet, and Rollup's notices only some, even in a watched folder. */
export class MissingFiles extends ChangeSignal {
  /** `addWatchFile`, for a file that may not exist. What the watcher must follow is also noted in `watched`. */
  follow(file: string, context: PluginContext, watched: Set<string>): void {
    const stats = existsSync(file) ? statSync(file, { throwIfNoEntry: false }) : undefined;
    const followed = stats ? [file] : [];
    if (!stats?.isFile() && context.meta.watchMode) {
      this.watch(file);
      this.start();
      if (!existsSync(this.file)) this.touch();
      followed.push(this.file);
    }
    for (const existing of followed) {
      watched.add(existing);
      context.addWatchFile(existing);
    }
  }
}
