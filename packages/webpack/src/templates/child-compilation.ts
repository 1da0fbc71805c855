import { withoutQuery } from '@htmlweave/core/adapter';
import { isModule } from '@htmlweave/core/internal/templates';
import type { AssetInfo, Compilation, Compiler } from 'webpack';
import { isRspack } from '../is-rspack.ts';
import { type ChildError, describeError } from './child-errors.ts';
import { moduleRules, plainRequest } from './child-modules.ts';
import { CHILD_NAME, OWN_CHILD, PUBLIC_PATH } from './child-names.ts';
import { childRules, entryRequest, withOwnLoader } from './child-rules.ts';
import { importEagerly, withRelativeUrls } from './early-webpack.ts';
import type { ChildTemplate } from './loader-needs.ts';
import type { TemplateBundle } from './run-bundle.ts';

/** What a child compilation made. It holds none of the bundler's objects, so keeping it keeps no compilation alive. */
export interface ChildResult {
  bundles: TemplateBundle[];
  assets: Array<{ name: string; content: Buffer; info: AssetInfo }>;
  errors: ChildError[];
  files: string[];
  folders: string[];
  missing: string[];
}

const NAME = 'HtmlWebpackPlugin';
const ENTRY = '__template-';
const openChildren = new WeakMap<Compiler, Compiler>();

/** Bundles the templates for Node, each as an entry. The assets that they refer to are emitted to the parent. */
export async function compileInChild(parent: Compilation, templates: ChildTemplate[]): Promise<ChildResult> {
  const child = createChild(parent, templates);
  const { webpack } = parent.compiler;
  const bundles: TemplateBundle[] = [];

  child.hooks.thisCompilation.tap(NAME, (compilation) => {
    adjustLoaders(compilation);
    // Before minifiers and source maps see them.
    const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_ADDITIONS;
    compilation.hooks.processAssets.tap({ name: NAME, stage }, () => {
      for (const [index, template] of templates.entries()) {
        const source = compilation.getAsset(ENTRY + index)?.source;
        if (!source) continue;
        bundles.push({
          template,
          code: withRelativeUrls(source.source().toString()),
          map: source.map({ columns: false }),
        });
        // Nothing would link the CSS that a template imports.
        for (const file of compilation.entrypoints.get(ENTRY + index)?.getFiles() ?? []) compilation.deleteAsset(file);
      }
    });
  });

  const [failure, compilation] = await new Promise<[Error | null, Compilation | undefined]>((resolve) =>
    child.runAsChild((error, _, done) => resolve([error, done])),
  );
  closePrevious(child, parent.compiler);
  // The pages report them, with their place in the template.
  const errors = [...(failure ? [failure] : []), ...(compilation?.errors.splice(0, compilation.errors.length) ?? [])];
  return {
    bundles,
    assets: Array.from(compilation?.getAssets() ?? [], ({ name, source, info }) => ({
      name,
      // Plugins add assets that have only `source` and `size`.
      content: Buffer.from(source.source()),
      info: { ...info },
    })),
    errors: errors.map((error) => describeError(error, (templates[0] as ChildTemplate).file)),
    files: [...(compilation?.fileDependencies ?? templates.map(({ file }) => file))],
    folders: [...(compilation?.contextDependencies ?? [])],
    missing: [...(compilation?.missingDependencies ?? [])],
  };
}

function createChild(parent: Compilation, templates: ChildTemplate[]): Compiler {
  const { webpack, context, options } = parent.compiler;
  const output = {
    filename: '[name]',
    publicPath: '',
    library: { type: 'commonjs2' },
    module: false,
    chunkFormat: 'commonjs',
    chunkLoading: 'require',
    asyncChunks: false,
    scriptType: false,
    iife: true,
  } as const;
  const child = parent.createChildCompiler(CHILD_NAME, output, [
    new webpack.node.NodeTargetPlugin(),
    new webpack.node.NodeTemplatePlugin(),
    new webpack.LoaderTargetPlugin('node'),
    new webpack.library.EnableLibraryPlugin('commonjs2'),
  ]);

  Object.assign(child, { [OWN_CHILD]: true });

  const { parser } = options.module;
  child.options.module = {
    ...options.module,
    rules: [...moduleRules(parent.compiler), ...childRules(options.module.rules, templates)],
    parser: { ...parser, javascript: { ...parser?.javascript, url: 'relative', dynamicImportMode: 'eager' } },
  };
  child.hooks.normalModuleFactory.tap(NAME, (factory) => {
    factory.hooks.beforeResolve.tap(NAME, (data) => {
      data.request = plainRequest(data.request, data.context, parent.compiler);
      if (data.request.includes('!')) data.request = withOwnLoader(data.request, data.context);
    });
  });
  // Its loader needs the plugin, which sets itself up only for the compiler that it was given to.
  const extractors = parent.compiler.hooks.thisCompilation.taps.filter(
    ({ name }) => name === 'mini-css-extract-plugin',
  );
  child.hooks.thisCompilation.taps = [...child.hooks.thisCompilation.taps, ...extractors];
  keepLines(child);
  importEagerly(child);

  const setPublicPath = `data:text/javascript,__webpack_public_path__ = __webpack_base_uri__ = ${PUBLIC_PATH};`;
  for (const [index, template] of templates.entries()) {
    for (const request of [setPublicPath, entryRequest(template, context)])
      new webpack.EntryPlugin(context, request, { name: ENTRY + index }).apply(child);
  }
  return child;
}

/** Rspack keeps a child compiler, and through it the parent's compilation, until the child is closed. */
function closePrevious(child: Compiler, parent: Compiler): void {
  if (!isRspack(parent)) return;
  // Stats may still be read from the child of the latest build that had one, so the one before it goes.
  const previous = openChildren.get(parent);
  openChildren.set(parent, child);
  // These are the parent's, and it is not shutting down.
  child.hooks.shutdown.taps = [];
  previous?.close(() => {});
}

/** Makes the bundles carry a source map, by which an error finds its line. An `eval` devtool would hide the lines. */
function keepLines(child: Compiler): void {
  const { compilation } = child.hooks;
  compilation.taps = compilation.taps.filter(({ name }) => !/^Eval\w*DevTool/.test(name));
  const builtIn = (child as { __internal__builtinPlugins?: Array<{ name: string }> }).__internal__builtinPlugins ?? [];
  builtIn.splice(0, builtIn.length, ...builtIn.filter(({ name }) => !/^Eval\w*DevTool/.test(name)));
  // It writes nothing: it is for the bundles alone, and they are gone before its turn.
  const test = new RegExp(`^${ENTRY}\\d+$`);
  new child.webpack.SourceMapDevToolPlugin({ test, filename: '[file].map', append: false, columns: false }).apply(
    child,
  );
}

function adjustLoaders(compilation: Compilation): void {
  const { webpack, options } = compilation.compiler;
  const devtool = String(options.devtool);
  const userWantsMaps = devtool.includes('source-map') && (!devtool.includes('cheap') || devtool.includes('module'));
  webpack.NormalModule.getCompilationHooks(compilation).loader.tap(NAME, (context, module) => {
    // Rspack 1 asks loaders for a map only with a devtool, and css-loader would write its map into the page.
    if (isModule(withoutQuery(module.resource))) context.sourceMap = true;
    else if (!userWantsMaps) context.sourceMap = false;
    // With this, pug-loader's templates name their line when they throw.
    if (/\.(?:pug|jade)(?:\?|$)/.test(module.resource)) Object.assign(context, { debug: true });
  });
}
