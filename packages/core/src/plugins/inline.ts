import path from 'node:path';
import { isInert, Markup, type MarkupElement } from '../html/markup.ts';
import { rebaseScript, rebaseStyle } from '../html/rebase.ts';
import { hasRel, scriptType } from '../html/tag-kinds.ts';
import { createHtmlTagObject, renderTag } from '../html/tags.ts';
import type { Plugin } from '../model/config.ts';
import { isImageOrFont } from '../model/media-kinds.ts';
import type { Build } from '../model/plugin-api.ts';
import type { Attributes, Tag } from '../model/tag.ts';
import { withoutQuery } from '../model/urls.ts';
import { declareCharset, withEarlyCharset } from './head-start.ts';
import { inlineAssets } from './inline-assets.ts';
import { obstaclesIn, placeScripts } from './inline-scripts.ts';
import { fromAsset, isEntryScript, textOf, warnOnce } from './page-assets.ts';
import { type AssetTag, assetTags } from './page-tags.ts';
import { type Filter, filterOf, filterOptions, isPattern, type Matcher, PATTERN, type Pattern } from './patterns.ts';
import { STAGES } from './stages.ts';

export interface InlineOptions extends Filter {
  /** Also turns files that the page and its inline CSS name into data URIs: `true` for images, fonts and icons. */
  assets?: boolean | Pattern | undefined;
}

/** Puts the build's scripts and stylesheets into the page: all of them, or those that a pattern picks. */
export function inline(options: Pattern | InlineOptions = {}): Plugin {
  const { assets = false, ...filter } = filterOptions('inline', options, {
    assets: [(value) => typeof value === 'boolean' || isPattern(value), `true, false, or ${PATTERN[1]}`],
  });
  const wanted = filterOf(filter);
  const wantedAssets =
    assets && filterOf({ include: assets === true ? isImageOrFont : assets, exclude: filter.exclude });
  return {
    name: 'inline',
    stage: STAGES.inline,
    finalAssets: true,
    beforeEmit(data, build) {
      if (build.serving) return;
      const { xhtml } = data.plugin.options;
      const before = data.html;
      data.html = inlineCode(data.html, wanted, xhtml, build);
      if (wantedAssets) data.html = inlineAssets(data, wantedAssets, build);
      if (data.html !== before) data.html = withEarlyCharset(data.html, xhtml);
    },
  };
}

function inlineCode(html: string, wanted: Matcher, xhtml: boolean, build: Build): string {
  const markup = new Markup(html);
  const tags = assetTags(markup, build);
  const scripts = new Map<number, Tag>();
  const inlined = new Set<string>();
  const obstacleTo = obstaclesIn(markup, build);
  let isAscii = true;

  for (const tag of tags.filter((tag) => canInline(tag) && wanted(tag.file, build))) {
    const obstacle = tag.kind === 'script' && obstacleTo(tag);
    if (obstacle) warnOnce(build, `inline() leaves ${tag.file} a file: ${obstacle}`);
    const copy = !obstacle && inlineTagFor(tag, build);
    if (!copy) continue;
    // A module runs once, however many tags name it.
    if (inlined.has(tag.file) && copy.attributes.type === 'module') tag.element.replaceWith('');
    else if (tag.kind === 'script') scripts.set(tag.element.position, copy);
    else tag.element.replaceWith(renderTag(copy, xhtml));
    inlined.add(tag.file);
    isAscii &&= !/[^\0-\x7f]/.test(copy.innerHTML ?? '');
  }
  if (inlined.size === 0) return html;

  placeScripts(markup, scripts, xhtml);
  for (const { kind, file, element } of tags) if (kind === 'hint' && inlined.has(file)) element.replaceWith('');
  for (const file of inlined) build.deleteAsset(file, { ifUnused: true });
  // As a file, a module was read as UTF-8 whatever the page said.
  if (!isAscii) declareCharset(markup, xhtml);
  return markup.toString();
}

/** The others load on a condition, or wait for an event, that an inline element does not have. */
function canInline({ kind, element }: AssetTag): boolean {
  const has = (...names: string[]): boolean => names.some((name) => name in element.attributes);
  if (kind === 'stylesheet') return !hasRel(element, 'alternate') && !has('disabled');
  const isCode = /^(?:classic|module|systemjs-module)$/.test(scriptType(element));
  return kind === 'script' && isCode && !isInert(element) && !has('nomodule', 'onload');
}

function inlineTagFor({ kind, element, url, file }: AssetTag, build: Build): Tag | undefined {
  const rebase = kind === 'script' ? rebaseScript : rebaseStyle;
  const text = fromAsset(build, file, `inline ${url}`, (content) => rebase(textOf(content), url));
  if (text === undefined) return undefined;
  // A classic bundle behind a module tag finds its URL from the page's other scripts, and there may be none left.
  const needsElement = build.scriptLoading === 'defer' && isEntryScript(file, build) && text.includes('.currentScript');
  const attributes = keptAttributes(element, scriptType(element) === 'module' && !needsElement);
  const base = path.posix.basename(withoutQuery(file));
  if (text.includes(base) || text.includes(encodeURIComponent(base))) attributes['data-inlined'] = base;
  return createHtmlTagObject(kind === 'script' ? 'script' : 'style', attributes, text);
}

const ABOUT_FETCHING = ['src', 'href', 'rel', 'as', 'integrity', 'fetchpriority', 'charset', 'defer'];

function keptAttributes(element: MarkupElement, isModule: boolean): Attributes {
  // A module's imports are fetched with its settings.
  const dropped = isModule ? ABOUT_FETCHING : [...ABOUT_FETCHING, 'type', 'async', 'crossorigin', 'referrerpolicy'];
  return Object.fromEntries(Object.entries(element.attributes).filter(([name]) => !dropped.includes(name)));
}
