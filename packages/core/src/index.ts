import type { Plugin } from './hooks/types.ts';
import type { Options } from './options/types.ts';

export type { Entry, LazyFile } from './build/model.ts';
export type { Build, HookData, Plugin } from './hooks/types.ts';
export { Markup, type MarkupElement, type Place } from './html/markup.ts';
export type { Options, PageFiles, PageOptions, PagesContext, ResolvedOptions } from './options/types.ts';
export { type Attributes, createHtmlTagObject, renderTag, type Tag } from './tags/tag.ts';
export type { Engine, EngineContext, TemplateData } from './templates/types.ts';

/** Types a config. It returns its argument. */
export function defineConfig(config: Options): Options {
  return config;
}

/** Types a portable plugin. It returns its argument. */
export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
