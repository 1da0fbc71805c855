/** What stands in for webpack's loaders where there are none. */
import { HtmlweaveError, withoutQuery } from '@htmlweave/core/adapter';
import type { EngineName } from '@htmlweave/core/internal/compat';
import { show, toPosix } from '@htmlweave/core/internal/compat';

/** By package name, without its scope and `-loader`. */
const ENGINES: Array<[RegExp, EngineName]> = [
  // ejs-loader compiles with lodash, whatever its name says.
  [/^(?:ejs|underscore-template|lodash-template)$/, 'lodash'],
  [/^(?:ejs-compiled|ejs-webpack|compile-ejs)$/, 'ejs'],
  [/^(?:pug3?|simple-pug|jade)$/, 'pug'],
  [/^handlebars$/, 'handlebars'],
  [/^(?:simple-)?nunjucks$/, 'nunjucks'],
  [/^blueimp-tmpl$/, 'blueimp'],
  [/^eta$/, 'eta'],
];

/** The loaders in front of a request's path, without their options. */
export function loaderNames(loaders: string): string[] {
  return loaders
    .replace(/^-?!+/, '')
    .split('!')
    .flatMap((loader) => withoutQuery(loader) || []);
}

/** Whether a name or a path is that of html-webpack-plugin's loader, or of ours. */
export function isDefaultLoader(name: string): boolean {
  return /(?:^|\/)(?:html-webpack-plugin\/lib|@?htmlweave\/(?:webpack|rspack)(?:\/dist)?)\/loader(?:\.js)?$/.test(
    toPosix(name),
  );
}

export function engineOfLoader(name: string): EngineName | undefined {
  if (isDefaultLoader(name)) return 'lodash';
  const bare = toPosix(name).replace(/^(?:.*\/node_modules\/)?(?:@[^/]+\/)?([^/]*?)(?:-loader)?(?:\/.*)?$/, '$1');
  return ENGINES.find(([pattern]) => pattern.test(bare))?.[1];
}

/** What a `require` such as `pug-loader!./nav.pug` means, if it names the loader of an engine. */
export function engineInRequest(request: string): { engine: EngineName; path: string } | undefined {
  const [, name, path] = /^-?!*([@\w][^!?]*)(?:\?[^!]*)?!([.~/][^!]*)$/.exec(request) ?? [];
  const engine = name ? engineOfLoader(name) : undefined;
  return engine && path ? { engine, path: withoutQuery(path) } : undefined;
}

/** The engine that does the work of these loaders. Undefined if there are none. */
export function engineOfLoaders(loaders: string): EngineName | undefined {
  const names = loaderNames(loaders);
  const engine = names.length === 1 ? engineOfLoader(names[0] as string) : undefined;
  if (engine || names.length === 0) return engine;
  throw new HtmlweaveError(
    `the template needs ${names.map(show).join(' and ')}, and only webpack and Rspack run loaders. Set template to the path alone, and name its language with the engine option, which may be a function. To bundle the images and scripts that it refers to, as html-loader does, set sources: true.`,
  );
}
