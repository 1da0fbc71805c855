import type { Bundle, Host, Plan, Rendered, Setup } from '../model/bundler.ts';
import type { Instance } from '../model/config.ts';
import type { Disk } from '../model/disk.ts';
import { Site } from '../model/site.ts';
import type { SourceFinder } from '../sources/discover.ts';
import { Templates } from '../templates/templates.ts';
import { FileStamps } from '../watch/file-stamps.ts';
import type { PageCache } from '../watch/page-cache.ts';
import { guardWatches, watchPlanned } from '../watch/watch-paths.ts';
import { loadSources } from './load-sources.ts';
import { PageList } from './options/page-list.ts';
import { Planner } from './planner.ts';
import { SiteRenderer } from './render-site.ts';

/** Makes the pages of every plugin instance in one bundler config, so that they share all work. */
export class Weaver {
  readonly #host: Host;
  readonly #lists: PageList[] = [];
  readonly #templates: Templates;
  #finder: SourceFinder | undefined;
  /** By output folder. */
  readonly #caches = new Map<string, PageCache>();
  /** Templates keep state while they render, so outputs and requests take turns. */
  #turn: Promise<unknown> = Promise.resolve();

  constructor(host: Host) {
    this.#host = host;
    this.#templates = new Templates(host, new FileStamps());
  }

  add(instance: Instance): void {
    this.#lists.push(new PageList(instance, this.#host));
  }

  plan(setup: Setup): Promise<Plan> {
    return this.#inTurn(() => this.#plan(setup));
  }

  async #plan(setup: Setup): Promise<Plan> {
    const disk = new FileStamps();
    this.#templates.files.stamps = disk;
    const planner = new Planner(setup, this.#templates);
    for (const list of this.#lists) await planner.addPages(list);
    await planner.loadTemplates();
    await planner.findSources(async () => {
      this.#finder ??= new (await loadSources()).SourceFinder(this.#templates);
      return this.#finder;
    });
    watchPlanned(planner.watched, setup, disk, planner.errors.length > 0, [...this.#caches.keys()]);
    return {
      ...planner.describe(),
      // A server renders long after it planned.
      render: (bundle, only) =>
        this.#inTurn(() => this.#render(planner, bundle, setup.serving ? new FileStamps() : disk, only)),
    };
  }

  async #render(
    { setup, pages, created, errors, watched }: Planner,
    given: Bundle,
    disk: Disk,
    only?: string,
  ): Promise<Rendered> {
    this.#templates.files.stamps = disk;
    const cache = given.watching ? await this.#cacheFor(given.outputPath) : undefined;
    const bundle =
      cache?.startBuild(guardWatches(given, disk, [...this.#caches.keys()]), created.byName.keys()) ?? given;
    const site = new Site(bundle, this.#host, setup, disk);
    for (const file of watched) if (disk.kind(file) === 'folder') site.watch(file);

    const failures = [
      ...errors,
      ...(await new SiteRenderer(site, this.#templates, created.byName, cache).render(
        pages,
        only,
        errors.length === 0,
      )),
    ];
    return { errors: failures, pages: site.pages, removed: cache?.finishBuild(site, failures.length > 0) ?? [] };
  }

  async #cacheFor(outputPath: string): Promise<PageCache> {
    const cache = this.#caches.get(outputPath) ?? new (await import('../watch/page-cache.ts')).PageCache();
    this.#caches.set(outputPath, cache);
    return cache;
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#turn.then(work);
    this.#turn = result.then(ignore, ignore);
    return result;
  }
}

function ignore(): void {}
