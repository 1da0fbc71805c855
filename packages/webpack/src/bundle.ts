import path from 'node:path';
import { type Bundle, type Content, HtmlweaveError } from '@htmlweave/core/adapter';
import type { AssetInfo, Compilation, sources } from 'webpack';
import { describeEntries } from './entries.ts';
import { hasOwnMinimizer } from './minimizers.ts';
import { reportWarning, watchPath } from './report.ts';
import { isHot } from './serving/dev-server.ts';

/** webpack does not write a file again if it gets the very source object that it wrote last time. */
export type PreviousSources = Map<string, { content: Content; source: sources.Source }>;

/** A compilation, as the core sees it. What is emitted through it is noted in `emitted`. */
export function describeBundle(
  compilation: Compilation,
  previous: PreviousSources,
  emitted: PreviousSources,
  finalAssets: boolean,
): Bundle {
  const { compiler, outputOptions } = compilation;
  const { mode } = compiler.options;
  const configured = compilation.getAssetPath(outputOptions.publicPath as string, { hash: compilation.hash as string });
  const hashInfo = new Map<string, AssetInfo>();
  const hasAsset = (name: string): boolean => compilation.getAsset(name) !== undefined;

  const sourceOf = (name: string, content: Content): sources.Source => {
    let known = previous.get(name);
    if (known?.content !== content) {
      const source = new compiler.webpack.sources.RawSource(
        typeof content === 'string' ? content : Buffer.from(content),
      );
      known = { content, source };
    }
    if (compiler.watchMode) emitted.set(name, known);
    return known.source;
  };

  return {
    outputPath: outputOptions.path as string,
    entries: describeEntries(compilation),
    minify: !mode || mode === 'production',
    scriptLoading: outputOptions.module ? 'module' : 'defer',
    encodesFully: !outputOptions.module,
    watching: compiler.watchMode,
    hot: isHot(compiler),
    compilation,
    hash: () => compilation.hash as string,
    publicPath: (toRoot) => (configured === 'auto' ? toRoot : configured),

    assetNames: () => Object.keys(compilation.assets),
    hasAsset,
    readAsset: (name) => compilation.getAsset(name)?.source?.source(),
    emitAsset(name, content) {
      if (hasAsset(name)) compilation.updateAsset(name, sourceOf(name, content));
      // Bytes are a copy, as of a public file, and stay as they are.
      else
        compilation.emitAsset(name, sourceOf(name, content), {
          minimized: typeof content !== 'string' || /\.html?(?:\?|$)/i.test(name),
        });
    },
    emitFile(file, read) {
      const content = read();
      const filename = path.relative(compiler.context, file).replaceAll(path.sep, '/');
      const name = assetName(compilation, filename, content);
      // A copy is to keep its bytes, which a page may have the hash of.
      compilation.emitAsset(name, sourceOf(name, content), { sourceFilename: filename, minimized: true });
      return name;
    },
    emitPage(name, html) {
      if (name.includes('#') && /^[^?]*#/.test(name)) {
        throw new HtmlweaveError('the bundler would cut this filename at the "#". Use a name without one.');
      }
      // Unless it is marked as minimized, webpack minifies every .html asset in production, whatever `minify` says.
      // The user's own minimizer gets the page, unless that would make a plugin's hashes untrue.
      const minimized = finalAssets || !hasOwnMinimizer(compiler, name);
      compilation.emitAsset(name, sourceOf(name, html), { ...hashInfo.get(name), minimized });
    },
    deleteAsset(name) {
      // The bundler deletes related files too, but an inlined script still points to its source map.
      const related = Object.values(compilation.getAsset(name)?.info.related ?? {})
        .flat()
        .flatMap((other) => (other && compilation.getAsset(other)) || [])
        .map(({ name, source, info }) => ({ name, source, info }));
      compilation.deleteAsset(name);
      for (const kept of related) if (!hasAsset(kept.name)) compilation.emitAsset(kept.name, kept.source, kept.info);
    },
    namePage(filename, html) {
      const contentHash = contentHashOf(compilation, html);
      const data = { contentHash, chunk: { id: '', hash: contentHash, contentHash } };
      const { path: name, info } = compilation.getPathWithInfo(filename, data as never);
      hashInfo.set(name, info);
      return name;
    },

    watch: (file, kind) => watchPath(compilation, file, kind),
    warn: (message) => reportWarning(compilation, message),
  };
}

function contentHashOf({ compiler, outputOptions }: Compilation, content: Content): string {
  const hash = compiler.webpack.util.createHash(outputOptions.hashFunction as string);
  hash.update(Buffer.from(content));
  if (outputOptions.hashSalt) hash.update(Buffer.from(outputOptions.hashSalt));
  return String(hash.digest(outputOptions.hashDigest as string)).slice(0, outputOptions.hashDigestLength);
}

/** The name that `output.assetModuleFilename` gives a file. There, `[hash]` means the content's. */
export function assetName(compilation: Compilation, source: string, content: Content): string {
  // The bundler would read these as the start of a query or fragment, and cut the name there.
  const data = { filename: source.replace(/[?#]/g, '_'), contentHash: contentHashOf(compilation, content) };
  const configured = compilation.outputOptions.assetModuleFilename;
  const pattern = typeof configured === 'function' ? configured(data as never) : (configured as string);
  // webpack leaves a content hash unfilled for a file that belongs to no chunk or module.
  const hashed = pattern.replace(/\[(?:content|module)?hash(?::(\d+))?\]/g, (_, length?: string) =>
    data.contentHash.slice(0, length ? Number(length) : undefined),
  );
  return compilation.getPath(hashed, data);
}
