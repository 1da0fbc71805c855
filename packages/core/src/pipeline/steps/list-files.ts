import path from 'node:path';
import type { PageFiles } from '../../model/config.ts';
import { HtmlweaveError, show } from '../../model/errors.ts';
import type { PageRun } from '../../model/page-run.ts';

/** The URLs that get generated tags. */
export function listFiles(run: PageRun): { files: PageFiles; preloads: string[] } {
  const { js, css, preloads } = fileNames(run);
  run.depend('manifest');
  const manifest = run.site.manifest();
  const urlOf = (file: string): string => run.urlOf(file);
  return {
    files: {
      publicPath: run.publicPath,
      js: js.map(urlOf),
      css: css.map(urlOf),
      manifest: manifest && run.withHash(manifest),
      favicon: faviconUrl(run),
    },
    preloads: preloads.map(urlOf),
  };
}

/** Each file once, at its first position. */
function fileNames(run: PageRun): { js: string[]; css: string[]; preloads: string[] } {
  const js: string[] = [];
  const css = run.site.bundle.sharedCss?.slice() ?? [];
  const preloads: string[] = [];
  for (const entry of run.entries) {
    const own = run.filesOf(entry);
    js.push(...own.scripts);
    preloads.push(...own.preloads);
    css.push(...entry.css);
  }
  // The template's own tags load these.
  const placed = run
    .allEntries()
    .slice(run.entries.length)
    .flatMap((entry) => [...entry.js, ...entry.css, ...entry.imports]);
  return { js: without(js, placed), css: without(css, placed), preloads: without(preloads, placed.concat(js)) };
}

/** Drops repeats, and the files in `unwanted`. */
function without(files: string[], unwanted: string[]): string[] {
  if (files.length < 2) return unwanted.includes(files[0] as string) ? [] : files;
  const kept = new Set(files);
  for (const file of unwanted) kept.delete(file);
  return [...kept];
}

function faviconUrl(run: PageRun): string | undefined {
  const { favicon } = run.options;
  if (!favicon) return undefined;
  const file = path.resolve(run.site.host.root, favicon);
  run.watch(file);
  if (!run.site.disk.isFile(file)) {
    throw new HtmlweaveError(
      `the favicon ${show(favicon)} was not found at ${file}. Check the path; it starts from ${run.site.host.root}.`,
    );
  }
  const name = run.perform('copyFile', file);
  // html-webpack-plugin does not encode this name, so only what would break the URL is.
  return run.withHash(run.plainUrl(name, name.replaceAll('%', '%25')));
}
