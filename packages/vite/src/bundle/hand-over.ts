import path from 'node:path';
import type { Bundle, Content, PageInfo } from '@htmlweave/core/adapter';
import type { Generation } from '@htmlweave/rollup/adapter';
import type { HeldPages } from './held-pages.ts';

/** Resolves once other plugins have had the bundle. With `last`, that is all of them. */
export type Wait = (last: boolean) => Promise<void>;

/**
 * Other plugins look for pages right after Vite's HTML plugin, when scripts do not have their final bytes yet. So each
 * page stops before minifying, goes into the bundle as a draft, and is finished from what the plugins leave of it.
 */
export class HandOver {
  readonly #held: HeldPages;
  readonly #wait: Wait;
  readonly #generation: Generation;
  /** Tells `#schedule` that the running page has stopped, and how to resume it. */
  #stopped: ((resume: () => void) => void) | undefined;
  #needsFinalAssets = false;
  /** New files that the drafts may refer to, until they go into the bundle with them. */
  #assets: Map<string, Content> | undefined = new Map();

  constructor(held: HeldPages, wait: Wait, generation: Generation) {
    this.#held = held;
    this.#wait = wait;
    this.#generation = generation;
  }

  addTo(bundle: Bundle): Bundle {
    return {
      ...bundle,
      schedule: (jobs, assetsChanged) => this.#schedule(jobs, assetsChanged),
      assetNames: () => [...bundle.assetNames(), ...(this.#assets?.keys() ?? [])],
      hasAsset: (name) => this.#assets?.has(name) || bundle.hasAsset(name),
      readAsset: (name) => this.#assets?.get(name) ?? bundle.readAsset(name),
      emitAsset: (name, content) => {
        const isOrdinary = !name.startsWith('../') && !name.includes('?') && !path.isAbsolute(name);
        if (this.#assets && isOrdinary && !bundle.hasAsset(name)) this.#assets.set(name, content);
        else bundle.emitAsset(name, content);
      },
    };
  }

  /** What other plugins make of a page that they find as `fileName`. Undefined if they delete it. */
  async pass(html: string, fileName: string, { plugin }: PageInfo): Promise<string | undefined> {
    const stopped = this.#stopped;
    if (!stopped) return html;
    const isHeld = this.#held.put(fileName, html);
    this.#needsFinalAssets ||= Boolean(
      plugin.options.plugins?.some((item) => item && 'finalAssets' in item && item.finalAssets),
    );
    await new Promise<void>(stopped);
    return isHeld ? this.#held.takeBack(fileName) : html;
  }

  async #schedule(jobs: Array<() => Promise<unknown>>, assetsChanged: () => void): Promise<void> {
    const waiting: Array<{ resume(): void; done: Promise<unknown> }> = [];
    for (const job of jobs) {
      const stop = new Promise<() => void>((resolve) => {
        this.#stopped = resolve;
      });
      const done = job();
      const resume = await Promise.race([stop, done.then(() => undefined)]);
      if (resume) waiting.push({ resume, done });
    }
    this.#stopped = undefined;
    for (const [fileName, source] of this.#assets ?? [])
      this.#generation.context.emitFile({ type: 'asset', fileName, source });
    this.#assets = undefined;

    await this.#wait(this.#needsFinalAssets);
    assetsChanged();
    for (const { resume, done } of waiting) {
      resume();
      await done;
    }
  }
}
