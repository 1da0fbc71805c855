import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { nameIn, type PageInfo, samePath } from '@htmlweave/core/adapter';
import type { Plugin, ResolvedConfig } from 'vite';
import { templateFile } from './host.ts';
import { isFile } from './is-file.ts';

/** Vite copies the public folder as it is. A template in there is not part of the site, so its copy is deleted. */
export class PublicTemplates {
  readonly #config: ResolvedConfig;
  readonly #templates = new Set<string>();
  readonly #pages = new Set<string>();

  constructor(config: ResolvedConfig) {
    this.#config = config;
  }

  /** Shares a plugin's `writeBundle`, since Rolldown converts the whole bundle for each such hook. */
  attachTo(plugin: Plugin): Plugin {
    const hook = plugin.writeBundle as Extract<Plugin['writeBundle'], CallableFunction>;
    const deleteCopies = (folder: string): void => this.#deleteCopies(folder);
    return {
      ...plugin,
      writeBundle(output, files) {
        deleteCopies(output.dir ?? '');
        return hook.call(this, output, files);
      },
    };
  }

  /** Call for each page that is rendered. A cached one was noted in an earlier build. */
  note({ name, plugin }: PageInfo): void {
    this.#templates.add(plugin.options.template);
    this.#pages.add(name);
  }

  #deleteCopies(folder: string): void {
    const { root, publicDir, build } = this.#config;
    for (const template of build.copyPublicDir ? this.#templates : []) {
      const file = templateFile({ template }, root);
      const name = file && nameIn(publicDir, file);
      if (!name || this.#pages.has(name)) continue;
      const copy = path.resolve(folder, name);
      if (!samePath(copy, file) && isCopy(copy, file)) rmSync(copy);
    }
  }
}

function isCopy(copy: string, original: string): boolean {
  return isFile(copy) && isFile(original) && readFileSync(copy).equals(readFileSync(original));
}
