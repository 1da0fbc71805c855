import { Markup } from '../html/markup.ts';
import type { Plugin } from '../model/config.ts';
import type { Build } from '../model/plugin-api.ts';
import { assetTags } from './page-tags.ts';
import { type Filter, filterOf, filterOptions, type Pattern } from './patterns.ts';
import { STAGES } from './stages.ts';

/** Keeps files off the page: the stub scripts of CSS-only entries, and those that a pattern picks. */
export function exclude(pattern: Pattern | Filter = []): Plugin {
  const picked = filterOf(filterOptions('exclude', pattern));
  return {
    name: 'exclude',
    stage: STAGES.exclude,
    // For templates that print the lists.
    beforeAssetTagGeneration({ assets }, build) {
      const stubs = stubsOf(build);
      const stays = (url: string): boolean => {
        const file = build.page.assetAt(url);
        return file === undefined || !(stubs.has(file) || picked(file, build));
      };
      assets.js = assets.js.filter(stays);
      assets.css = assets.css.filter(stays);
    },
    // For all other tags: hints, and those of `sources` and of other plugins.
    beforeEmit(data, build) {
      const stubs = stubsOf(build);
      const markup = new Markup(data.html);
      for (const { element, file } of assetTags(markup, build)) {
        if (stubs.has(file) || picked(file, build)) element.replaceWith('');
      }
      for (const stub of stubs) build.deleteAsset(stub, { ifUnused: true });
      data.html = markup.toString();
    },
  };
}

/** The scripts that only the page's CSS-only entries load. */
function stubsOf({ page: { entries }, hot, serving }: Build): Set<string> {
  if (hot || serving) return new Set();
  const awaited = new Set(entries.flatMap(({ dependsOn }) => dependsOn));
  // With no CSS file, as under style-loader, the script is what applies the styles.
  const idle = entries.filter(({ name, cssOnly, css }) => cssOnly && css.length > 0 && !awaited.has(name));
  const needed = new Set(entries.flatMap((entry) => (idle.includes(entry) ? [] : [...entry.js, ...entry.imports])));
  return new Set(idle.flatMap(({ js }) => js).filter((file) => !needed.has(file)));
}
