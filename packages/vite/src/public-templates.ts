import { readFileSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import type { PageInfo } from '@htmlweave/core/adapter';
import type { Plugin, ResolvedConfig } from 'vite';
import { nameIn, templateFile } from './host.ts';

/** Vite copies the public folder as it is. A template in there is not part of the site, so its copy is deleted. */
export class PublicTemplates {
  readonly plugin: Plugin;
  readonly #templates = new Set<string>();
  readonly #pages = new Set<string>();

  constructor({ root, publicDir, build }: ResolvedConfig) {
    this.plugin = {
      name: 'htmlweave:public-templates',
      writeBundle: ({ dir }) => {
        for (const template of build.copyPublicDir ? this.#templates : []) {
          const file = templateFile({ template }, root);
          const name = file && nameIn(publicDir, file);
          if (!name || this.#pages.has(name)) continue;
          const copy = path.resolve(dir ?? '', name);
          if (copy !== file && isCopy(copy, file)) rmSync(copy);
        }
      },
    };
  }

  /** Call for each page that is rendered. A cached one was noted in an earlier build. */
  note({ name, plugin }: PageInfo): void {
    this.#templates.add(plugin.options.template);
    this.#pages.add(name);
  }
}

function isCopy(copy: string, original: string): boolean {
  const areFiles = [copy, original].every((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
  return areFiles && readFileSync(copy).equals(readFileSync(original));
}
