import path from 'node:path';
import type { Entry } from '../../model/entry.ts';
import { HtmlweaveError, show } from '../../model/errors.ts';
import type { PageRun } from '../../model/page-run.ts';
import type { Build } from '../../model/plugin-api.ts';
import { toPosix } from '../../model/urls.ts';

/** The `build` that portable plugins get. What they read through it decides when the page is rendered again. */
export function pluginBuild(run: PageRun): Build {
  const { site } = run;
  const { host, setup, bundle } = site;
  const traced = (entry: Entry): Entry => ({
    ...entry,
    lazyFiles() {
      run.depend(`lazy ${entry.name}`);
      return site.once(`lazy ${entry.name}`, () => entry.lazyFiles());
    },
  });
  return {
    bundler: host.bundler,
    mode: setup.mode,
    root: host.root,
    serving: setup.serving === true,
    hot: bundle.hot === true,
    scriptLoading: bundle.scriptLoading,
    get entries() {
      run.depend('entries');
      return site.once('entries', () => [...bundle.entries.values()]);
    },
    page: {
      entries: run.allEntries().map(traced),
      publicPath: run.publicPath,
      urlOf: (name, options) => (options?.hash === false ? run.plainUrl(name) : run.urlOf(name)),
      assetAt: (url) => run.assetAt(url),
    },
    assetNames() {
      run.depend('names');
      return site.assetNames();
    },
    readAsset: (name) => run.readAsset(name),
    emitAsset(name, content) {
      if (typeof name !== 'string' || name === '' || !(typeof content === 'string' || content instanceof Uint8Array)) {
        throw new HtmlweaveError(
          `emitAsset got ${show(name)} and ${show(content)}. Pass a file name, and a string or bytes.`,
        );
      }
      run.perform('emitAsset', path.posix.normalize(toPosix(name)), content);
    },
    deleteAsset: (name, options) => void run.perform('deleteAsset', name, options?.ifUnused === true),
    once: (key, compute) => site.once(`plugin ${key}`, compute),
    watch: (file) => run.watch(path.resolve(host.root, file)),
    warn: (message) => run.warn(message),
  };
}
