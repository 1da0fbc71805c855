import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, realpathSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import Html from '@htmlweave/webpack';
import { rspack } from '@rspack/core';
import { describe, expect, test } from 'vitest';
import { open } from '../../conformance/src/browser.ts';
import { SELECTED } from '../../conformance/src/conformance.ts';
import { Site } from '../../conformance/src/site.ts';
import { addOnCase, create, HOME, load, project } from '../src/harness.ts';
import { CURRENT, FILES } from '../src/published.js';

const run = promisify(execFile);
const REAL = /html-webpack-plugin[\\/]index\.js$/;

/** Builds one project for each add-on, in a new process. Gives the files that it loaded. */
async function freshBuild(names: string[], plugin: string, prepare?: (root: string) => void): Promise<string[]> {
  const home = project();
  prepare?.(home.root);
  const projects = names.map((name, index) => {
    for (const [file, content] of Object.entries({ ...FILES, ...CURRENT[name]?.files }))
      home.write({ [`${index}/${file}`]: content });
    return { name, root: home.path(String(index)) };
  });
  const script = path.join(HOME, 'src/fresh-build.js');
  const { stdout } = await run(process.execPath, [script, JSON.stringify({ home: home.root, plugin, projects })]);
  const { messages, loaded } = JSON.parse(stdout.trim().split('\n').at(-1));
  for (const [index, { name, root }] of projects.entries()) {
    const inner = Object.assign(Object.create(home), { root, dist: path.join(root, 'dist') });
    const site = new Site('webpack', inner, messages[index]);
    expect(site.errors, name).toEqual([]);
    expect(CURRENT[name]?.shows(site) ?? site.page().scripts.length === 1, name).toBe(true);
  }
  return loaded;
}

/** Copies a package into a node_modules folder as npm would, with links to its dependencies other than its peer. */
function install(root: string, name: string, as = name): void {
  const source = name.startsWith('@htmlweave/')
    ? path.join(HOME, '..', path.basename(name))
    : realpathSync(path.join(HOME, 'node_modules', name));
  const target = path.join(root, 'node_modules', as);
  cpSync(source, target, { recursive: true, filter: (file) => file !== path.join(source, 'node_modules') });
  const store = name.startsWith('@htmlweave/')
    ? path.join(source, 'node_modules')
    : path.resolve(source, name.replace(/[^/]+/g, '..'));
  mkdirSync(path.join(target, 'node_modules'));
  for (const dependency of readdirSync(store).filter((item) => item !== 'html-webpack-plugin' && item !== name)) {
    const [from, to] = [path.join(store, dependency), path.join(target, 'node_modules', dependency)];
    // This one requires html-webpack-plugin from its own place.
    if (dependency === 'safe-require') cpSync(realpathSync(from), to, { recursive: true });
    else symlinkSync(from, to, 'junction');
  }
}

function alias(names: string[], standIn = false) {
  return (root: string) => {
    install(root, standIn ? '@htmlweave/html-webpack-plugin' : '@htmlweave/webpack', 'html-webpack-plugin');
    for (const name of names.map((request) => request.replace(/^react-dev-utils.*/, 'react-dev-utils')))
      if (!existsSync(path.join(root, 'node_modules', name))) install(root, name);
  };
}

