/** What the pipeline uses of `sources`. */
export { SourceFinder, takeRendered } from './discover.ts';
export { rewriteSources } from './rewrite.ts';
