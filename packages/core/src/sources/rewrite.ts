/** Points a rendered template's references at the files that the build made of them. */
import type * as Crypto from 'node:crypto';
import type { MarkupElement } from '../html/markup.ts';
import { isModule } from '../model/file-kinds.ts';
import type { Built } from '../model/source.ts';
import { runsUnbundled } from './classic-scripts.ts';
import { kindOf } from './gather.ts';
import { dropLanguage } from './inline-code.ts';
import { checkImportMap, linkImports, linkModule, unforeseen } from './link-scripts.ts';
import { linkStyle } from './link-styles.ts';
import { copiedStylesheet, linkAssets } from './link-urls.ts';
import type { PageFiles } from './page-files.ts';
import { EntryPlacer } from './place-entries.ts';
import { isModuleTag, type Reference, type ScannedPage, type UrlReference } from './references.ts';
import { serveCode } from './serve.ts';
import { isServersUrl } from './server-code.ts';

export async function rewrite(page: ScannedPage, files: PageFiles): Promise<string> {
  const placer = new EntryPlacer(page.markup, files);
  for (const reference of page.references) await link(reference, page, files, placer);
  placer.finish();
  return page.toString();
}

async function link(reference: Reference, page: ScannedPage, files: PageFiles, placer: EntryPlacer): Promise<void> {
  if (files.run.site.setup.serving && (await serveCode(reference, page, files))) return;
  const { element } = reference;
  switch (reference.use) {
    case 'module':
      return linkModule(reference, page, files, placer);
    case 'classic':
      return linkImports(element, page, files, placer);
    case 'import-map':
      return checkImportMap(element, files);
    case 'style':
      return linkStyle(reference, files, placer);
    case 'document':
      return element.setAttribute(
        'srcdoc',
        (await rewrite(reference.page, files)).replaceAll('&', '&amp;').replaceAll('"', '&quot;'),
      );
    case 'script':
    case 'script-hint':
    case 'stylesheet':
      return linkCode(reference, files, placer);
    default:
      return linkAssets(reference, files);
  }
}

/** A tag that names one script or stylesheet. */
function linkCode({ use, element, attribute = '', spans }: UrlReference, files: PageFiles, placer: EntryPlacer): void {
  const { run } = files;
  const url = spans[0]?.url ?? '';
  const source = files.locate(url, kindOf(use), element);
  if (!source) return;
  const setUrl = (to: string): void => element.setAttribute(attribute, to);
  if (source.status === 'public') return void setUrl(files.publicUrl(url));
  const entry = files.entryOf(source.id);

  if (use === 'stylesheet') dropLanguage(element);
  if (entry && use === 'script-hint') setUrl(run.urlOf(entry.js.at(-1) as string));
  else if (entry) {
    // Any other query was for the bundler.
    const suffix = isServersUrl(source.suffix) ? source.suffix : '';
    placer.add(use === 'script' ? use : 'stylesheet', element, entry, { attribute, suffix });
  } else if (use === 'stylesheet') {
    const copy = copiedStylesheet(source, url, element, files);
    setUrl(files.urlOf(copy, source));
    renewIntegrity(element, copy, files);
  } else if (runsUnbundled(source, run.site.disk) && !isModuleTag(element))
    setUrl(files.urlOf(files.build(source, true, element), source));
  else if (use === 'script') throw unforeseen(url, element, files);
  // A module inside a bundle has no file of its own for a hint to point to.
  else if (isModule(source.file) || !run.site.disk.isFile(source.file)) element.replaceWith('');
  else setUrl(files.urlOf(files.build(source, true, element), source));
}

/** A copy has other bytes than its source if it has URLs. */
function renewIntegrity(element: MarkupElement, copy: Built, { run }: PageFiles): void {
  const algorithm = /\bsha(?:256|384|512)(?=-)/.exec(element.attributes.integrity ?? '')?.[0];
  const content = algorithm && 'name' in copy && run.readAsset(copy.name);
  if (!content) return;
  const { createHash } = process.getBuiltinModule('node:crypto') as typeof Crypto;
  element.setAttribute('integrity', `${algorithm}-${createHash(algorithm).update(content).digest('base64')}`);
}
