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

/** The URLs that get generated tags: each file once, at its first position. */
export function pageFiles(run: PageRun): { files: PageFiles; preloads: string[] } {
  const js = new Set<string>();
  const css = new Set(run.output.bundle.sharedCss);
  const preloads = new Set<string>();
  for (const entry of run.entries) {
    const own = filesOf(entry, run);
    for (const file of own.scripts) js.add(file);
    for (const file of own.preloads) preloads.add(file);
    for (const file of entry.css) css.add(file);
  }
  // The template's own tags load these.
  for (const entry of run.page.sources ? run.allEntries().slice(run.entries.length) : []) {
    for (const file of [...entry.js, ...entry.css, ...entry.imports])
      for (const set of [js, css, preloads]) set.delete(file);
  }
  for (const file of js) preloads.delete(file);

  run.depend('manifest');
  const manifest = run.output.manifest();
  const urls = (files: Set<string>): string[] => (files.size > 0 ? [...files].map((file) => run.urlOf(file)) : []);
  return {
    files: {
      publicPath: run.publicPath,
      js: urls(js),
      css: urls(css),
      manifest: manifest && run.withHash(manifest),
      favicon: faviconUrl(run),
    },
    preloads: urls(preloads),
  };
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