describe.runIf(SELECTED.includes('webpack'))('in a fresh process', () => {
  test('a project with no add-on loads neither html-webpack-plugin nor our code for add-ons', async () => {
    const loaded = await freshBuild(['none'], '@htmlweave/webpack');
    expect(loaded.filter((file) => REAL.test(file) || file.endsWith('internal-webpack.js'))).toEqual([]);
  });

  test.for([
    'html-webpack-harddisk-plugin',
    'html-webpack-inject-attributes-plugin',
    'html-webpack-tags-plugin',
    'webpack-subresource-integrity',
  ])('%s, which loads html-webpack-plugin late, works alone', async (name) => {
    const loaded = await freshBuild([name], '@htmlweave/webpack');
    expect(loaded.filter((file) => REAL.test(file))).toHaveLength(1);
    expect(loaded.filter((file) => file.endsWith('internal-webpack.js'))).toHaveLength(1);
  });

  test('all work when html-webpack-plugin is an alias of the stand-in', async () => {
    const names = Object.keys(CURRENT);
    const loaded = await freshBuild(names, 'html-webpack-plugin', alias(names, true));
    expect(loaded.filter((file) => REAL.test(file))).toEqual([expect.stringContaining('.tmp')]);
  });

  test('all work when html-webpack-plugin is an alias of ours', async () => {
    const names = Object.keys(CURRENT);
    const loaded = await freshBuild(names, 'html-webpack-plugin', alias(names));
    expect(loaded.filter((file) => REAL.test(file))).toEqual([]);
  });

  test('the alias works beside a second copy of ours', async () => {
    const names = ['html-webpack-tags-plugin', 'inject-body-webpack-plugin'];
    const loaded = await freshBuild(names, '@htmlweave/webpack', alias(names));
    expect(loaded.filter((file) => REAL.test(file))).toEqual([]);
  });

  test('an add-on that is an ES module finds us through the real package', async () => {
    const made = project({
      'build.mjs': `
        import Html from '@htmlweave/webpack';
        import Real from 'html-webpack-plugin';
        import webpack from 'webpack';
        const addOn = (compiler) => compiler.hooks.compilation.tap('esm', (compilation) =>
          Real.getHooks(compilation).beforeEmit.tap('esm', (data) => { data.html += data.plugin instanceof Real; }));
        webpack({ mode: 'none', entry: 'data:text/javascript,', plugins: [new Html(), addOn] }, () => {});`,
    });
    await run(process.execPath, ['build.mjs']);
    expect(new Site('webpack', made, { errors: [], warnings: [] }).read('index.html')).toMatch(/true$/);
  });
});

const mark = (getHooks, text: string) => ({
  apply: (compiler) =>
    compiler.hooks.compilation.tap(text, (compilation) =>
      getHooks(compilation).beforeEmit.tap(text, (data) => ({ ...data, html: `${data.html}[${text}]` })),
    ),
});

addOnCase('taps keep the order of the config, whichever class they use', {
  on: ['webpack', 'rspack'],
  config: {
    webpacks({ plugins }) {
      const Real = load('html-webpack-plugin');
      plugins.push(mark(Real.getHooks, 'a'), mark(Html.getHooks, 'b'), mark(Real.getHooks, 'c'));
    },
  },
  check: (site) => expect(site.read('index.html')).toMatch(/>\s*\[a\]\[b\]\[c\]$/),
});

addOnCase('add-ons on different copies of html-webpack-plugin all run', {
  html({ root }) {
    install(root, 'html-webpack-plugin');
    const copies = [load('html-webpack-plugin'), load(path.join(root, 'node_modules/html-webpack-plugin'))];
    expect(copies[0]).not.toBe(copies[1]);
    return { plugins: [mark(copies[1].getHooks, 'second'), mark(copies[0].getHooks, 'first')] };
  },
  check(site) {
    for (const file of Object.keys(load.cache)) if (file.startsWith(site.project.root)) delete load.cache[file];
    expect(site.read('index.html')).toMatch(/>\s*\[second\]\[first\]$/);
  },
});

addOnCase('the real plugin can make pages in the same config', {
  on: ['webpack', 'rspack'],
  html: () => ({ plugins: [create('inject-body-webpack-plugin')] }),
  config: {
    webpacks({ plugins }) {
      const Real = load('html-webpack-plugin');
      plugins.push(new Real({ filename: 'real.html' }), mark(Real.getHooks, 'both'));
    },
  },
  check(site) {
    for (const name of ['index.html', 'real.html']) {
      expect(site.read(name)).toMatch(/>\s*\[both\]$/);
      expect(site.page(name).scriptFiles).toEqual(['main.js']);
    }
    expect(site.page().all('main')).toHaveLength(1);
    expect(site.page('real.html').all('main')).toHaveLength(0);
  },
});

test('instanceof stays false for other objects, and for subclasses of the real plugin', () => {
  const Real = load('html-webpack-plugin');
  new Html().apply(load('webpack')({}));
  expect(new Html()).toBeInstanceOf(Real);
  expect(new Real()).toBeInstanceOf(Real);
  expect({}).not.toBeInstanceOf(Real);
  expect(new Html()).not.toBeInstanceOf(class extends Real {});
});

