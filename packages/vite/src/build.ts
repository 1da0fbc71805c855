import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Bundle, Instance } from '@htmlweave/core/adapter';
import { buildPlugin, type Generation } from '@htmlweave/rollup/adapter';
import type { Plugin, ResolvedConfig } from 'vite';
import { builtUrls } from './built-urls.ts';
import { ViteGraph } from './chunk-graph.ts';
import { cssEntries } from './css-entries.ts';
import { modeOf, templateFile, VITE } from './host.ts';
import { withLegacyPass } from './html/legacy-pass.ts';
import { addToManifest, removeCssEntries } from './manifest.ts';
import { preloadPolyfill } from './preload-polyfill.ts';
import { PublicTemplates } from './public-templates.ts';

interface Extras {
  /** The plugins that have a `transformIndexHtml` hook. */
  hookPlugins: Plugin[];
  wantsPolyfill: boolean;
}

/** The Rollup adapter, with what Vite adds to it. */
export function buildPlugins(
  instances: Instance[],
  config: ResolvedConfig,
  { hookPlugins, wantsPolyfill }: Extras,
): Plugin[] {
  const { build, publicDir, root } = config;
  const graph = new ViteGraph(build.cssCodeSplit);
  const templates = new PublicTemplates(config);
  /** The files of plugin-legacy's own output, which pages refer to. */
  const legacyFiles = new Set<string>();
  const mode = modeOf(config);
  const changesEveryPage = hookPlugins.length > 0 || config.html?.cspNonce || build.chunkImportMap;

  const describe = (given: Bundle, generation: Generation): Bundle => {
    if (!build.cssCodeSplit) removeCssEntries(given, config);
    let transform: Promise<NonNullable<Bundle['transformPage']>> | undefined;
    const bundle: Bundle = {
      ...given,
      ...builtUrls(given, config),
      minify: mode === 'production' && 'safe',
      emitFile(file, read) {
        const name = given.emitFile(file, read);
        addToManifest(given, config, file, name);
        return name;
      },
      transformPage(html, page) {
        templates.note(page);
        if (!changesEveryPage && !page.parts.some(hasWorkForVite)) return html;
        transform ??= import('./html/transform.ts').then((module) =>
          module.pageTransform(config, hookPlugins, withLegacy, generation),
        );
        return transform.then((run) => run(html, page));
      },
    };
    const withLegacy: Bundle = { ...bundle, hasAsset: (name) => given.hasAsset(name) || legacyFiles.has(name) };
    return bundle;
  };

  const plugin = buildPlugin(instances, {
    ...VITE,
    root,
    mode,
    publicDir: publicDir || undefined,
    loadsCss: true,
    ignoresInput: !build.rollupOptions.input && !config.input && !hasOwnIndex(instances, root),
    fixedInput: Boolean(build.watch),
    graph: (generation) => graph.complete(generation.files),
    describe,
  }) as Plugin;
  return [
    graph.plugin,
    templates.attachTo(withLegacyPass(plugin, hookPlugins, legacyFiles)),
    ...(build.cssCodeSplit ? [] : [cssEntries()]),
    ...(wantsPolyfill ? [preloadPolyfill()] : []),
  ];
}

/** A placeholder or an import map. One expression for both takes many times as long. */
function hasWorkForVite(html: string): boolean {
  const first = html.indexOf('%');
  return (first !== -1 && /%[A-Za-z_]\w*%/.test(html.slice(first))) || /importmap/.test(html);
}

/** Whether the root has an index.html that is surely neither a template nor the name of a page: Vite's to build. */
function hasOwnIndex(instances: Instance[], root: string): boolean {
  const index = path.join(root, 'index.html');
  const isOther = ({ filename, template }: Pick<Instance['userOptions'], 'filename' | 'template'>): boolean =>
    typeof filename === 'string' &&
    !filename.includes('[name]') &&
    path.resolve(root, filename) !== index &&
    templateFile({ template }, root) !== index;
  return (
    existsSync(index) &&
    instances.every(({ options }) =>
      options.pages
        ? Array.isArray(options.pages) && options.pages.every((page) => isOther({ ...options, ...page }))
        : isOther(options),
    )
  );
}
