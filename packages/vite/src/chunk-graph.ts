import { HtmlweaveError } from '@htmlweave/core/adapter';
import { type ChunkGraph, type ChunkNode, type Generation, PLACEHOLDER } from '@htmlweave/rollup/adapter';
import type { Plugin, Rollup } from 'vite';
import { wrappedStylesheet } from './css-entries.ts';

type Files = Generation['files'];

/**
 * Vite deletes chunks that hold only CSS, and appends their stylesheets to those of their importers. That loses
 * CSS-only entries and the order of imports, so the graph is noted before it happens.
 */
export class ViteGraph {
  readonly plugin: Plugin;
  readonly #splitsCss: boolean;
  #early = new Map<string, ChunkNode>();

  constructor(splitsCss: boolean) {
    this.#splitsCss = splitsCss;
    this.plugin = {
      name: 'htmlweave:chunks',
      generateBundle: {
        order: 'pre',
        handler: (_, files) => {
          this.#early = nodesOf(files as unknown as Files);
          checkMetadata(files);
          // It must be gone before Vite lists the chunks in its manifest.
          for (const { facadeModuleId, fileName } of this.#early.values())
            if (facadeModuleId === PLACEHOLDER) deleteChunk(files as unknown as Files, fileName);
        },
      },
    };
  }

  complete(files: Files): ChunkGraph {
    const chunks = new Map(this.#early);
    this.#early = new Map();
    // Other plugins may have added or renamed files since.
    for (const [name, node] of nodesOf(files)) {
      const early = chunks.get(name);
      chunks.set(
        name,
        early
          ? {
              ...node,
              imports: [...new Set([...early.imports, ...node.imports])],
              dynamicImports: early.dynamicImports,
            }
          : node,
      );
    }
    for (const node of chunks.values()) {
      const stylesheet = wrappedStylesheet(node.facadeModuleId);
      if (!stylesheet) continue;
      node.facadeModuleId = stylesheet;
      deleteChunk(files, node.fileName);
    }
    const isWholeCss = (name: string): boolean => {
      const file = files[name];
      if (file?.type !== 'asset' || !name.endsWith('.css')) return false;
      // Early Vite 6 gives it no original name.
      return (file.originalFileNames.length > 0 ? file.originalFileNames : file.names).includes('style.css');
    };
    return { chunks, sharedCss: this.#splitsCss ? [] : Object.keys(files).filter(isWholeCss) };
  }
}

/** Chunks that plugins add later may have none, and no stylesheets either. */
function checkMetadata(files: Rollup.OutputBundle): void {
  const chunks = Object.values(files).filter((file) => file.type === 'chunk');
  if (chunks.length === 0 || chunks.some(({ viteMetadata }) => viteMetadata?.importedCss instanceof Set)) return;
  throw new HtmlweaveError(
    'this release of Vite does not list the stylesheets of a chunk in viteMetadata.importedCss, so pages would miss them. Update htmlweave.',
  );
}

function deleteChunk(files: Files, fileName: string): void {
  for (const name of [fileName, `${fileName}.map`]) if (name in files) delete files[name];
}

function nodesOf(files: Files): Map<string, ChunkNode> {
  const nodes = new Map<string, ChunkNode>();
  for (const file of Object.values(files)) {
    if (file.type !== 'chunk') continue;
    const { fileName, name, isEntry, facadeModuleId, imports, dynamicImports, viteMetadata } =
      file as unknown as Rollup.OutputChunk;
    nodes.set(fileName, {
      fileName,
      name,
      isEntry,
      facadeModuleId,
      imports: [...imports],
      dynamicImports: [...dynamicImports],
      css: [...(viteMetadata?.importedCss ?? [])],
      assets: [...(viteMetadata?.importedAssets ?? [])],
    });
  }
  return nodes;
}
