import type { Open } from '../../model/basics.ts';
import type { HostDefaults } from '../../model/bundler.ts';
import type { Options, PageFiles, ResolvedOptions } from '../../model/config.ts';
import { HtmlweaveError, show } from '../../model/errors.ts';
import { isObject } from '../../model/objects.ts';
import type { TagGroups } from '../../model/tag.ts';
import type { TemplateData } from '../../model/template.ts';

export function withDefaults(user: Options, host: HostDefaults): ResolvedOptions {
  if (typeof user !== 'object' || user === null || Array.isArray(user)) {
    throw new HtmlweaveError(`The options are ${show(user)}. Use an object; a list of pages goes in its "pages".`);
  }
  const options: ResolvedOptions = {
    template: 'auto',
    templateContent: false,
    templateParameters: standardVariables,
    filename: 'index.html',
    publicPath: 'auto',
    hash: false,
    inject: user.scriptLoading === 'blocking' ? 'body' : 'head',
    scriptLoading: 'defer',
    favicon: false,
    minify: 'auto',
    cache: true,
    showErrors: true,
    chunks: 'all',
    excludeChunks: [],
    chunksSortMode: 'auto',
    meta: {},
    base: false,
    title: host.title,
    xhtml: false,
    sources: host.sources,
  };
  for (const name of Object.keys(user)) {
    // Configs use both to mean "not set"; the user's own keys keep whatever they hold.
    if ((user[name] !== undefined && user[name] !== null) || !(name in options)) options[name] = user[name];
  }
  // Tools keep their own notes under these.
  for (const key of Object.getOwnPropertySymbols(user)) Reflect.set(options, key, Reflect.get(user, key));
  if (!user.template && options.templateContent === false && isObject(options.meta)) {
    options.meta = {
      ...options.meta,
      viewport: 'width=device-width, initial-scale=1',
      ...options.meta,
    } as Options['meta'] & object;
  }
  return options;
}

/** The default of `templateParameters`. As in html-webpack-plugin it is a function, which tools may wrap. */
export function standardVariables(
  compilation: Open,
  files: PageFiles,
  tags: TagGroups,
  options: ResolvedOptions,
): TemplateData {
  const plugin = { tags, files, options };
  return {
    compilation,
    webpackConfig: compilation.options,
    htmlWebpackPlugin: plugin,
    htmlRspackPlugin: plugin,
    page: { title: options.title, options, tags, files },
  };
}
