import { HtmlweaveError } from '@htmlweave/core/adapter';
import type { Plugin, Rollup } from 'vite';
import type { Wait } from './hand-over.ts';

type Handler = Extract<Plugin['generateBundle'], CallableFunction>;

const EARLY = 'htmlweave:drafts';
const LAST = 'htmlweave:last';
const VITES = 'vite:build-html';

/**
 * Spreads one call of a `generateBundle` handler over several hooks. It starts right after Vite's HTML plugin. Where it
 * calls `wait`, other plugins run, and it goes on in the first hook with `order: 'post'`, or after the last.
 */
export class SpreadHook {
  #context: Rollup.PluginContext | undefined;
  #files: Rollup.OutputBundle | undefined;
  #waiting: ((last: boolean, resume: () => void) => void) | undefined;
  #rest: { last: boolean; run(): Promise<unknown> } | undefined;

  readonly wait: Wait = (last) => new Promise((resume) => this.#waiting?.(last, resume));

  plugins(handler: Handler): Plugin[] {
    const self = this;
    const goOn = (last: boolean): Plugin['generateBundle'] => ({
      order: 'post',
      async handler(_, files) {
        const rest = self.#rest;
        if (rest?.last !== last) return;
        self.#rest = undefined;
        self.#context = this;
        self.#files = files;
        await rest.run();
      },
    });
    return [
      {
        name: EARLY,
        options: {
          order: 'post',
          handler: (options) => ({ ...options, plugins: inPlace(options.plugins as Plugin[]) }),
        },
        generateBundle(output, files, isWrite) {
          self.#context = this;
          self.#files = files;
          return new Promise<void>((leave, fail) => {
            self.#waiting = (last, resume) => {
              self.#rest = { last, run: () => Promise.all([work, resume()]) };
              leave();
            };
            // Rolldown gives each hook its own context and its own view of the bundle.
            const [context, bundle] = [following(() => self.#context), following(() => self.#files)];
            const work = Promise.resolve(handler.call(context, output, bundle, isWrite));
            work.then(leave, fail);
          });
        },
      },
      { name: `${EARLY}-done`, generateBundle: goOn(false) },
      { name: LAST, generateBundle: goOn(true) },
    ];
  }
}

/** Wherever the user has listed htmlweave. */
function inPlace(plugins: Plugin[]): Plugin[] {
  const named = (prefix: string): Plugin[] => plugins.filter(({ name }) => name?.startsWith(prefix));
  const [early, last] = [named(EARLY), named(LAST)];
  const others = plugins.filter((plugin) => !early.includes(plugin) && !last.includes(plugin));
  const at = others.findIndex(({ name }) => name === VITES);
  if (at === -1)
    throw new HtmlweaveError(
      `this release of Vite has no plugin "${VITES}", which pages must follow. Update htmlweave.`,
    );
  return [...others.toSpliced(at + 1, 0, ...early), ...last];
}

/** An object that is always the one that `current` returns. */
function following<Target extends object>(current: () => Target | undefined): Target {
  const target = (): Target => current() as Target;
  return new Proxy({} as Target, {
    get(_, key) {
      const value: unknown = Reflect.get(target(), key);
      return typeof value === 'function' ? value.bind(target()) : value;
    },
    set: (_, key, value) => Reflect.set(target(), key, value),
    has: (_, key) => Reflect.has(target(), key),
    deleteProperty: (_, key) => Reflect.deleteProperty(target(), key),
    ownKeys: () => Reflect.ownKeys(target()),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(target(), key);
      return descriptor && { ...descriptor, configurable: true };
    },
  });
}
