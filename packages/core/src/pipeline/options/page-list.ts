import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Host } from '../../model/bundler.ts';
import type { Instance, Options, PageOptions } from '../../model/config.ts';
import type { Disk, Stamps } from '../../model/disk.ts';
import { errorAt, HtmlweaveError, show } from '../../model/errors.ts';
import { isObject } from '../../model/objects.ts';
import { trackMutations } from '../../watch/mutations.ts';
import { withDefaults } from './defaults.ts';
import { validateOptions } from './validate.ts';

const NOTHING: ReadonlyMap<string, string> = new Map();

/** The pages of one plugin instance. A page keeps its identity for as long as its options stay the same. */
export class PageList {
  readonly #instance: Instance;
  readonly #host: Host;
  #pages: Instance[] = [];
  #isCurrent = false;
  #wasMutated: (() => boolean) | undefined;
  /** What the `pages` function asked to watch. */
  watched: ReadonlyMap<string, string> = NOTHING;

  constructor(instance: Instance, host: Host) {
    this.#instance = instance;
    this.#host = host;
  }

  /** The pages, listed again if what they came from has changed. */
  async list(files: Disk): Promise<Instance[]> {
    if (this.#isCurrent && files.unchanged(this.watched)) return this.#pages;
    this.#isCurrent = false;
    const { options } = this.#instance;
    const { pages } = options as Options;
    validate(options, pages ? 'options' : nameOf(options, 'options'));
    const listed = typeof pages === 'function' ? await this.#call(pages, files) : pages;
    this.#pages = listed ? this.#pagesOf(listed) : [this.#instance];
    this.#isCurrent = true;
    return this.#pages;
  }

  #pagesOf(list: PageOptions[]): Instance[] {
    const shared = this.#sharedOptions();
    const earlier = new Map((this.#wasMutated?.() ? [] : this.#pages).map((page) => [page.userOptions.filename, page]));
    const pages = list.map((own, index) => {
      const place = nameOf(own, `pages[${index}]`);
      if (own.pages) throw new HtmlweaveError(`${place}: a page cannot have "pages". List them all at the top level.`);
      validate(own, place);
      const userOptions = inherit(shared, own);
      const same = earlier.get(userOptions.filename);
      return same && isDeepStrictEqual(same.userOptions, userOptions) ? same : this.#page(userOptions);
    });
    // Plugins keep state of their own.
    const dataOf = ({ userOptions: { plugins: _plugins, ...data } }: Instance): unknown => data;
    if (this.watched.size > 0) this.#wasMutated = trackMutations(pages.map(dataOf));
    return pages;
  }

  /** What the user wrote, and what tools have set in `options` since. */
  #sharedOptions(): PageOptions {
    const { options, userOptions } = this.#instance;
    const original = withDefaults(userOptions, this.#host.defaults);
    const changed = Object.entries(options).filter(([name, value]) => !isDeepStrictEqual(value, original[name]));
    const { pages: _pages, ...shared }: Options = { ...userOptions, ...Object.fromEntries(changed) };
    return shared;
  }

  /** Add-ons test `plugin` with instanceof, so each page's is derived from the real instance. */
  #page(userOptions: Options): Instance {
    const page: Instance = Object.create(this.#instance);
    page.userOptions = userOptions;
    page.options = withDefaults(userOptions, this.#host.defaults);
    return page;
  }

  async #call(pages: Extract<Options['pages'], CallableFunction>, files: Disk): Promise<PageOptions[]> {
    const watched: Stamps = new Map();
    const watch = (target: string): void => {
      const file = path.resolve(this.#host.root, target);
      watched.set(file, files.stamp(file));
    };
    try {
      const list: unknown = await pages({ watch });
      if (!Array.isArray(list) || !list.every(isObject)) {
        throw new HtmlweaveError(`it returned ${show(list)}. Return a list of page options.`);
      }
      this.watched = watched;
      return list;
    } catch (error) {
      // It may have failed before it named the file whose repair should run it again.
      this.watched = new Map([...this.watched, ...watched]);
      throw errorAt('The pages function failed', error);
    }
  }
}

const MERGED = ['meta', 'templateParameters'];

function inherit(shared: PageOptions, own: PageOptions): Options {
  const options: Options = { ...shared };
  for (const name of Reflect.ownKeys(own) as string[]) if (own[name] !== undefined) options[name] = own[name];
  for (const name of MERGED) {
    if (isObject(shared[name]) && isObject(own[name])) options[name] = { ...shared[name], ...own[name] };
  }
  if (shared.plugins && own.plugins) options.plugins = [...shared.plugins, ...own.plugins];
  // What a page says for itself must not lose to an inherited option that outranks it.
  if (own.template && own.templateContent === undefined) options.templateContent = undefined;
  if (own.entry && !own.chunks && Array.isArray(shared.chunks)) options.chunks = [...shared.chunks, OWN_ENTRIES];
  return options;
}

/** In `chunks`, stands for the entries that the page's `entry` creates. */
export const OWN_ENTRIES = '[entry]';

export function nameOf(options: PageOptions, otherwise: string): string {
  return typeof options.filename === 'string' && options.filename ? options.filename : otherwise;
}

function validate(options: Options, place: string): void {
  try {
    validateOptions(options);
  } catch (error) {
    throw errorAt(place, error);
  }
}
