/** For a dev server that hands out source files, where nothing is bundled. */
import { createHtmlTagObject, renderTag } from '../html/tags.ts';
import { runsUnbundled } from './classic-scripts.ts';
import { kindOf } from './gather.ts';
import { dropLanguage, type InlineFile, inlineModule, inlineStyle } from './inline-code.ts';
import { linkAssets } from './link-urls.ts';
import { movedModule } from './moved-module.ts';
import type { PageFiles } from './page-files.ts';
import { isModuleTag, type Reference, type ScannedPage, type UrlReference } from './references.ts';

/** Gives a script or a stylesheet the URL of its source. Returns false for any other reference. */
export async function serveCode(reference: Reference, page: ScannedPage, files: PageFiles): Promise<boolean> {
  const { use } = reference;
  if (use === 'module') await serveModule(reference, page, files);
  else if (use === 'style') serveStyle(reference, files);
  else if (use === 'script' || use === 'script-hint' || use === 'stylesheet') serveFile(reference, files);
  else return false;
  return true;
}

function serveFile({ use, element, attribute = '', spans }: UrlReference, files: PageFiles): void {
  const url = spans[0]?.url ?? '';
  const source = files.locate(url, kindOf(use), element);
  if (!source) return;
  if (source.status === 'public') return void element.setAttribute(attribute, files.publicUrl(url));
  element.setAttribute(attribute, files.urlOf(files.build(source, true, element), source));
  if (use === 'stylesheet') dropLanguage(element);
  if (use === 'script' && !isModuleTag(element) && !runsUnbundled(source, files.run.site.disk))
    element.setAttribute('type', 'module');
}

async function serveModule(
  reference: Extract<Reference, { use: 'module' }>,
  page: ScannedPage,
  files: PageFiles,
): Promise<void> {
  const { element } = reference;
  const { run, locator } = files;
  const module = await inlineModule(reference, page, locator);
  if (!module) return;
  if (locator.origin.resolve) {
    element.setAttribute('src', urlOf(module, files));
    element.setText('');
    dropLanguage(element);
  } else
    element.setText(
      movedModule(element.text, module.paths, locator, (file) => `/${run.perform('emitFile', file, undefined)}`),
    );
}

/** The server's own pass over the page sees to plain CSS. Anything else becomes a link to a module. */
function serveStyle(reference: Extract<Reference, { use: 'style' }>, files: PageFiles): void {
  const { element, spans } = reference;
  const style = files.locator.origin.resolve && inlineStyle(reference, files.locator);
  if (!style || (style.isPlain && !spans.some(({ isImport }) => isImport)))
    return void linkAssets({ use: 'asset', element, attribute: undefined, spans }, files);
  const imported = style.imports.flatMap((url) => {
    const source = files.locate(url, 'stylesheet', element);
    return source ? files.urlOf(files.build(source, true, element), source) : [];
  });
  const { lang: _, type: __, ...attributes } = element.attributes;
  const tags = [...imported, ...(style.rest ? [urlOf(style.rest, files)] : [])].map((href) =>
    renderTag(createHtmlTagObject('link', { ...attributes, rel: 'stylesheet', href }), files.run.options.xhtml),
  );
  element.replaceWith(tags.join(''));
}

function urlOf({ file, code }: InlineFile, { run }: PageFiles): string {
  return run.plainUrl(run.perform('emitFile', file, code));
}
