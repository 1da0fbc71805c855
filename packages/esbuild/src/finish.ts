import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
  type Bundle,
  type Content,
  digest,
  entriesOf,
  FinishedBuild,
  type Host,
  locate,
  type Outcome,
  OutputFolder,
  type Plan,
  renderWithAddOns,
  toPosix,
  withReloadScript,
} from '@htmlweave/core/adapter';
import type { BuildOptions, BuildResult, OnEndResult, OutputFile, PartialMessage, PluginBuild } from 'esbuild';
import { type Outputs, readChunks } from './chunks.ts';
import { type Modules, UNWANTED } from './modules.ts';
import { type EntryPoint, formatOf, modeOf } from './options.ts';
import { buildLate } from './side-builds.ts';

const RELOAD = '<script>new EventSource("/esbuild").addEventListener("change", () => location.reload())</script>';

type Run = {
  plan: Plan;
  declared: Map<string, EntryPoint>;
  assets: string[];
  watching: boolean;
  watch(file: string): void;
};
type Finish = (result: BuildResult, options: BuildOptions, run: Run) => Promise<OnEndResult>;

/** Adds the pages to each build's files: on disk, where esbuild has written them, or with `write: false` in its result. */
export function finisher(build: PluginBuild, host: Host, modules: Modules): Finish {
  const { root } = host;
  const messageOf = (detail: Error | string): PartialMessage => ({ ...locate(detail, root), detail });
  let kept: OutputFolder | undefined;

  return async (result, options, { plan, declared, assets, watching, watch }) => {
    const outputPath = path.resolve(root, options.outdir as string);
    kept ??= new OutputFolder(outputPath);
    const folder = kept;
    const nameOf = (key: string): string => folder.nameOf(path.resolve(root, key));
    const outputs = { ...result.metafile?.outputs };
    const inMemory = new Map(result.outputFiles?.map((file) => [file.path, file]));
    const files = new FinishedBuild(
      Object.keys(outputs).map(nameOf),
      (name) => inMemory.get(folder.fileOf(name))?.contents ?? readFileSync(folder.fileOf(name)),
    );
    const urls = Object.values(outputs).find(
      ({ entryPoint }) => entryPoint === `${UNWANTED}:htmlweave-beacon`,
    )?.imports;
    for (const [key] of Object.entries(outputs).filter(([, { entryPoint }]) => entryPoint?.startsWith(UNWANTED))) {
      for (const name of [key, `${key}.map`]) files.delete(nameOf(name));
      delete outputs[key];
    }

    const lateOptions = { ...options, bundle: true, entryPoints: modules.late };
    const late =
      modules.late.length > 0
        ? await buildLate(build, lateOptions, (side) => modules.supply(side, root, false), watch)
        : {};
    const [errors, warnings]: [PartialMessage[], PartialMessage[]] = [late.errors ?? [], late.warnings ?? []];
    Object.assign(outputs, late.metafile?.outputs);
    for (const file of late.outputFiles ?? []) files.set(nameOf(file.path), file.contents);

    const { graph, roots } = readChunks(outputs, new Map([...declared, ...modules.points]), root, nameOf);
    const [format, mode] = [formatOf(options), modeOf(options)];
    const reloads = watching && options.plugins?.some(({ name }) => name === 'htmlweave:live-reload');
    const built: Bundle['built'] = (id) => {
      const url = urls?.[assets.indexOf(id)]?.path ?? '';
      return url.startsWith('data:') ? { url } : outputs[url] && { name: nameOf(url) };
    };
    const bundle = files.bundle({
      ...{ outputPath, format, watching, watch, built, minify: (!watching || mode === 'production') && 'safe' },
      entries: entriesOf(graph, roots, { format, exists: files.has }),
      naming: { pattern: options.assetNames ?? '[name]-[hash]', base: path.resolve(root, options.outbase ?? '') },
      publicPath: (toRoot) => options.publicPath || toRoot,
      finishPage: (html, { name }) => (reloads ? withReloadScript(html, name, RELOAD) : html),
      warn: (message) => void warnings.push(messageOf(message)),
    });
    const outcome: Partial<Outcome> =
      errors.length > 0 ? {} : await renderWithAddOns({ plan, bundle, built: { graph, format, mode } }, host);

    record(result.metafile?.outputs ?? {}, files, (name) => toPosix(path.relative(root, folder.fileOf(name))));
    for (const name of files.deleted) inMemory.delete(folder.fileOf(name));
    if (result.outputFiles) {
      for (const [name, content] of files.added)
        inMemory.set(folder.fileOf(name), fileOf(folder.fileOf(name), content));
      result.outputFiles = [...inMemory.values()];
    } else folder.update(files.added, [...files.deleted, ...(outcome.removed ?? [])]);
    const thrown = [...(outcome.errors ?? []), ...((!result.outputFiles && (await outcome.written?.())) || [])];
    return { errors: [...errors, ...thrown.map(messageOf)], warnings };
  };
}

/** Brings the metafile up to date. */
function record(outputs: Outputs, { added, deleted }: FinishedBuild, keyOf: (name: string) => string): void {
  for (const name of deleted) delete outputs[keyOf(name)];
  for (const [key, content] of [...added].map(([name, text]) => [keyOf(name), text] as const))
    outputs[key] = { inputs: {}, imports: [], exports: [], ...outputs[key], bytes: Buffer.byteLength(content) };
}

function fileOf(file: string, content: Content): OutputFile {
  const contents = Buffer.from(content);
  // Other plugins may replace the contents, and esbuild's own files then give the new text.
  return {
    path: file,
    contents,
    hash: digest(contents),
    get text() {
      return Buffer.from(this.contents).toString();
    },
  };
}
