/** Shared by htmlweave's own packages, which are versioned together. It is not public API. */
export { FileStamps } from './build/file-stamps.ts';
// The main entry has these two as well, but would be one more file for every build to load.
export { Markup } from './html/markup.ts';
export { createHtmlTagObject } from './tags/tag.ts';
export { engineNameOf, isModule } from './templates/file-kinds.ts';
export { findBlocks, mentions } from './templates/lodash-code.ts';
export { decodeText } from './templates/read-text.ts';
export { parseRequest, type TemplateRequest } from './templates/request.ts';
