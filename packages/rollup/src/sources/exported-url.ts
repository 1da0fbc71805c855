import { type Built, HtmlweaveError } from '@htmlweave/core/adapter';
import type { PluginContext } from 'rollup';

/** `reference` is that of an emitted file, which gets its name later. */
export type ExportedUrl = Built | { reference: string };

// biome-ignore lint/suspicious/noExplicitAny: an ESTree node, of which Rollup and Rolldown have their own types
type Node = Record<string, any>;

/** How Rollup, Rolldown and Vite before 8 stand in for an emitted file's URL. Rolldown's may have a second part. */
const REFERENCE =
  /^import\.meta\.(?:ROLLDOWN_FILE_URL_([\w$]{22})|ROLL(?:UP|DOWN)_FILE_URL_([\w$]+))|^__VITE_ASSET__([\w$]+?)__(?:\$_.*__)?$|^__ROLLDOWN_ASSET__#(.+)/;

/** The URL that an asset's module exports. Undefined if it exports something else, such as a component or text. */
export function exportedUrl(code: string, context: PluginContext): ExportedUrl | undefined {
  const body: Node[] = context.parse(code).body;
  const variables: Node[] = body.flatMap(({ declarations }) => declarations ?? []);
  const textOf = (node: Node | undefined): string | undefined => {
    if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
    if (node?.type === 'Identifier') return textOf(variables.find(({ id }) => id.name === node.name)?.init);
    if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0].value.cooked;
    return node?.object?.type === 'MetaProperty' ? `import.meta.${node.property.name}` : undefined;
  };
  // The modules that Rolldown makes for its `moduleTypes` are one expression, or assign one.
  const alone: Node | undefined = body.length === 1 ? body[0]?.expression : undefined;
  const exported = body.find(({ type }) => type === 'ExportDefaultDeclaration')?.declaration;
  const text = textOf(exported ?? alone?.right ?? alone);
  if (!text) return undefined;
  const reference = REFERENCE.exec(text)?.slice(1).find(Boolean);
  if (reference) return { reference };
  if (/^(?:__VITE_|import\.meta\.)/.test(text)) {
    throw new HtmlweaveError(
      `this release of the bundler gives an asset's URL as ${text}, which htmlweave cannot read. Update htmlweave.`,
    );
  }
  if (/^(?:[a-z][a-z\d+.-]*:|\/)/i.test(text)) return { url: text };
  return /^[^<>\n{}]+\.\w+$/.test(text) ? { name: text.replace(/^\.\//, '') } : undefined;
}
