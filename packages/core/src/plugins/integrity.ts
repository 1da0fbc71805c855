import { parseImportMap } from '../html/import-maps.ts';
import { isInert, Markup } from '../html/markup.ts';
import { asSpecifier } from '../html/rebase.ts';
import { hasRel, scriptType, startsModule } from '../html/tag-kinds.ts';
import { createHtmlTagObject, renderTag } from '../html/tags.ts';
import type { Plugin } from '../model/config.ts';
import type { Build } from '../model/plugin-api.ts';
import { checkOptions, oneOf } from './arguments.ts';
import { hashSource } from './hash-source.ts';
import { withEarlyCharset } from './head-start.ts';
import { fromAsset, importedScripts } from './page-assets.ts';
import { assetTags } from './page-tags.ts';
import { FILTER, type Filter, filterOf } from './patterns.ts';
import { STAGES } from './stages.ts';

export interface IntegrityOptions extends Filter {
  /** `'sha384'` by default. */
  algorithm?: 'sha256' | 'sha384' | 'sha512' | undefined;
  /** For tags that have none. `'anonymous'` by default. */
  crossorigin?: 'anonymous' | 'use-credentials' | false | undefined;
}

/** Gives the build's scripts and stylesheets the hashes that let a browser refuse a changed file. */
export function integrity(options: IntegrityOptions = {}): Plugin {
  checkOptions('integrity', options, {
    algorithm: oneOf('sha256', 'sha384', 'sha512'),
    crossorigin: oneOf('anonymous', 'use-credentials', false),
    ...FILTER,
  });
  const { algorithm = 'sha384', crossorigin = 'anonymous' } = options;
  const wanted = filterOf(options);
  return {
    name: 'integrity',
    stage: STAGES.integrity,
    finalAssets: true,
    beforeEmit(data, build) {
      if (build.serving) return;
      const hashOf = (file: string): string | undefined =>
        wanted(file, build)
          ? fromAsset(build, file, algorithm, (content) => hashSource(algorithm, content))
          : undefined;
      const markup = new Markup(data.html);
      const tags = assetTags(markup, build);
      const loaded = new Set(
        tags.filter(({ kind }) => kind === 'script' || kind === 'stylesheet').map(({ file }) => file),
      );

      for (const { kind, element, file } of tags) {
        // A preload is used only by a request with the same settings, and a bundler's runtime asks with none.
        const covered = kind === 'hint' ? loaded.has(file) || hasRel(element, 'modulepreload') : kind !== 'other';
        const hash = covered && hashOf(file);
        if (!hash) continue;
        element.setAttribute('integrity', hash);
        if (crossorigin && !('crossorigin' in element.attributes)) element.setAttribute('crossorigin', crossorigin);
      }

      const hashes = (build.scriptLoading === 'module' ? importedScripts(build) : []).flatMap((file) => {
        const hash = hashOf(file);
        return hash ? [[asSpecifier(build.page.urlOf(file, { hash: false })), hash]] : [];
      });
      if (hashes.length > 0) addToImportMap(markup, Object.fromEntries(hashes), build);
      data.html = withEarlyCharset(markup.toString(), data.plugin.options.xhtml);
    },
  };
}

/** Some browsers take only one import map, and only before the first module starts to load. */
function addToImportMap(markup: Markup, hashes: Record<string, string>, build: Build): void {
  const elements = markup.find('script', 'link').filter((element) => !isInert(element));
  const scripts = elements.filter(({ tagName }) => tagName === 'script');
  const first = elements.find(startsModule) ?? scripts[0];
  if (!first) return;

  const existing = scripts.find((script) => scriptType(script) === 'importmap');
  const map = existing && parseImportMap(existing.text);
  if (existing && !map)
    build.warn("the page's import map is not JSON, so integrity() adds a second one, which older browsers ignore.");
  const text = JSON.stringify({ ...map, integrity: { ...(map?.integrity as object), ...hashes } });

  if (existing && map && existing.position <= first.position) existing.setText(text);
  else {
    if (map) existing?.replaceWith('');
    first.insertBefore(renderTag(createHtmlTagObject('script', { type: 'importmap', ...existing?.attributes }, text)));
  }
}
