/** Gives the URLs of images, fonts, media, manifests and copied stylesheets their places in the output. */
import path from 'node:path';
import type { MarkupElement } from '../html/markup.ts';
import { replaceUrls, type UrlSpan } from '../html/url-lists.ts';
import { show } from '../model/errors.ts';
import type { Built } from '../model/source.ts';
import { encodeFileName, isStylesheet, splitUrl } from '../model/urls.ts';
import { copyStylesheet } from './copy-stylesheet.ts';
import { emitBeside } from './emit-beside.ts';
import type { Located } from './locate.ts';
import type { PageFiles } from './page-files.ts';
import type { UrlReference } from './references.ts';
import { readManifest } from './web-manifest.ts';

export function linkAssets(reference: UrlReference, files: PageFiles): void {
  const { element, attribute, spans } = reference;
  const text = attribute ? (element.attributes[attribute] as string) : element.text;
  const changed = replaceUrls(text, spans, (span) => assetUrl(span, reference, files));
  if (reference.use === 'asset-hint' && changed.startsWith('data:')) element.replaceWith('');
  else if (changed === text) return;
  else if (attribute) element.setAttribute(attribute, changed);
  else element.setText(changed);
}

/** Undefined for a URL that stays. */
export function assetUrl(
  { url, isImport }: UrlSpan,
  { use, element }: Pick<UrlReference, 'use' | 'element'>,
  files: PageFiles,
): string | undefined {
  if (use === 'maybe' && !isLinkedFile(url, files)) return undefined;
  const source = files.locate(url, isImport ? 'stylesheet' : 'asset', element);
  if (source?.status !== 'source') return source && files.publicUrl(url);
  const isInlinable = use === 'asset' || use === 'asset-hint' || /[?&]inline\b/.test(source.suffix);
  const built = isImport
    ? copiedStylesheet(source, url, element, files)
    : (use === 'manifest' && movedManifest(source, url, element, files)) || files.build(source, !isInlinable, element);
  // These signs would end a url() or a candidate of srcset. A fragment or server code that follows is the author's.
  const own = files.urlOf(built, source);
  const end = own.endsWith(source.suffix) ? own.length - source.suffix.length : own.length;
  return own.slice(0, end).replace(/["'() ]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`) + own.slice(end);
}

/** A feed or a download, and not a page or a route. */
function isLinkedFile(url: string, { locator, run }: PageFiles): boolean {
  const { status, file } = locator.find(url, 'asset');
  return status === 'public' || (status === 'source' && !run.page.sources?.isTemplate(file) && !/\.html?$/i.test(file));
}

/** For a build that has nothing to load CSS with. */
export function copiedStylesheet(source: Located, url: string, element: MarkupElement, files: PageFiles): Built {
  const { run, locator } = files;
  if (run.site.setup.serving) return files.build(source, true, element);
  if (
    /\.css$/i.test(source.file) ||
    (!isStylesheet(source.file) && run.site.disk.isFile(source.file) && element.tagName === 'style')
  )
    return { name: copyStylesheet(source.file, run, locator.origin) };
  throw files.error(url, element, `nothing in the build compiles ${show(url)}. Set up a loader or plugin for it.`);
}

/** Undefined for one that can be an asset like any other. */
function movedManifest(source: Located, written: string, element: MarkupElement, files: PageFiles): Built | undefined {
  const { run } = files;
  const manifest = run.site.setup.serving ? undefined : readManifest(source.file, files.locator);
  if (!manifest || manifest.images.length + manifest.pages.length === 0) return undefined;
  run.watch(source.file);
  const images = manifest.images.flatMap((member) => {
    const image = files.locate(member.url, 'asset', element, manifest.locator);
    if (!image) return [];
    const built =
      image.status === 'public' ? { name: splitUrl(member.url)[0].slice(1) } : files.build(image, true, element);
    return { member, built, image };
  });
  // The folder in which a browser would have found it, had it been served as it is written.
  const folder = path.posix.dirname(splitUrl(written)[0]);
  const home = folder.startsWith('/') ? folder : path.posix.join('/', path.posix.dirname(run.location), folder);
  const first = images.map(({ built }) => built).find((built) => 'name' in built);
  const name = emitBeside(source.file, first?.name, run, (own) => {
    const from = (target: string): string => path.posix.relative(`/${own}`, target);
    for (const { member, built, image } of images)
      member.set('name' in built ? encodeFileName(from(`/${built.name}`)) : files.urlOf(built, image));
    for (const { url, set } of manifest.pages)
      set(
        url.replace(/^[^?#]*/, (page) =>
          path.posix.normalize(`${encodeFileName(from(home)) || '.'}/${page.replace(/(?<=^|\/)\.{1,2}$/, '$&/')}`),
        ),
      );
    return manifest.toString();
  });
  return { name };
}
