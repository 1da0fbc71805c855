/** Stands in for two parser options of the child compilation that early webpack 5 ignores. */

import type { Compiler, javascript } from 'webpack';
import { isRspack } from '../is-rspack.ts';

const NAME = 'HtmlWebpackPlugin';

/** `dynamicImportMode: 'eager'`, which came with 5.73. A template's bundle must be one file. */
export function importEagerly(child: Compiler): void {
  if (isRspack(child) || Number(child.webpack.version.split('.')[1]) >= 73) return;
  child.hooks.normalModuleFactory.tap(NAME, (factory) => {
    for (const type of ['javascript/auto', 'javascript/dynamic', 'javascript/esm']) {
      factory.hooks.parser.for(type).tap(NAME, (given: unknown) => {
        const parser = given as javascript.JavascriptParser;
        const parse = parser.parseCommentOptions.bind(parser);
        parser.parseCommentOptions = (range) => {
          const { options, errors } = parse(range);
          return { options: { ...options, webpackMode: 'eager' }, errors };
        };
      });
    }
  });
}

/** `url: 'relative'`. Without it, an asset's URL in a page would start with `file:`. */
export function withRelativeUrls(code: string): string {
  const relativeUrl = 'function (href) { this.href = this.pathname = href; this.toString = this.toJSON = () => href; }';
  return code.replaceAll('new URL(/* asset import */', `new (${relativeUrl})(`);
}
