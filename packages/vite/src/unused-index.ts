import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Options } from '@htmlweave/core';
import { type Instance, samePath } from '@htmlweave/core/adapter';
import type { ResolvedConfig } from 'vite';
import { templateFile } from './host.ts';

type Page = Pick<Options, 'filename' | 'template' | 'templateContent'>;

/** With no `template`, a blank page takes the place of the project's own index.html, and of the app that it holds. */
export function warnOfUnusedIndex(instances: Instance[], { root, build, logger, appType }: ResolvedConfig): void {
  const index = path.join(root, 'index.html');
  if (build.lib || build.ssr || appType === 'custom' || !existsSync(index)) return;
  // What a function lists is not known yet.
  if (instances.some(({ options }) => typeof options.pages === 'function')) return;
  const pages = instances.flatMap(({ userOptions }): Page[] =>
    Array.isArray(userOptions.pages) ? userOptions.pages.map((page) => ({ ...userOptions, ...page })) : [userOptions],
  );
  const usesIndex = (page: Page): boolean => samePath(templateFile(page, root) ?? root, index);
  const replacesIndex = ({ filename = 'index.html', template = 'auto', templateContent }: Page): boolean =>
    filename === 'index.html' && template === 'auto' && !templateContent;
  if (!pages.some(replacesIndex) || pages.some(usesIndex) || existsSync(path.join(root, 'src/index.ejs'))) return;
  logger.warnOnce(
    "[htmlweave] The project's index.html is not used, because a page with the default template takes its place. " +
      "Set template: 'index.html' to keep its markup and scripts, or delete the file.",
  );
}
