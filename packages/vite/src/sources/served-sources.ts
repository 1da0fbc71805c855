/** What `sources` needs of the dev server: its resolver, and the code of pages as modules beside their templates. */
import path from 'node:path';
import type { Resolve } from '@htmlweave/core/adapter';
import { normalizePath, type Plugin, type ViteDevServer } from 'vite';

export const INLINE_FILE: RegExp = /inline-[\da-f]{8}\.\w+(?:\?|$)/;

/** By made-up file. Its name is a hash of its text, so all servers can share these. */
export const inlineFiles: Map<string, string> = new Map();

export function resolverOf({ environments }: ViteDevServer): Resolve {
  return async (request, importer) => {
    const { pluginContainer } = environments.client;
    // A scan leaves a package at its own files, where a request would hand it to the dependency optimizer.
    const resolved = await pluginContainer
      .resolveId(request, normalizePath(importer), { scan: true } as object)
      .catch(() => null);
    return resolved && !resolved.external ? resolved.id : undefined;
  };
}

export function servedSources(root: string): Plugin {
  return {
    name: 'htmlweave:inline-files',
    resolveId: {
      order: 'pre',
      handler(id) {
        if (!INLINE_FILE.test(id)) return null;
        const [name = '', query] = id.split('?');
        const file = [name.replace(/^\/@fs(?:\/(?=\w:))?/, ''), path.posix.join(root, name)].find((other) =>
          inlineFiles.has(other),
        );
        return file && (query === undefined ? file : `${file}?${query}`);
      },
    },
    load: { order: 'pre', handler: (id) => inlineFiles.get(id.replace(/\?.*/, '')) },
  };
}
