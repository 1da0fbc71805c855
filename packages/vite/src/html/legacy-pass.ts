import { HtmlweaveError } from '@htmlweave/core/adapter';
import type { IndexHtmlTransformContext, Plugin, Rollup } from 'vite';
import { type Answer, ask } from './hooks.ts';

export const LEGACY_PLUGIN = 'vite:legacy-post-process';

/** Makes up a call of plugin-legacy's hook about one entry. */
export function askLegacy(
  legacy: Plugin,
  context: unknown,
  { chunk, bundle }: Pick<IndexHtmlTransformContext, 'chunk' | 'bundle'>,
): Promise<Answer> {
  return ask(legacy, context, '', { path: '/', filename: '', chunk, bundle });
}

/**
 * @vitejs/plugin-legacy adds an output in front of the modern one, and learns of its entries through its HTML hook.
 * That output gets no pages, unless it is the only one; the names of its files go into `files`.
 */
export function withLegacyPass(plugin: Plugin, plugins: readonly Plugin[], files: Set<string>): Plugin {
  const legacy = plugins.find(({ name, transformIndexHtml }) => name === LEGACY_PLUGIN && transformIndexHtml);
  if (!legacy && plugins.some(({ name }) => name?.startsWith('vite:legacy-'))) {
    throw new HtmlweaveError(
      `this release of @vitejs/plugin-legacy has no HTML hook in a plugin "${LEGACY_PLUGIN}", so pages would not get its scripts. Update htmlweave.`,
    );
  }
  const hook = plugin.generateBundle;
  if (!legacy || typeof hook !== 'object') return plugin;
  return {
    ...plugin,
    generateBundle: {
      ...hook,
      async handler(output, bundle, isWrite) {
        const chunks = Object.values(bundle).filter(
          (file): file is Rollup.OutputChunk => file.type === 'chunk' && file.isEntry && file.facadeModuleId !== null,
        );
        let modernFollows = false;
        // This is the plugin's own test. It answers with no tags if it expects to be called again.
        for (const chunk of chunks[0]?.fileName.includes('-legacy') ? chunks : [])
          modernFollows = !(await askLegacy(legacy, this, { chunk, bundle }));
        if (modernFollows) for (const name of Object.keys(bundle)) files.add(name);
        else await hook.handler.call(this, output, bundle, isWrite);
      },
    },
  };
}
