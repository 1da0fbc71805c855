import { lstatSync, realpathSync } from 'node:fs';
import path from 'node:path';
import type { Setup } from '../model/bundler.ts';
import type { Plugin } from '../model/config.ts';
import type { PlannedPage } from '../model/page.ts';
import type { Resolve } from '../model/source.ts';
import type { TemplateLookup } from '../model/template.ts';
import { isLocalUrl, splitUrl } from '../model/urls.ts';
import { Locator } from './locate.ts';

/** The locators of one build. Pages of one template share one, and no question goes to the resolver twice. */
export class Locators {
  readonly #setup: Setup;
  readonly #templates: TemplateLookup;
  readonly #byOrigin = new Map<string, Locator>();
  readonly #answers = new Map<string, ReturnType<Resolve>>();
  readonly resolve: Resolve | undefined;

  constructor(setup: Setup, templates: TemplateLookup) {
    this.#setup = setup;
    this.#templates = templates;
    const { resolve } = setup;
    this.resolve =
      resolve &&
      ((request, importer, kind) => {
        const key = `${kind} ${path.isAbsolute(request) ? '' : path.dirname(importer)} ${request}`;
        const answer = this.#answers.get(key) ?? resolve.call(setup, request, importer, kind);
        this.#answers.set(key, answer);
        return answer;
      });
  }

  /** `base` is the `href` of the page's `<base>`. */
  of({ template, plugin }: PlannedPage, base = ''): Locator {
    const file = this.#templates.fileOf(template);
    const copied = (plugin.options.plugins ?? []).flatMap((other) => (other && (other as Plugin).publicDir) || []);
    const key = `${file}\n${base}\n${copied}`;
    const locator = this.#byOrigin.get(key) ?? this.#create(file, base, copied);
    this.#byOrigin.set(key, locator);
    return locator;
  }

  #create(template: string, base: string, copied: string[]): Locator {
    const { root, stamps: disk } = this.#templates.files;
    const isLink = disk.isFile(template) && lstatSync(template).isSymbolicLink();
    const file = isLink ? realpathSync.native(template) : template;
    const beside = [...new Set([path.dirname(file), path.dirname(template)])];
    const baseFolder = isLocalUrl(base) ? splitUrl(base)[0].replace(/[^/]*$/, '') : '';
    // A base often says where the page is deployed, and not where its sources are.
    const based = baseFolder.startsWith('/') ? [] : beside.map((folder) => path.join(folder, baseFolder));
    const deployed = baseFolder.startsWith('/') ? [path.join(root, baseFolder)] : [];
    return new Locator({
      file,
      folders: [...new Set([...based, ...beside, ...deployed])],
      root,
      publicDirs: [...[this.#setup.publicDir ?? []].flat(), ...copied].map((folder) => path.resolve(root, folder)),
      disk,
      resolve: this.resolve,
    });
  }
}

const bySetup = new WeakMap<Setup, Locators>();

/** What the plan learnt is still known when the pages are rendered. */
export function locatorsOf(setup: Setup, templates: TemplateLookup): Locators {
  const locators = bySetup.get(setup) ?? new Locators(setup, templates);
  bySetup.set(setup, locators);
  return locators;
}
