/** Shared by htmlweave's own packages, which are versioned together. It is not public API. */

export { decodeText } from './html/read-text.ts';
// The main entry has this as well, but would be one more file for every build to load.
export { createHtmlTagObject } from './html/tags.ts';
export { engineNameOf, isModule } from './model/file-kinds.ts';
export { serverCode, sourceAttributes } from './sources/for-bundlers.ts';
export { findBlocks, mentions } from './templates/lodash-code.ts';
export { parseRequest, type TemplateRequest } from './templates/request.ts';
export { FileStamps } from './watch/file-stamps.ts';
