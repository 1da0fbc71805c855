/** Puts what the project's CSS tools made of a `<style>` back into it. */
import { rebaseStyle, resolveUrl } from '../html/rebase.ts';
import { replaceUrls, urlsInCss } from '../html/url-lists.ts';
import type { Entry } from '../model/entry.ts';
import { dropLanguage, inlineStyle } from './inline-code.ts';
import { assetUrl, linkAssets } from './link-urls.ts';
import type { PageFiles } from './page-files.ts';
import type { EntryPlacer } from './place-entries.ts';
import { isLocal, isUnconditional, type Reference } from './references.ts';

type Style = Extract<Reference, { use: 'style' }>;

/** The source map's comment, and the banners that name each module in development. */
const BUNDLERS_COMMENTS = /\/\*# sourceMappingURL=[^*]*\*\/|^\/\*!\*+!\*\\\n.*\n\s*\\\*+\/\n/gm;

export function linkStyle(reference: Style, files: PageFiles, placer: EntryPlacer): void {
  const { element, spans } = reference;
  const style = inlineStyle(reference, files.locator);
  const asWritten = (): void => linkAssets({ use: 'asset', element, attribute: undefined, spans }, files);
  if (!style) return void asWritten();
  const ids = [
    ...style.imports.map((url) => files.locate(url, 'stylesheet', element)?.id),
    ...(style.rest ? [style.rest.file] : []),
  ];
  const entries = ids.flatMap((id) => (id && files.entryOf(id)) || []);
  if (entries.length < ids.length) {
    // An import gets its own error. Without a resolver, a style was never to be built.
    if (style.isPlain || style.imports.length > 0 || !files.locator.origin.resolve) return void asWritten();
    const text = element.text.trim().split('\n')[0] as string;
    throw files.error(
      text,
      element,
      'nothing in the build compiles this style. Set up a loader or plugin for it, or add vite-ignore to the tag.',
    );
  }

  const { run } = files;
  const own = entries.filter(({ css }) => css.length > 0 && !css.some((file) => placer.isShared(file)));
  // A script or a file for all pages would apply it on any medium, and outside its shadow root.
  const staysAsWritten = style.isPlain && own.length === 0 && !isUnconditional(element);
  for (const entry of entries) {
    if (own.includes(entry) || staysAsWritten) placer.dropStub(entry);
    else placer.add('stylesheet', element, entry);
  }
  if (style.isPlain && own.length === 0) return void asWritten();
  const css = own.map((entry) => builtCss(entry, reference, files)).join('\n');
  run.built.push(css);
  element.setText(css);
  dropLanguage(element);
}

function builtCss(entry: Entry, { element }: Style, files: PageFiles): string {
  const { run } = files;
  const texts = entry.css.map((name) => {
    run.depend(`asset ${name}`);
    const css = run.site.once(`style ${name}`, () =>
      Buffer.from(run.site.readAsset(name) ?? '')
        .toString()
        .replace(BUNDLERS_COMMENTS, '')
        .trim(),
    );
    for (const unused of [name, `${name}.map`]) run.perform('deleteAsset', unused, true);
    const fileUrl = run.plainUrl(name);
    return replaceUrls(
      css,
      run.site.once(`style urls ${name}`, () => urlsInCss(css).filter(isLocal)),
      (span) => {
        const moved = resolveUrl(span.url, fileUrl);
        // A tool that builds no assets leaves their URLs as the template has them.
        const isUntouched = run.assetAt(moved) === undefined && element.text.includes(span.url);
        return isUntouched
          ? assetUrl(span, { use: 'asset', element }, files)
          : rebaseStyle(`url(${span.url})`, fileUrl).slice(4, -1);
      },
    );
  });
  return texts.join('\n');
}
