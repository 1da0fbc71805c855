import path from 'node:path';
import type { Bundle, Host, Outcome, OutputFolder, Plan } from '@htmlweave/core/adapter';
import { entriesOf, locate, renderWithAddOns, withReloadScript } from '@htmlweave/core/adapter';
import type { BuildOptions, BuildResult, OnEndResult, PartialMessage, PluginBuild } from 'esbuild';
import { copiedModule, readChunks } from './chunks.ts';
import { BEACON, type Modules, UNWANTED } from './modules.ts';
import { type EntryPoint, formatOf, modeOf } from './options.ts';
import { amend, filesOf } from './result.ts';
import { buildLate } from './side-builds.ts';

const RELOAD = '<script>new EventSource("/esbuild").addEventListener("change", () => location.reload())</script>';

/** What all builds of a context share, and what each has of its own. */
export type Shared = { build: PluginBuild; host: Host; modules: Modules; options: BuildOptions; folder: OutputFolder };
type Own = Pick<Bundle, 'watching'> & { plan: Plan; declared: Map<string, EntryPoint>; watch(file: string): void };

/** Adds the pages to a build that has succeeded. */
export async function finish(result: BuildResult, shared: Shared, own: Own): Promise<OnEndResult> {
  const { build, host, modules, options, folder } = shared;
  const { plan, declared, watching, watch } = own;
  const nameOf = (key: string): string => folder.nameOf(path.resolve(host.root, key));
  const outputs = { ...result.metafile?.outputs };
  const files = filesOf(result, Object.keys(outputs).map(nameOf), folder);
  const beacon = Object.values(outputs).find(({ entryPoint }) => entryPoint === `${UNWANTED}:${BEACON}`);
  for (const [key] of Object.entries(outputs).filter(([, { entryPoint }]) => entryPoint?.startsWith(UNWANTED))) {
    for (const name of [key, `${key}.map`]) files.delete(nameOf(name));
    delete outputs[key];
  }
  const late = modules.late.length > 0 ? await buildLate(build, options, modules, watch) : {};
  const { errors = [], warnings = [] }: OnEndResult = late;
  Object.assign(outputs, late.metafile?.outputs);
  for (const file of late.outputFiles ?? []) files.set(nameOf(file.path), file.contents);

  const { graph, roots } = readChunks(outputs, new Map([...declared, ...modules.points]), host.root, nameOf);
  const built = { graph, format: formatOf(options), mode: modeOf(options) };
  const reloads = watching && options.plugins?.some(({ name }) => name === 'htmlweave:live-reload');
  const messageOf = (detail: Error | string): PartialMessage => ({ ...locate(detail, host.root), detail });
  const bundle = files.bundle({
    outputPath: folder.path,
    format: built.format,
    entries: entriesOf(graph, roots, { format: built.format, exists: files.has }),
    watching,
    minify: (!watching || built.mode === 'production') && 'safe',
    naming: { pattern: options.assetNames ?? '[name]-[hash]', base: path.resolve(host.root, options.outbase ?? '') },
    publicPath: (toRoot) => options.publicPath || toRoot,
    built(id) {
      const url = beacon?.imports[modules.assets.indexOf(id)]?.path ?? '';
      return url.startsWith('data:') ? { url } : outputs[url] && { name: nameOf(url) };
    },
    transformPage(html, { name, entries }) {
      const scripts = entries.flatMap((entry) => (modules.points.has(entry.name) ? entry.js : []));
      const twice = scripts.length > 1 && !options.splitting && copiedModule(outputs, scripts, nameOf);
      if (twice)
        bundle.warn(`${name}: two of its scripts each have a copy of ${twice}. Set splitting and the format "esm".`);
      return html;
    },
    finishPage: (html, { name }) => (reloads ? withReloadScript(html, name, RELOAD) : html),
    watch,
    warn: (message) => void warnings.push(messageOf(message)),
  });
  const outcome: Partial<Outcome> = errors.length > 0 ? {} : await renderWithAddOns({ plan, bundle, built }, host);

  amend(result, files, folder, host.root);
  if (!result.outputFiles) folder.update(files.added, [...files.deleted, ...(outcome.removed ?? [])]);
  const thrown = [...(outcome.errors ?? []), ...((!result.outputFiles && (await outcome.written?.())) || [])];
  return { errors: [...errors, ...thrown.map(messageOf)], warnings };
}
