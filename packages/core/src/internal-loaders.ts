/** What the webpack adapter loads once a template goes through loaders. It is not public API. */
export { lineAt, messageOf } from './model/errors.ts';
export { isPartial } from './model/file-kinds.ts';
export type { TemplateHost } from './model/template.ts';
export { encodeFileName } from './model/urls.ts';
export { escapeValue, loadLodash, lodashFile } from './templates/engines/lodash.ts';
export { type Delimiters, lineOfError, lodashCode, type Trail } from './templates/lodash-code.ts';
export { linesInStack, syntaxErrorLine, syntaxFault } from './templates/marked-code.ts';
export { renderOf, toJavaScript } from './templates/module-code.ts';