addOnCase("plugins for HtmlRspackPlugin see our pages, and that plugin's own", {
  on: ['rspack'],
  html: { plugins: [mark(rspack.HtmlRspackPlugin.getCompilationHooks, 'listed')] },
  config: {
    rspack: ({ plugins }) =>
      plugins.push(
        new rspack.HtmlRspackPlugin({ filename: 'native.html' }),
        mark(rspack.HtmlRspackPlugin.getCompilationHooks, 'all'),
      ),
  },
  check(site) {
    expect(site.read('index.html')).toMatch(/>\s*\[all\]\[listed\]$/);
    expect(site.read('native.html')).toMatch(/>\s*\[all\]$/);
  },
});

const integrityPlugins = {
  'webpack-subresource-integrity': ['webpack', () => create('webpack-subresource-integrity')],
  "Rspack's integrity plugin": ['rspack', () => new rspack.SubresourceIntegrityPlugin()],
  "Rspack's integrity plugin, told of html-webpack-plugin": [
    'rspack',
    () => new rspack.SubresourceIntegrityPlugin({ htmlPlugin: load.resolve('html-webpack-plugin') }),
  ],
  "Rspack's integrity plugin, told of ours": [
    'rspack',
    () => new rspack.SubresourceIntegrityPlugin({ htmlPlugin: load.resolve('@htmlweave/rspack') }),
  ],
} as const;

for (const [name, [bundler, make]] of Object.entries(integrityPlugins)) {
  for (const listed of [false, true]) {
    addOnCase(`${name}${listed ? ', listed,' : ''} gives hashes that a browser accepts`, {
      on: [bundler],
      browser: true,
      mode: 'production',
      hashed: true,
      files: { 'src/main.js': 'import "./main.css"; import("./lazy.js");', 'src/lazy.js': 'document.title = "lazy";' },
      html: () => ({ plugins: [listed && make()] }),
      config: {
        webpacks(config) {
          config.output.crossOriginLoading = 'anonymous';
          if (!listed) config.plugins.push(make());
        },
      },
      async check(site) {
        const tags = [...site.page().all('script'), ...site.page().all('link')];
        expect(tags.map(({ attributes }) => attributes.integrity)).toEqual([
          expect.stringMatching(/^sha384-/),
          expect.stringMatching(/^sha384-/),
        ]);
        const { page, problems } = await open(site.project.dist);
        await expect.poll(() => page.title(), { timeout: 20_000 }).toBe('lazy');
        expect(problems).toEqual([]);
      },
    });
  }
}

test("the class has html-webpack-plugin's types, and fits both bundlers' configs", async () => {
  const body = (name: string) => `
    const minify: ${name}.MinifyOptions = { collapseWhitespace: true };
    const options: ${name}.Options = { minify, own: 1 };
    const processed: ${name}.ProcessedOptions = new ${name}(options).options;
    const tag: ${name}.HtmlTagObject = ${name}.createHtmlTagObject('meta');
    const hooks: ${name}.Hooks = ${name}.getHooks({});
    export const title = ({ htmlWebpackPlugin }: ${name}.TemplateParameter) => htmlWebpackPlugin.files.js[0];
    // @ts-expect-error
    const wrong: ${name}.MinifyOptions = { collapseWhitespace: 'yes' };`;
  const made = project({
    'webpack.cts': `import Html = require('@htmlweave/webpack'); import type { Configuration } from 'webpack';
      ${body('Html')} export const config: Configuration = { plugins: [new Html()] };`,
    'rspack.mts': `import Html from '@htmlweave/rspack'; import type { Configuration } from '@rspack/core';
      ${body('Html')} export const config: Configuration = { plugins: [new Html()] };`,
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', types: ['node'] },
    }),
  });
  const { stdout } = await run(process.execPath, [load.resolve('typescript/bin/tsc'), '-p', made.root]).catch(
    (error) => error,
  );
  expect(stdout).toBe('');
});
