import path from 'node:path';
import type { Entry } from '../build/model.ts';
import { HtmlweaveError, show } from '../errors.ts';
import type { Build } from '../hooks/types.ts';
import { toPosix } from '../urls.ts';
import type { PageRun } from './page-run.ts';

/** The `build` that portable plugins get. What they read through it decides when the page is rendered again. */
export function pluginBuild(run: PageRun): Build {
  const { output } = run;
  const { host, setup, bundle } = output;
  const traced = (entry: Entry): Entry => ({
    ...entry,
    lazyFiles() {
      run.depend(`lazy ${entry.name}`);
      return output.once(`lazy ${entry.name}`, () => entry.lazyFiles());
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
      return output.once('entries', () => [...bundle.entries.values()]);
    },
    page: {
      entries: run.allEntries().map(traced),
      publicPath: run.publicPath,
      urlOf: (name, options) => (options?.hash === false ? run.plainUrl(name) : run.urlOf(name)),
      assetAt: (url) => run.assetAt(url),
    },
    assetNames() {
      run.depend('names');
      return output.assetNames();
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
    once: (key, compute) => output.once(`plugin ${key}`, compute),
    watch: (file) => run.watch(path.resolve(host.root, file)),
    warn: (message) => run.warn(message),
  };
}
