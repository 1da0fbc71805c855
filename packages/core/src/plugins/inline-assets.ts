/** Turns the images and fonts that a page names into data URIs. */
import path from 'node:path';
import type * as Mime from 'mrmime';
import { decodeReferences } from '../html/escape.ts';
import { Markup, type MarkupElement } from '../html/markup.ts';
import { hasRel } from '../html/tag-kinds.ts';
import { replaceUrls, type UrlSpan, unescapeCss } from '../html/url-lists.ts';
import type { Content } from '../model/basics.ts';
import type { HookData } from '../model/config.ts';
import { loadPackage } from '../model/load-package.ts';
import { extensionOf, isImageOrFont } from '../model/media-kinds.ts';
import type { Build } from '../model/plugin-api.ts';
import { isLocalUrl, splitUrl, withoutQuery } from '../model/urls.ts';
import { urlPlaces } from './element-urls.ts';
import { fromAsset, warnOnce } from './page-assets.ts';
import type { Matcher } from './patterns.ts';
import { publicFiles, publicFolders, readPublicFile } from './public-files.ts';

type Page = HookData['beforeEmit'];

/** A file of the build, or a public one. */
interface Target {
  name: string;
  dataUri(): string | undefined;
}

/** Those that the library does not know. */
const TYPES: Record<string, string> = {
  ico: 'image/x-icon',
  cur: 'image/x-icon',
  eot: 'application/vnd.ms-fontobject',
};

export function inlineAssets(page: Page, picked: Matcher, build: Build): string {
  const markup = new Markup(page.html);
  const elements = markup.findActive();
  const inlined = new Set<string>();

  const dataUriFor = ({ url, isImport }: UrlSpan, element: MarkupElement): string | undefined => {
    const target = targetOf(url, page, build);
    if (!target) return undefined;
    if (isImport)
      warnOnce(
        build,
        `inline() leaves ${target.name} a file: CSS has an @import of it. Link it, or have the bundler resolve the import.`,
      );
    if (isImport || !picked(target.name, build)) return undefined;
    if (element.tagName === 'use') {
      warnOnce(
        build,
        `inline() leaves ${target.name} a file: browsers take no data URI in <use>. Put the symbols in the page.`,
      );
      return undefined;
    }
    const uri = target.dataUri();
    if (uri) inlined.add(target.name);
    return uri && uri + (/#.*/s.exec(url)?.[0] ?? '');
  };

  for (const element of elements) {
    for (const { attribute, text, spans } of urlPlaces(element)) {
      if (attribute !== 'style' && !showsFiles(element)) continue;
      const changed = replaceUrls(text, spans, (span) => dataUriFor(span, element));
      if (changed === text) continue;
      if (attribute) element.setAttribute(attribute, changed);
      else element.setText(changed);
    }
  }
  for (const hint of elements.filter((element) => hasRel(element, 'preload', 'prefetch'))) {
    const urls = urlPlaces(hint).flatMap(({ spans }) => spans);
    if (urls.some(({ url }) => inlined.has(targetOf(url, page, build)?.name ?? ''))) hint.replaceWith('');
  }
  for (const name of inlined) build.deleteAsset(name, { ifUnused: true });
  warnOfFilesInCode(elements, picked, build);
  return markup.toString();
}

/** A link or a frame goes to its file, and browsers refuse that for a data URI. */
function showsFiles({ tagName, attributes }: MarkupElement): boolean {
  if (tagName === 'link') return /icon|apple-touch-startup-image/i.test(attributes.rel ?? '');
  return !['a', 'area', 'iframe', 'object', 'embed', 'script'].includes(tagName);
}

function targetOf(url: string, { outputName, plugin }: Page, build: Build): Target | undefined {
  if (/^(?:data:|#|$)/i.test(url)) return undefined;
  const plain = unescapeCss(decodeReferences(url)).replace(/#.*/s, '');
  const asset = build.page.assetAt(plain);
  if (asset !== undefined && build.hasAsset(asset))
    return { name: asset, dataUri: () => fromAsset(build, asset, 'data URI', (content) => dataUri(asset, content)) };

  const name = publicName(plain, outputName, build.page.publicPath);
  for (const folder of name ? publicFolders(plugin.options, build) : []) {
    const item = publicFiles(folder, build).get(name);
    build.watch(path.join(folder, name));
    if (item)
      return {
        name,
        dataUri: () => build.once(`data URI ${item.file}`, () => dataUri(name, readPublicFile(item, build))),
      };
  }
  return undefined;
}

/** The name that a URL would have in the output folder; empty for a URL of another site. */
function publicName(url: string, pageName: string, publicPath: string): string {
  const isAbsolute = /^(?:\/|[a-z]+:)/i.test(publicPath);
  if (isAbsolute && url.startsWith(publicPath) && !url.startsWith('//', publicPath.length - 1))
    return splitUrl(url.slice(publicPath.length))[0];
  return isLocalUrl(url) ? path.posix.resolve('/', path.posix.dirname(pageName), splitUrl(url)[0]).slice(1) : '';
}

function dataUri(name: string, content: Content): string {
  const extension = extensionOf(name);
  const type = TYPES[extension] ?? loadPackage<typeof Mime>('mrmime').lookup(extension) ?? 'application/octet-stream';
  return `data:${type};base64,${Buffer.from(content).toString('base64')}`;
}

/** Code puts its URLs together as it runs, so only the bundler can inline what a script imports. */
function warnOfFilesInCode(elements: MarkupElement[], picked: Matcher, build: Build): void {
  const scripts = elements.filter(({ tagName }) => tagName === 'script');
  for (const { file } of build.page.entries.flatMap((entry) => entry.lazyFiles())) {
    const base = path.posix.basename(withoutQuery(file));
    if (isImageOrFont(file) && picked(file, build) && scripts.some(({ text }) => text.includes(base)))
      warnOnce(
        build,
        `inline() leaves ${file} a file: a script loads it. Raise the bundler's own limit for inlining assets.`,
      );
  }
}
