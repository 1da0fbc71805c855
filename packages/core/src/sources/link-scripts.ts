/** Points the code that is written in a page at what the bundler made of it. */
import type { MarkupElement } from '../html/markup.ts';
import { asSpecifier } from '../html/rebase.ts';
import { replaceUrls } from '../html/url-lists.ts';
import { show } from '../model/errors.ts';
import { runsUnbundled } from './classic-scripts.ts';
import { dropLanguage, IMPORTS, importer, inlineModule, localImports } from './inline-code.ts';
import type { PageFiles } from './page-files.ts';
import type { EntryPlacer } from './place-entries.ts';
import { importsOf, isLocal, type Reference, type ScannedPage } from './references.ts';

export async function linkModule(
  reference: Extract<Reference, { use: 'module' }>,
  page: ScannedPage,
  files: PageFiles,
  placer: EntryPlacer,
): Promise<void> {
  const { element } = reference;
  const { publicPath, entries } = files.run;
  const module = await inlineModule(reference, page, files.locator);
  if (!module) return;
  const entry = files.entryOf(module.file);
  if (entry) {
    const serverCode = /<\?(?:php|=)|<%/.exec(module.code)?.[0];
    if (serverCode)
      files.warn(
        serverCode,
        element,
        'this module is bundled, so no server will see the code in it. Move that code to a script of its own.',
      );
    element.setText('');
    dropLanguage(element);
    placer.add('script', element, entry);
    return;
  }
  const importsOutput =
    element.text.includes(publicPath || '\0') ||
    entries.some(({ js }) => js.some((file) => element.text.includes(file)));
  if (!module.optional && !importsOutput)
    throw unforeseen(element.text.trim().split('\n')[0] as string, element, files);
}

/** The calls of `import()` in a classic script. */
export async function linkImports(
  element: MarkupElement,
  page: ScannedPage,
  files: PageFiles,
  placer: EntryPlacer,
): Promise<void> {
  const { run, locator } = files;
  const { text } = element;
  if (!locator.origin.resolve) return;
  // Each span becomes the rest of its call, quotes and all.
  const calls = (await localImports(text, page)).local.flatMap((span) => {
    const close = /^.\s*\)/.exec(text.slice(span.end, span.end + 100));
    return close ? { url: span.url, start: span.start - 1, end: span.end + close[0].length } : [];
  });
  const quoted = (url: string): string => JSON.stringify(asSpecifier(url));
  const changed = replaceUrls(text, calls, ({ url }) => {
    const source = files.locate(url, 'script', element);
    if (source?.status !== 'source') return source && `${quoted(files.publicUrl(url))})`;
    const { file, key } = importer(url, locator);
    const entry = files.entryOf(file);
    if (run.site.setup.serving || (!entry && runsUnbundled(source, run.site.disk)))
      return `${quoted(files.urlOf(files.build(source, true, element), source))})`;
    if (!entry)
      throw files.error(
        url,
        element,
        `${show(url)} needs a file of its own, which this build cannot give it. Import it from a module script.`,
      );
    placer.addStyles(entry);
    const [first, ...others] = run.filesOf(entry).scripts.map((name) => quoted(run.urlOf(name)));
    return `${first})${others.map((other) => `.then(() => import(${other}))`).join('')}.then(() => ${IMPORTS}[${key}])`;
  });
  if (changed !== text) element.setText(changed);
}

/** The browser loads these files itself, with all that they import, so the bundler cannot have them. */
export function checkImportMap(element: MarkupElement, files: PageFiles): void {
  for (const url of Object.values(importsOf(element))) {
    if (typeof url !== 'string' || !isLocal({ url }) || files.run.site.setup.serving || files.run.assetAt(url))
      continue;
    if (files.locator.find(url, 'script').status !== 'source') continue;
    files.warn(
      url,
      element,
      `the import map names ${show(url)}, which is not published. Put it in a public folder, or add vite-ignore to the tag.`,
    );
  }
}

export function unforeseen(text: string, element: MarkupElement, files: PageFiles): Error {
  return files.error(
    text,
    element,
    'this script cannot be bundled, because the template writes it only once the build is done. Keep it clear of files, tags and compilation, or use the entry option.',
  );
}
