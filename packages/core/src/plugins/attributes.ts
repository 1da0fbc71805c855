import { Markup } from '../html/markup.ts';
import { checkAttributeName } from '../html/tags.ts';
import type { Plugin } from '../model/config.ts';
import type { Attributes } from '../model/tag.ts';
import { checkArgument, isRecord, type Rule } from './arguments.ts';
import { type AssetTag, assetTags } from './page-tags.ts';
import { type Filter, filterOf, filterOptions, type Pattern } from './patterns.ts';
import { STAGES } from './stages.ts';

const VALUE: Rule = [
  (value) => value === undefined || value === null || typeof value === 'string' || typeof value === 'boolean',
  'a string, true, or false to remove it',
];

/** Which attributes mean something on which tag. A hint has to ask for its file as the later request will. */
const APPLIES: Record<AssetTag['kind'], RegExp> = {
  script: /^(?!(?:media|rel)$)/i,
  stylesheet: /^(?!(?:async|defer|nomodule|type)$)/i,
  hint: /^(?:crossorigin|fetchpriority|nonce|referrerpolicy)$/i,
  other: /^/,
};

/** Sets attributes on the tags of the build's scripts and stylesheets, or of the files that a pattern picks. */
export function attributes(values: Attributes): Plugin;
export function attributes(pattern: Pattern | Filter, values: Attributes): Plugin;
export function attributes(...given: [Attributes] | [Pattern | Filter, Attributes]): Plugin {
  const [filter, values] = given.length === 2 ? [filterOptions('attributes', given[0]), given[1]] : [{}, given[0]];
  checkArgument('attributes', 'the last argument', values, [
    isRecord,
    'an object such as { crossorigin: "anonymous" }',
  ]);
  const pairs = Object.entries(values).filter(([, value]) => value !== undefined);
  for (const [name, value] of pairs) {
    checkAttributeName(name, 'script');
    checkArgument('attributes', name, value, VALUE);
  }
  const wanted = filterOf(filter);

  return {
    name: 'attributes',
    stage: STAGES.attributes,
    beforeEmit(data, build) {
      const markup = new Markup(data.html);
      for (const { kind, element, file } of assetTags(markup, build)) {
        if ((kind === 'other' && !filter.include) || !wanted(file, build)) continue;
        for (const [name, value] of pairs) {
          if (APPLIES[kind].test(name))
            element.setAttribute(name, value === true && data.plugin.options.xhtml ? name : value);
        }
      }
      data.html = markup.toString();
    },
  };
}
