/** What a server would have at each URL of the output. */
import path from 'node:path';
import type * as Levenshtein from 'fastest-levenshtein';
import type { AfterPagesData } from '../../model/config.ts';
import { loadPackage } from '../../model/load-package.ts';
import type { SiteBuild } from '../../model/plugin-api.ts';
import { withoutQuery } from '../../model/urls.ts';
import { textOf } from '../page-assets.ts';
import { isTemplate, publicFiles, readPublicFile } from '../public-files.ts';

export class SiteMap {
  readonly #build: SiteBuild;
  /** By name in the output folder, the way to each file's text. */
  readonly #files = new Map<string, () => string>();

  constructor({ pages, templates }: AfterPagesData, build: SiteBuild) {
    this.#build = build;
    // `publicDir()` has made assets of the other public files.
    if (build.publicDir) {
      build.watch(build.publicDir);
      for (const [name, item] of publicFiles(path.resolve(build.publicDir), build))
        if (!isTemplate(item, templates)) this.#files.set(name, () => readPublicFile(item, build).toString());
    }
    for (const name of build.assetNames())
      this.#files.set(withoutQuery(name), () => textOf(build.readAsset(name) ?? ''));
    for (const page of pages) this.#files.set(withoutQuery(page.outputName), () => page.html);
  }

  /** The file that a static host serves for a path from the output folder. */
  fileAt(route: string): string | undefined {
    const isFolder = route === '' || route.endsWith('/');
    const folder = isFolder ? route : `${route}/`;
    const names = [...(isFolder ? [] : [route, `${route}.html`]), `${folder}index.html`, `${folder}index.htm`];
    // A bundler may know of files that another output writes to the same folder.
    return names.find((name) => this.#files.has(name)) ?? (this.#build.hasAsset(route) ? route : undefined);
  }

  textOf(name: string): string {
    return this.#files.get(name)?.() ?? '';
  }

  /** The file that a mistyped path most likely meant. */
  nearest(route: string): string | undefined {
    const { distance } = loadPackage<typeof Levenshtein>('fastest-levenshtein');
    const shorten = (name: string): string => name.toLowerCase().replace(/(?:\/index)?\.html?$|\/$/, '');
    const wanted = shorten(route);
    const base = path.posix.basename(wanted);
    let best: { name: string; score: number } | undefined;
    for (const name of this.#files.keys()) {
      const short = shorten(name);
      // The right name in the wrong folder is as near as a slip of the finger.
      const score = Math.min(distance(wanted, short), distance(base, path.posix.basename(short)) * 2 + 1.5);
      if (score < (best?.score ?? Number.POSITIVE_INFINITY)) best = { name, score };
    }
    return best?.name;
  }
}
