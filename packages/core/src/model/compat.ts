import type { Content } from './basics.ts';
import type { PageFiles, ResolvedOptions } from './config.ts';
import type { Entry } from './entry.ts';
import { HtmlweaveError } from './errors.ts';
import { loadPackage } from './load-package.ts';
import type { EngineName } from './template.ts';

/** What the core asks of @htmlweave/compat, each only for a template that was written for an old html-webpack-plugin. */
export interface Compat {
  /** `files.chunks`. */
  chunksOf(files: PageFiles, page: PageUrls): object;
  /** `htmlWebpackPlugin.assets`: entry name to script URL. */
  entryUrls(page: PageUrls): Record<string, string>;
  /** Gives the tags of a template that read `files.chunks` the type that the page's scripts need. */
  mendScripts(html: string, files: PageFiles, page: PageUrls): Promise<string>;
  /** The engine that does the work of the loaders in front of a template's path. */
  engineOfLoaders(loaders: string): EngineName | undefined;
  /** What a `require` such as `pug-loader!./nav.pug` means, if it names the loader of an engine. */
  engineInRequest(request: string): { engine: EngineName; path: string } | undefined;
}

/** A page's entries, and their URLs. */
export interface PageUrls {
  readonly options: ResolvedOptions;
  readonly entries: Entry[];
  urlOf(name: string): string;
  assetAt(url: string): string | undefined;
  readAsset(name: string): Content | undefined;
}

/** An adapter that does not hand the package over gets the one that is installed beside the core, as an engine is. */
export function compatOf(host: { compat?: (() => Compat) | undefined }): Compat {
  if (host.compat) return host.compat();
  try {
    return loadPackage('@htmlweave/compat');
  } catch (cause) {
    throw new HtmlweaveError(
      'the template names a loader, or uses a variable of html-webpack-plugin 3. Install @htmlweave/compat, which supplies those.',
      { cause },
    );
  }
}
