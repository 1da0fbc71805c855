import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { FileStamps, Stamps } from '../build/file-stamps.ts';
import type { Host } from '../build/model.ts';
import { errorAt, HtmlweaveError, show } from '../errors.ts';
import { isObject, withDefaults } from './defaults.ts';
import type { Instance, Options, PageOptions } from './types.ts';
import { validateOptions } from './validate.ts';

/** The pages of one plugin instance. A page keeps its identity for as long as its options stay the same. */
export class PageList {
  readonly #instance: Instance;
  readonly #host: Host;
  #pages: Instance[] | undefined;
  #failed = false;
  /** What the `pages` function asked to watch. */
  watched: Stamps = new Map();

  constructor(instance: Instance, host: Host) {
    this.#instance = instance;
    this.#host = host;
  }

  /** The pages, if nothing has changed since they were listed. */
  current(files: FileStamps): Instance[] | undefined {
    return !this.#failed && files.unchanged(this.watched) ? this.#pages : undefined;
  }

  async list(files: FileStamps): Promise<Instance[]> {
    const { options } = this.#instance;
    this.#failed = true;
    validate(options, options.pages ? 'options' : nameOf(options, 'options'));
    const list = typeof options.pages === 'function' ? await this.#call(options.pages, files) : options.pages;
    const { pages: _pages, ...shared } = this.#instance.userOptions;
    const earlier = new Map(this.#pages?.map((page) => [page.userOptions.filename, page]));
    const pages = (list as PageOptions[] | undefined)?.map((own, index) => {
      const place = nameOf(own, `pages[${index}]`);
      if (own.pages) throw new HtmlweaveError(`${place}: a page cannot have "pages". List them all at the top level.`);
      validate(own, place);
      const userOptions = inherit(shared, own);
      const same = earlier.get(userOptions.filename);
      return same && isDeepStrictEqual(same.userOptions, userOptions) ? same : this.#page(userOptions);
    });
    this.#pages = pages ?? [this.#instance];
    this.#failed = false;
    return this.#pages;
  }

  /** Add-ons test `plugin` with instanceof, so each page's is derived from the real instance. */
  #page(userOptions: Options): Instance {
    const page: Instance = Object.create(this.#instance);
    page.userOptions = userOptions;
    page.options = withDefaults(userOptions, this.#host.defaults);
    return page;
  }

  async #call(pages: Extract<Options['pages'], CallableFunction>, files: FileStamps): Promise<PageOptions[]> {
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

function inherit(shared: PageOptions, own: PageOptions): Options {
  const options: Options = { ...shared };
  for (const name of Object.keys(own)) if (own[name] !== undefined) options[name] = own[name];
  for (const name of ['meta', 'templateParameters']) {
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
