import { createRequire, SourceMap, type SourceMapPayload } from 'node:module';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import type { LoadedTemplate } from '@htmlweave/core/adapter';
import {
  escapeValue,
  lineOfError,
  linesInStack,
  loadLodash,
  renderOf,
  type TemplateHost,
  type Trail,
} from '@htmlweave/core/internal/loaders';
import { isModule } from '@htmlweave/core/internal/templates';
import { withoutLoaders } from './child-errors.ts';
import { PUBLIC_PATH, RUNTIME } from './child-names.ts';
import type { ChildTemplate } from './loader-needs.ts';

export interface TemplateBundle {
  template: ChildTemplate;
  code: string;
  map: object | null;
}

/** As in html-webpack-plugin, the bundle runs anew for each page: its URLs are that page's, and no state is shared. */
export function runnable(bundle: TemplateBundle): LoadedTemplate {
  const { file } = bundle.template;
  const filename = `${file}.bundle`;
  const require = createRequire(file);
  let run: CallableFunction | undefined;

  return async (data, { publicPath }, host) => {
    const module: { exports: unknown } = { exports: {} };
    const scope = {
      module,
      exports: module.exports,
      require,
      __filename: file,
      __dirname: path.dirname(file),
      HTML_WEBPACK_PLUGIN: true,
      // webpack 5.20 leaves this name as it is.
      __webpack_base_uri__: publicPath,
      [PUBLIC_PATH]: publicPath,
      [RUNTIME]: runtimeOf(host),
    };
    try {
      run ??= compileFunction(bundle.code, Object.keys(scope), { filename });
      run(...Object.values(scope));
      // With top-level await, the exports are a promise.
      return await renderOf(module.exports instanceof Promise ? await module.exports : module.exports)(data);
    } catch (error) {
      throw located(error, bundle, linesInStack(error, filename), host);
    }
  };
}

/** What the modules of loader-modules.ts call. */
function runtimeOf(host: TemplateHost): object {
  return {
    contextOf: host.contextOf.bind(host),
    partial: host.partial.bind(host),
    escape: escapeValue,
    lodash: loadLodash,
    fail: (file: string, error: unknown, trail: Trail) => host.contextOf(file).error(error, lineOfError(error, trail)),
  };
}

function located(error: unknown, { template, map }: TemplateBundle, lines: number[], host: TemplateHost): Error {
  const context = host.contextOf(template.file);
  // Pug puts the place and a code frame in front of the message.
  const pug = /^(.+\.(?:pug|jade)):(\d+)\n.*?\n\n(.*)/s.exec(
    withoutLoaders((error as Error | undefined)?.message ?? ''),
  );
  if (pug && path.isAbsolute(pug[1] as string)) return context.error(pug[3], Number(pug[2]), pug[1]);

  const sourceMap = map && new SourceMap(map as SourceMapPayload);
  for (const line of lines) {
    const entry = sourceMap?.findEntry(line - 1, 0) ?? {};
    if (!('originalSource' in entry)) continue;
    const { originalSource, originalLine } = entry as { originalSource: string; originalLine: number };
    const name = originalSource.replace('webpack://', '').replace(/^.*[|!](?=\/|\.\.?\/|[a-z]:)|\?[^!]*$/gi, '');
    const file = path.resolve(context.root, name);
    if (isModule(file) && !file.includes('node_modules')) return context.error(error, originalLine + 1, file);
  }
  return context.error(error, undefined);
}
