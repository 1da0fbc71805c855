/** For adapter authors. docs/architecture.md shows how the parts fit. */

export { type Job, type Outcome, renderWithAddOns } from './adapter/add-ons.ts';
export { ChangeSignal } from './adapter/change-signal.ts';
export { entriesOf } from './adapter/chunk-graph.ts';
export { type Described, FinishedBuild } from './adapter/finished-build.ts';
export { scriptLoadingOf } from './adapter/formats.ts';
export { type Located, locate } from './adapter/locate-error.ts';
export { OutputFolder } from './adapter/output-folder.ts';
export { withReloadScript } from './adapter/reload-script.ts';
export type { Content, Mode, ScriptLoading, WatchKind } from './model/basics.ts';
export type { Bundle, Host, HostDefaults, PageInfo, Plan, Rendered, Setup } from './model/bundler.ts';
export type { Compat } from './model/compat.ts';
export type { Hooks, Instance } from './model/config.ts';
export { digest } from './model/digest.ts';
export type { ChunkGraph, ChunkNode, CreatedEntry, Entry, LazyFile } from './model/entry.ts';
export { HtmlweaveError } from './model/errors.ts';
export { isInside, nameIn, samePath } from './model/paths.ts';
export type { Built, EarlyPage, NativePage, Resolve, SourceKind } from './model/source.ts';
export type { LoadedTemplate } from './model/template.ts';
export { isStylesheet, toPosix, withoutQuery } from './model/urls.ts';
export { createHooks } from './pipeline/hooks/page-hooks.ts';
export { withDefaults } from './pipeline/options/defaults.ts';
export { Weaver } from './pipeline/weaver.ts';
