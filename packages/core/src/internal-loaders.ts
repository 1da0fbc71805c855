/** What the webpack adapter loads once a template goes through loaders. It is not public API. */
export { HtmlweaveError, lineAt, messageOf } from './errors.ts';
export { escapeValue, loadLodash, lodashFile } from './templates/engines/lodash.ts';
export { isPartial } from './templates/file-kinds.ts';
export { engineOfLoader, isDefaultLoader, loaderNames } from './templates/loader-engines.ts';
export { type Delimiters, lineOfError, lodashCode, type Trail } from './templates/lodash-code.ts';
export { linesInStack, syntaxErrorLine, syntaxFault } from './templates/marked-code.ts';
export { renderOf, toJavaScript } from './templates/module-code.ts';
export type { TemplateHost } from './templates/types.ts';
export { encodeFileName } from './urls.ts';
