import { createHtmlTagObject, renderTag } from '@htmlweave/core';
import { type Bundle, digest, withoutQuery, withReloadScript } from '@htmlweave/core/adapter';
import type { Compilation } from 'webpack';
import { RELOAD_CLIENT, retryFrom } from './reload-client.ts';

interface ServedPage {
  html: string;
  version: string;
  /** `html`, with the script that reloads it. */
  served: string;
}

/**
 * A dev server reloads nothing for a change that is not in a module, and a plugin has no way to its socket. So each
 * page gets a script that compares its own version with the build's.
 */
export class PageReloader {
  #pages = new Map<string, ServedPage>();
  #hash: string | undefined;
  #folder: string | undefined;

  /** Sets up one build. Call the result when its pages are done. */
  attach(bundle: Bundle, compilation: Compilation): () => void {
    const pages = new Map<string, ServedPage>();
    // One server may run several compilers under one public path.
    this.#folder ??= `__htmlweave/${digest(`${compilation.name} ${bundle.outputPath}`, ...bundle.entries.keys()).slice(0, 6)}`;
    const client = `${this.#folder}/reload.js`;
    const { url, isCertain } = servedPath(bundle, compilation);
    const sameCode = this.#hash === compilation.hash;

    bundle.finishPage = (html, { name, edited }) => {
      let page = pages.get(name) ?? this.#pages.get(name);
      if (page?.html !== html) {
        // A page that changes along with the code, as through a hashed URL, is left to hot updates.
        const version = page && !edited && !sameCode ? page.version : digest(html).slice(0, 8);
        const tag = createHtmlTagObject('script', {
          src: url + client,
          'data-page': encodeURI(name),
          'data-version': version,
          onerror: !isCertain && retryFrom('../'.repeat(withoutQuery(name).split('/').length - 1) + client),
        });
        page = { html, version, served: withReloadScript(html, name, renderTag(tag)) };
      }
      pages.set(name, page);
      return page.served;
    };

    return () => {
      this.#pages = pages;
      this.#hash = compilation.hash ?? undefined;
      const versions = Object.fromEntries([...pages].map(([name, { version }]) => [encodeURI(name), version]));
      const { RawSource } = compilation.compiler.webpack.sources;
      for (const [name, text] of Object.entries({
        'reload.js': RELOAD_CLIENT,
        'versions.json': JSON.stringify(versions),
      }))
        compilation.emitAsset(`${this.#folder}/${name}`, new RawSource(text), { development: true, minimized: true });
    };
  }
}

/**
 * The URL of the output folder on the dev server, which holds for a page at any depth. A server that is started from
 * Node may have been given another, which the compiler never hears of.
 */
function servedPath(bundle: Bundle, { options: { devServer } }: Compilation): { url: string; isCertain: boolean } {
  const configured: unknown = devServer ? devServer.devMiddleware?.publicPath : undefined;
  const isCertain = typeof configured === 'string' && configured !== 'auto';
  const url = isCertain ? configured : bundle.publicPath('/', false);
  return { url: /^(?:https?:)?\//.test(url) ? url.replace(/\/?$/, '/') : '/', isCertain };
}
