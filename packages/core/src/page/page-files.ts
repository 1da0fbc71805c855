import path from 'node:path';
import type { Entry } from '../build/model.ts';
import { HtmlweaveError, show } from '../errors.ts';
import type { PageFiles } from '../options/types.ts';
import type { PageRun } from './page-run.ts';

/** An entry's files, by the tag that each needs. */
export function filesOf(entry: Entry, run: PageRun): { scripts: string[]; preloads: string[] } {
  const { js, imports } = entry;
  if (imports.length === 0) return { scripts: js, preloads: imports };
  // A config that sets scriptLoading comes from html-webpack-plugin, which writes a script for each of `js`.
  const scripts = run.page.plugin.userOptions.scriptLoading ? js : js.filter((file) => !imports.includes(file));
  return { scripts, preloads: run.options.scriptLoading === 'module' ? run.preloadsOf(entry) : [] };
}

/** The URLs that get generated tags. */
export function pageFiles(run: PageRun): { files: PageFiles; preloads: string[] } {
  const { js, css, preloads } = fileNames(run);
  run.depend('manifest');
  const manifest = run.output.manifest();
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
  const css = run.output.bundle.sharedCss?.slice() ?? [];
  const preloads: string[] = [];
  for (const entry of run.entries) {
    const own = filesOf(entry, run);
    js.push(...own.scripts);
    preloads.push(...own.preloads);
    css.push(...entry.css);
  }
  // The template's own tags load these.
  const placed = run.page.sources?.entries.size
    ? run
        .allEntries()
        .slice(run.entries.length)
        .flatMap((entry) => [...entry.js, ...entry.css, ...entry.imports])
    : [];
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
  const file = path.resolve(run.output.host.root, favicon);
  run.watch(file);
  if (!run.output.files.isFile(file)) {
    throw new HtmlweaveError(
      `the favicon ${show(favicon)} was not found at ${file}. Check the path; it starts from ${run.output.host.root}.`,
    );
  }
  const name = run.perform('copyFile', file);
  // html-webpack-plugin does not encode this name, so only what would break the URL is.
  return run.withHash(run.plainUrl(name, name.replaceAll('%', '%25')));
}
