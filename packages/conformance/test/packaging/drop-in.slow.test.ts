/** The packed packages in programs that were written for html-webpack-plugin: their types, and loading under Jest. */
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { STAND_IN } from '../../../../scripts/packages.js';
import { bin, install, pack, project, removeHome, run, tarball, tested } from './outside.ts';

const OURS = ['core', 'compat', 'webpack', 'rspack', STAND_IN];
/** The original comes first, to show that the programs are right for it. */
const NAMES = [STAND_IN, `@htmlweave/${STAND_IN}`, '@htmlweave/webpack', '@htmlweave/rspack'];

/** Each `@ts-expect-error` fails if its type is `any`. */
const USES = `
import type { Compilation, Compiler, Configuration } from 'webpack';
import type { Hooks, HtmlTagObject, MinifyOptions, Options, ProcessedOptions, TemplateParameter } from 'NAME';

const minify: MinifyOptions = { collapseWhitespace: true };
const options: Options = { title: 'Shop', minify, chunks: ['main'], own: 1, templateParameters: (_, { js }) => ({ js }) };
export const config: Configuration = { plugins: [new Html(options), new Html()] };
export const named: Html.Options = options;
export const title = (given: ProcessedOptions): string => given.title;
export const scripts = (given: TemplateParameter): string[] => given.htmlWebpackPlugin.files.js;

export function tap(compilation: Compilation): void {
  const hooks: Hooks = Html.getCompilationHooks(compilation);
  const tag: HtmlTagObject = Html.createHtmlTagObject('meta', { name: 'a' });
  hooks.alterAssetTagGroups.tapAsync('a', (data, done) => done(null, { ...data, headTags: [tag] }));
  // @ts-expect-error
  hooks.beforeEmit.tap('a', (data) => ({ ...data, html: 1 }));
  // @ts-expect-error
  hooks.afterAll;
}

export class Mine extends Html {
  apply(compiler: Parameters<Html['apply']>[0]): void {
    compiler.hooks.done.tap('mine', () => {});
    super.apply(compiler);
  }
}
export class Other extends Html {
  apply(compiler: Compiler): void {
    super.apply(compiler);
  }
}

// @ts-expect-error
export const wrong: Options = { inject: 'foot' };
// @ts-expect-error
new Html({ scriptLoading: 'differ' });
// @ts-expect-error
export const wrongMinify: MinifyOptions = { collapseWhitespace: 'yes' };
`;
const ONLY_OURS = `
import { integrity } from '@htmlweave/core/plugins';
new Html({ chunks: ['main', false, null], plugins: [integrity()] });
`;
const ONLY_BY_ITS_NAME = `
declare module 'NAME' {
  interface Options { alwaysWriteToDisk?: boolean }
}
// @ts-expect-error
export const augmented: Options = { alwaysWriteToDisk: 'yes' };
export const pluginOf = (hooks: Hooks) => hooks.afterEmit.tap('a', (data: { outputName: string; plugin: Html }) => data);
`;

const DEFAULT = "import Html from 'NAME';";
const REQUIRE = "import Html = require('NAME');";
const SETTINGS = {
  commonjs: { options: { module: 'commonjs' }, files: { 'a.ts': REQUIRE, 'b.ts': "import * as Html from 'NAME';" } },
  node16: { options: { module: 'node16' }, files: { 'a.cts': DEFAULT, 'b.cts': REQUIRE, 'c.mts': DEFAULT } },
  nodenext: { options: { module: 'nodenext' }, files: { 'a.cts': DEFAULT, 'b.cts': REQUIRE, 'c.mts': DEFAULT } },
  bundler: { options: { module: 'esnext', moduleResolution: 'bundler' }, files: { 'a.ts': DEFAULT } },
};

