/** For adapter authors. docs/architecture.md shows how the parts fit. */
export { digest } from './build/digest.ts';
export type {
  Bundle,
  Content,
  CreatedEntry,
  Entry,
  Host,
  LazyFile,
  Mode,
  PageInfo,
  Setup,
  WatchKind,
} from './build/model.ts';
export { type Plan, type Rendered, Weaver } from './build/weaver.ts';
export { HtmlweaveError } from './errors.ts';
export { createHooks } from './hooks/hooks.ts';
export type { Hooks } from './hooks/types.ts';
export { type HostDefaults, withDefaults } from './options/defaults.ts';
export type { Instance, ScriptLoading } from './options/types.ts';
export type { LoadedTemplate } from './templates/types.ts';
export { isStylesheet, withoutQuery } from './urls.ts';
