import type { Stamps } from '../model/disk.ts';
import type { PageRun } from '../model/page-run.ts';

interface Origin {
  plugin: unknown;
  loaded: unknown;
  stamps: Stamps;
  built: string;
}

/** Tells a page that its author changed from one that only follows the bundle, as through a hashed URL. */
export class PageEdits {
  readonly #origins = new Map<string, Origin>();

  /** Whether the page's options or files differ from those of its last rendering. */
  edited({ page, outputName, watched, built, site }: PageRun): boolean {
    // Only a dev server asks.
    if (!site.bundle.finishPage) return true;
    const { plugin, template, sources } = page;
    // A script that `sources` bundles is watched too, but hot updates see to it.
    const own = watched.filter((file) => !site.bundle.entries.has(sources?.entries.get(file) ?? ''));
    const stamps = new Map(own.map((file) => [file, site.disk.stamp(file)]));
    const last = this.#origins.get(outputName);
    this.#origins.set(outputName, { plugin, loaded: template.loaded, stamps, built: built.join() });
    if (last?.plugin !== plugin || last.loaded !== template.loaded || last.built !== built.join()) return true;
    return [...stamps].some(([file, stamp]) => (last.stamps.get(file) ?? stamp) !== stamp);
  }

  /** Whatever follows a failure counts as an edit. */
  forget(outputName: string): void {
    this.#origins.delete(outputName);
  }
}
