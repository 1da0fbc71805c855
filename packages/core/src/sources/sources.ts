/** What the pipeline uses of `sources`. */
export { SourceFinder, takeRendered } from './discover.ts';
export { rewriteSources } from './rewrite.ts';
export { withoutWritten } from './written-tags.ts';
