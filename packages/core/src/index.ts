import type { Options, Plugin } from './model/config.ts';

export { Markup, type MarkupElement, type Place } from './html/markup.ts';
export { createHtmlTagObject, renderTag } from './html/tags.ts';
export type {
  AfterPagesData,
  FinishedPage,
  HookData,
  Options,
  PageFiles,
  PageOptions,
  PagesContext,
  Plugin,
  ResolvedOptions,
  SourcesOptions,
} from './model/config.ts';
export type { Entry, LazyFile } from './model/entry.ts';
export type { Build, SiteBuild } from './model/plugin-api.ts';
export type { Attributes, Tag } from './model/tag.ts';
export type { Engine, EngineContext, TemplateData } from './model/template.ts';

/** Types a config. It returns its argument. */
export function defineConfig(config: Options): Options {
  return config;
}

/** Types a portable plugin. It returns its argument. */
export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
