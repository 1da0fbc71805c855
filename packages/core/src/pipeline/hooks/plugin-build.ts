/** The `build` objects that portable plugins get. */
import path from 'node:path';
import type { Content } from '../../model/basics.ts';
import type { Entry } from '../../model/entry.ts';
import { HtmlweaveError, show } from '../../model/errors.ts';
import type { PageRun } from '../../model/page-run.ts';
import type { Build, SiteBuild } from '../../model/plugin-api.ts';
import type { Site } from '../../model/site.ts';
import { toPosix } from '../../model/urls.ts';

/** What a plugin reads through it decides when the page is rendered again. */
export function pageBuild(run: PageRun, notes: Record<string, unknown>): Build {
  const { site } = run;
  const traced = (entry: Entry): Entry => ({
    ...entry,
    lazyFiles() {
      run.depend(`lazy ${entry.name}`);
      return site.once(`lazy ${entry.name}`, () => entry.lazyFiles());
    },
  });
  const own: Omit<Build, Constant> = {
    get entries() {
      run.depend('entries');
      return site.once('entries', () => [...site.bundle.entries.values()]);
    },
    page: {
      entries: run.allEntries().map(traced),
      publicPath: run.publicPath,
      notes,
      urlOf: (name, options) => (options?.hash === false ? run.plainUrl(name) : run.urlOf(name)),
      assetAt: (url) => run.assetAt(url),
    },
    assetNames() {
      run.depend('names');
      return site.assetNames();
    },
    hasAsset(name) {
      run.depend(`asset ${name}`);
      return site.bundle.hasAsset(name);
    },
    readAsset: (name) => run.readAsset(name),
    emitAsset: (name, content) => void run.perform('emitAsset', checkedName(name, content), content),
    deleteAsset: (name, options) => void run.perform('deleteAsset', name, options?.ifUnused === true),
    watch: (file) => run.watch(path.resolve(site.host.root, file)),
    warn: (message) => run.warn(message),
  };
  return Object.assign(own, constantsOf(site));
}

/** `afterPages` runs in every build, so nothing that it reads is noted. */
export function siteBuild(site: Site, fail: (error: Error) => void): SiteBuild {
  const { bundle, pages } = site;
  return {
    ...constantsOf(site),
    entries: [...bundle.entries.values()],
    assetNames: () => bundle.assetNames().filter((name) => !pages.has(name)),
    hasAsset: (name) => bundle.hasAsset(name),
    readAsset: (name) => pages.get(name) ?? bundle.readAsset(name),
    emitAsset(given, content) {
      const name = checkedName(given, content);
      if (pages.has(name)) pages.set(name, Buffer.from(content).toString());
      else if (!bundle.hasAsset(name)) site.siteFiles.add(name);
      site.emitAsset(name, content);
    },
    deleteAsset: (name, options) => site.deleteAsset(name, options?.ifUnused === true),
    watch: (file) => site.watch(path.resolve(site.host.root, file)),
    warn: (message) => bundle.warn(`[htmlweave] ${message}`),
    error: (message) => fail(new HtmlweaveError(message)),
  };
}

type Constant = 'bundler' | 'mode' | 'root' | 'outputPath' | 'publicDir' | 'serving' | 'hot' | 'scriptLoading' | 'once';

function constantsOf(site: Site): Pick<Build, Constant> {
  const { host, setup, bundle } = site;
  return {
    bundler: host.bundler,
    mode: setup.mode,
    root: host.root,
    outputPath: bundle.outputPath,
    publicDir: setup.publicDir,
    serving: setup.serving === true,
    hot: bundle.hot === true,
    scriptLoading: bundle.scriptLoading,
    once: (key, compute) => site.once(`plugin ${key}`, compute),
  };
}

function checkedName(name: string, content: Content): string {
  if (typeof name === 'string' && name !== '' && (typeof content === 'string' || content instanceof Uint8Array))
    return path.posix.normalize(toPosix(name));
  throw new HtmlweaveError(
    `emitAsset got ${show(name)} and ${show(content)}. Pass a file name, and a string or bytes.`,
  );
}
