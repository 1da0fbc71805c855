import type { Setup } from '@htmlweave/core/adapter';
import type { Plugin, ResolvedConfig } from 'vite';
import { isHtml } from '../host.ts';
import { envFiller } from './built-in-steps.ts';
import { withResult } from './hook-tags.ts';
import { aboutPage, ask, withOrder } from './hooks.ts';

/** Vite's steps before bundling, for a page on the shared path: the `pre` hooks, and then `%VITE_NAME%`. */
export function preparer(
  config: ResolvedConfig,
  hookPlugins: Plugin[],
  context: () => unknown,
): NonNullable<Setup['prepare']> {
  const early = withOrder(hookPlugins, 'pre');
  const fillEnv = envFiller(config);
  // The finished page is filled in once more, for its generated tags, and that warns of unknown names.
  const withEnv = (html: string): string => (html.includes('%') ? fillEnv(html, () => {}) : html);

  const withHooks = async (given: string, name: string): Promise<string> => {
    let html = given;
    for (const plugin of early) html = withResult(html, await ask(plugin, context(), html, aboutPage(name, config)));
    return withEnv(html);
  };
  return (html, { name }) => (early.length > 0 && isHtml(name) ? withHooks(html, name) : withEnv(html));
}