const JEST_CASE = `
const fs = require('node:fs');
const { csp, integrity } = require('@htmlweave/core/plugins');

test.each(['@htmlweave/webpack', '@htmlweave/rspack', '@htmlweave/html-webpack-plugin'])('%s', async (name) => {
  const Html = require(name);
  const addOn = ({ hooks }) => hooks.thisCompilation.tap('a', (compilation) =>
    Html.getHooks(compilation).beforeEmit.tap('a', (data) => ({ ...data, html: data.html + 'tapped' })));
  const html = new Html({ template: 'page.html', minify: { minifyJS: true }, plugins: [integrity(), csp()] });
  const stats = await new Promise((resolve, reject) =>
    require('webpack')({ mode: 'none', entry: './src/main.js', plugins: [html, addOn] }, (error, result) => error ? reject(error) : resolve(result)));
  expect([...stats.compilation.errors, ...stats.compilation.warnings]).toEqual([]);
  expect(fs.readFileSync('dist/index.html', 'utf8')).toMatch(/integrity=.*loaded.*tapped/s);
}, 60000);
`;

describe.skipIf(process.env.BUNDLERS)("in html-webpack-plugin's place", { timeout: 300_000 }, () => {
  let folder: string;
  beforeAll(async () => {
    await pack(OURS);
    folder = project('drop-in', {});
    // TypeScript 6 has dropped the settings under which `import * as` gives a class.
    const tools = ['typescript@5', '@types/node@20', 'jest@30', 'jest-29@npm:jest@29'];
    await install(folder, ...OURS.map(tarball), tested('webpack'), STAND_IN, ...tools);
  }, 300_000);
  afterAll(removeHome);

  test.for(Object.keys(SETTINGS))('the types hold with %s, and without skipLibCheck', async (setting) => {
    const { options, files } = SETTINGS[setting];
    const sources = NAMES.flatMap((name, index) =>
      Object.entries(files).map(([file, first]) => {
        const text = first + USES + (index > 0 ? ONLY_OURS : '') + (name.endsWith(STAND_IN) ? ONLY_BY_ITS_NAME : '');
        return [`${setting}/${index}${file}`, text.replaceAll('NAME', name)];
      }),
    );
    const compilerOptions = { strict: true, noEmit: true, target: 'es2022', types: ['node'], ...options };
    project('drop-in', {
      ...Object.fromEntries(sources),
      [`${setting}/tsconfig.json`]: JSON.stringify({ compilerOptions }),
    });
    const report = await bin(folder, 'tsc', '--project', setting).catch(({ message }) => message);
    // The declarations of webpack's own dependencies need esModuleInterop.
    const theirs = /^node_modules\/(?:enhanced-resolve|webpack-sources)\/.* TS1259:/;
    expect(
      report
        .split('\n')
        .slice(1)
        .filter((line) => line && !theirs.test(line)),
    ).toEqual([]);
  });

  test.for(['jest', 'jest-29'])('%s can require them, and build', async (jest) => {
    project('drop-in', {
      'build.test.js': JEST_CASE,
      'page.html': '<%= require("./data.json").text %>',
      'data.json': '{ "text": "loaded" }',
    });
    const report = await run(folder, process.execPath, `node_modules/${jest}/bin/jest.js`, '--json', '--transform={}');
    expect(JSON.parse(report)).toMatchObject({ numPassedTests: 3, success: true });
  });

  test('require and import give one class, and the loader as a function', async () => {
    project('drop-in', {
      'same.mjs': `import { createRequire } from 'node:module';
        import Html from '@htmlweave/webpack';
        import ForRspack, { version } from '@htmlweave/rspack';
        import { getHooks } from '@htmlweave/html-webpack-plugin';
        import loader, { raw } from '@htmlweave/rspack/loader';
        import { Markup } from '@htmlweave/core';
        const require = createRequire(import.meta.url);
        console.log(Html === require('@htmlweave/webpack'), ForRspack === require('@htmlweave/html-webpack-plugin'),
          Markup === require('@htmlweave/core').Markup, loader === require('@htmlweave/webpack/loader').default, raw,
          getHooks === Html.getHooks, version);`,
    });
    expect(await run(folder, process.execPath, 'same.mjs')).toBe('true true true true true true 5\n');
  });
});
