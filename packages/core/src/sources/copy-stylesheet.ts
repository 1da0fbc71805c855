import { readFileSync } from 'node:fs';
import path from 'node:path';
import { decodeText } from '../html/read-text.ts';
import { replaceUrls, urlsInCss } from '../html/url-lists.ts';
import { codeFrame, HtmlweaveError, lineAt, show } from '../model/errors.ts';
import type { PageRun } from '../model/page-run.ts';
import { encodeFileName, isLocalUrl, toPosix } from '../model/urls.ts';
import { type Folders, locate } from './locate.ts';

/**
 * Emits a plain CSS file, and all that it refers to, for a build that has nothing to load CSS with.
 * Returns the asset's name.
 */
export function copyStylesheet(file: string, run: PageRun, folders: Folders, importers: string[] = []): string {
  const name = toPosix(path.relative(folders.root, file));
  if (importers.includes(name)) {
    throw new HtmlweaveError(
      `these stylesheets import each other: ${[...importers, name].join(' -> ')}. Remove one @import.`,
    );
  }
  run.watch(file);
  const css = run.site.once(`css ${file}`, () => decodeText(readFileSync(file), name).text);
  const spans = run.site.once(`css urls ${file}`, () => urlsInCss(css).filter(({ url }) => isLocalUrl(url)));
  const emitted = new Map<string, string>();
  for (const { url, isImport, start } of spans) {
    const place = locate(url, { ...folders, base: path.dirname(file), target: undefined }, run.site.disk);
    if (place.status === 'foreign' || place.status === 'public') continue;
    run.watch(place.file);
    if (place.status === 'missing') {
      const line = lineAt(css, start);
      throw new HtmlweaveError(
        `${name}:${line}: ${show(url)} was not found at ${place.file}. Mend the path.\n${codeFrame(css, line)}`,
      );
    }
    const asset = isImport
      ? copyStylesheet(place.file, run, folders, [...importers, name])
      : run.perform('emitFile', place.file, undefined);
    emitted.set(url, asset + place.suffix);
  }
  // The stylesheet's own folder is known only once it is emitted. Assets share one pattern, so the first guess is
  // the folder of what it refers to; a pattern that sorts files by type takes a second try.
  const emitFrom = (folder: string): string => {
    const content = replaceUrls(css, spans, ({ url }) => {
      const [, asset, suffix = ''] = /^([^?#]+)(.*)$/s.exec(emitted.get(url) ?? '') ?? [];
      return asset && encodeFileName(path.posix.relative(folder, asset)).replace(/['()]/g, '\\$&') + suffix;
    });
    return run.perform('emitFile', file, content);
  };
  const guess = path.posix.dirname([...emitted.values()][0] ?? '.');
  const first = emitFrom(guess);
  if (emitted.size === 0 || path.posix.dirname(first) === guess) return first;
  const second = emitFrom(path.posix.dirname(first));
  if (second !== first) run.perform('deleteAsset', first, false);
  return second;
}
