import { readFileSync } from 'node:fs';
import path from 'node:path';
import { decodeText } from '../html/read-text.ts';
import { replaceUrls, urlsInCss } from '../html/url-lists.ts';
import { codeFrame, HtmlweaveError, lineAt, show } from '../model/errors.ts';
import type { PageRun } from '../model/page-run.ts';
import { encodeFileName, isLocalUrl, toPosix } from '../model/urls.ts';
import { emitBeside } from './emit-beside.ts';
import { Locator, type Origin } from './locate.ts';

/**
 * Emits a plain CSS file, and all that it refers to, for a build that has nothing to load CSS with.
 * Returns the asset's name.
 */
export function copyStylesheet(file: string, run: PageRun, origin: Origin, importers: string[] = []): string {
  const name = toPosix(path.relative(origin.root, file));
  if (importers.includes(name)) {
    throw new HtmlweaveError(
      `these stylesheets import each other: ${[...importers, name].join(' -> ')}. Remove one @import.`,
    );
  }
  run.watch(file);
  const css = run.site.once(`css ${file}`, () => decodeText(readFileSync(file), name).text);
  const spans = run.site.once(`css urls ${file}`, () => urlsInCss(css).filter(({ url }) => isLocalUrl(url)));
  const emitted = new Map<string, string>();
  const locator = new Locator({ ...origin, file, folders: [path.dirname(file)] });
  for (const { url, isImport, start } of spans) {
    const place = locator.find(url, 'asset');
    if (place.status !== 'source' && (place.status !== 'missing' || url.startsWith('/'))) continue;
    run.watch(place.file);
    if (place.status === 'missing') {
      const line = lineAt(css, start);
      throw new HtmlweaveError(
        `${name}:${line}: ${show(url)} was not found at ${place.file}. Mend the path.\n${codeFrame(css, line)}`,
      );
    }
    const asset = isImport
      ? copyStylesheet(place.file, run, origin, [...importers, name])
      : run.perform('emitFile', place.file, undefined);
    emitted.set(url, asset + place.suffix);
  }
  if (emitted.size === 0) return run.perform('emitFile', file, undefined);
  return emitBeside(file, [...emitted.values()][0], run, (folder) =>
    replaceUrls(css, spans, ({ url }) => {
      const [, asset, suffix = ''] = /^([^?#]+)(.*)$/s.exec(emitted.get(url) ?? '') ?? [];
      return asset && encodeFileName(path.posix.relative(folder, asset)).replace(/['()]/g, '\\$&') + suffix;
    }),
  );
}
