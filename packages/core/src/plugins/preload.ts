import { withImportMapsFirst } from '../html/import-maps.ts';
import { Markup } from '../html/markup.ts';
import { resolveUrl } from '../html/rebase.ts';
import { createHtmlTagObject, renderTag } from '../html/tags.ts';
import { urlsInCss } from '../html/url-lists.ts';
import type { Plugin } from '../model/config.ts';
import type { LazyFile } from '../model/entry.ts';
import { destinationOf, extensionOf } from '../model/media-kinds.ts';
import type { Build } from '../model/plugin-api.ts';
import type { Attributes } from '../model/tag.ts';
import { oneOf } from './arguments.ts';
import { fromAsset, textOf, warnOnce } from './page-assets.ts';
import { type AssetTag, assetTags, SCRIPT_FILE, STYLE_FILE } from './page-tags.ts';
import { type Filter, filterOptions, matcherOf, type Pattern } from './patterns.ts';
import { STAGES } from './stages.ts';

export interface PreloadOptions extends Filter {
  /** For files with no magic comment. `'preload'`, the default, is written as `modulepreload` for an ES module. */
  rel?: 'preload' | 'prefetch' | undefined;
}

/** Adds hints for files that the page will need: its lazy chunks, or the chunks, fonts and images that a pattern picks. */
export function preload(options: Pattern | PreloadOptions = {}): Plugin {
  const checked = filterOptions('preload', options, { rel: oneOf('preload', 'prefetch') });
  const { include = [SCRIPT_FILE, STYLE_FILE], exclude = [], rel = 'preload' } = checked;
  const [included, excluded] = [matcherOf(include), matcherOf(exclude)];
  return {
    name: 'preload',
    stage: STAGES.preload,
    beforeEmit(data, build) {
      if (build.serving) return;
      const markup = new Markup(data.html);
      const tags = assetTags(markup, build);
      const linked = new Set(tags.map(({ file }) => file));
      for (const { file, url, hint, byUrl } of laterFiles(markup, tags, build)) {
        if (linked.has(file) || !(hint || included(file, build)) || excluded(file, build)) continue;
        if ((hint ?? rel) === 'preload' && !canPreload(file, byUrl, build)) continue;
        const link = createHtmlTagObject('link', hintFor(file, url, hint ?? rel, build));
        markup.insert('head-end', renderTag(link, data.plugin.options.xhtml));
      }
      data.html = withImportMapsFirst(markup.toString());
    },
  };
}

type LaterFile = LazyFile & { url: string };

/** A hint is used only if its URL is the very one that is asked for later, query and all. */
function laterFiles(markup: Markup, tags: AssetTag[], build: Build): Iterable<LaterFile> {
  const found = new Map<string, LaterFile>();
  for (const lazy of build.page.entries.flatMap((entry) => entry.lazyFiles())) {
    const { file } = lazy;
    if (!found.get(file)?.hint) found.set(file, { ...lazy, url: build.page.urlOf(file, { hash: false }) });
  }
  const inStylesheets = tags.flatMap(({ kind, file, url }) => {
    const spans = kind === 'stylesheet' && fromAsset(build, file, 'urls', (content) => urlsInCss(textOf(content)));
    return (spans || []).map((span) => resolveUrl(span.url, url));
  });
  const inPage = markup
    .find('style', 'img', 'video')
    .flatMap(({ text, attributes }) => [
      attributes.src ?? '',
      attributes.poster ?? '',
      ...urlsInCss(text).map(({ url }) => url),
    ]);
  for (const url of [...inStylesheets, ...inPage].map((url) => url.replace(/#.*/s, ''))) {
    const file = url && build.page.assetAt(url);
    if (file) found.set(file, { file, url });
  }
  return found.values();
}

/** A browser drops a preloaded response unless the later request is of the same kind. */
function canPreload(file: string, byUrl: boolean | undefined, build: Build): boolean {
  const destination = destinationOf(file);
  if (destination === 'media')
    warnOnce(
      build,
      `preload() leaves out ${file}: browsers preload no video or audio. Use preload="auto" on its element.`,
    );
  // A script that code names and does not import is a worker or worklet, which has requests of its own.
  return destination !== 'media' && !(destination === 'script' && byUrl);
}

function hintFor(file: string, href: string, rel: string, build: Build): Attributes {
  const extension = extensionOf(file);
  const as = destinationOf(file);
  if (as === 'media') return { rel, href };
  const isModule = as === 'script' && build.scriptLoading === 'module';
  if (isModule && rel === 'preload') return { rel: 'modulepreload', href };
  // The later request is made in CORS mode, and would not use a response fetched without. Vite asks for lazy CSS so.
  const usesCors = isModule || as === 'font' || as === 'fetch' || (as === 'style' && build.bundler === 'vite');
  // With its type, a browser skips a format that it cannot use.
  const type = /^(?:woff2?|[ot]tf|avif|jxl|webp)$/.test(extension) && `${as}/${extension}`;
  return { rel, href, as, type, crossorigin: usesCors };
}
