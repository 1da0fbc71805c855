import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { inline } from '@htmlweave/core/plugins';
import html from '@htmlweave/esbuild';
import * as esbuild from 'esbuild';
import { describe, expect, test } from 'vitest';
import { configFor } from '../../src/configs.ts';
import { type Case, conformance, SELECTED } from '../../src/conformance.ts';
import { expectLog, logs, svg } from '../../src/plugin-cases.ts';
import { Project } from '../../src/project.ts';

/** A case with these options on top of the usual ones. */
const withOptions = (name: string, options: esbuild.BuildOptions, given: Case) =>
  conformance(name, { on: ['esbuild'], config: { esbuild: (config) => Object.assign(config, options) }, ...given });

const APP = { 'src/main.js': `import "./main.css"; ${logs('"main"')}`, 'src/main.css': 'p { top: 0 }' };
const IIFE = { format: undefined, splitting: false };

withOptions('the default format gets deferred classic scripts', IIFE, {
  files: APP,
  browser: true,
  async check(site) {
    expect(site.files).toEqual(['index.html', 'main.css', 'main.js']);
    expect(site.page().all('script')[0].attributes).toEqual({ defer: '', src: 'main.js' });
    await expectLog(site, ['main']);
  },
});

for (const [source, spec] of Object.entries({
  entryPoints: {},
  entry: { entries: false, html: { entry: './src/main.js' } },
}))
  withOptions(
    `outfile names the script of ${source}`,
    { ...IIFE, outdir: undefined, outfile: 'dist/app.min.mjs' },
    {
      files: APP,
      ...spec,
      check(site) {
        expect(site.files).toEqual(['app.min.css', 'app.min.mjs', 'index.html']);
        expect([site.page().scripts, site.page().styles]).toEqual([['app.min.mjs'], ['app.min.css']]);
      },
    },
  );

withOptions('no output folder is an error', { outdir: undefined }, { fails: 'Set outdir' });

withOptions(
  'entry points are known by their output names, however they are written',
  {
    entryPoints: [
      'src/a/index.js',
      './src/b',
      'src/pages/*.js',
      'src/pages/one.css',
      { in: 'src/a/index.js', out: 'again' },
    ],
    outbase: 'src',
    entryNames: 'js/[name]-[hash]',
    sourcemap: true,
  },
  {
    files: {
      'src/a/index.js': logs('"a"'),
      'src/b/index.js': logs('"b"'),
      'src/pages/one.js': logs('"one"'),
      'src/pages/one.css': 'p { top: 0 }',
    },
    html: [
      { filename: 'all.html' },
      ...['a/index', 'b', 'pages/one', 'again'].map((name, index) => ({ filename: `${index}.html`, chunks: [name] })),
    ],
    check(site) {
      const stems = (urls: string[]) => urls.map((url) => url.replace(/-\w{8}\./, '.'));
      const scripts = [0, 1, 2, 3].flatMap((index) => site.page(`${index}.html`).scriptFiles);
      expect(stems(scripts)).toEqual(['js/index.js', 'js/b.js', 'js/one.js', 'js/again.js']);
      expect(site.page('all.html').scriptFiles).toEqual(scripts);
      expect(stems(site.page('all.html').styleFiles)).toEqual(['js/one.css']);
      expect([site.warnings, site.files.filter((name) => name.includes('htmlweave'))]).toEqual([[], []]);
    },
  },
);

withOptions(
  'stdin is an entry',
  { stdin: { contents: logs('"in"') } },
  {
    entries: false,
    check: (site) => expect(site.page().loadScripts()).toEqual([expect.stringContaining('"in"')]),
  },
);

withOptions(
  'publicPath and assetNames hold for all that a page refers to',
  { publicPath: '/app', assetNames: 'media/[ext]/[name]-[hash]', loader: { '.gif': 'dataurl' } },
  {
    files: {
      'src/page.html':
        '<link rel="stylesheet" href="main.css"><img src="a.svg"><img src="b.gif"><img src="<%= require("./c.svg") %>">',
      'src/main.css': 'p { background: url(./a.svg) }',
      'src/a.svg': svg(1),
      'src/b.gif': 'GIF89a',
      'src/c.svg': svg(3),
    },
    html: { template: 'src/page.html', filename: 'deep/index.html', sources: true },
    check(site) {
      const page = site.page('deep/index.html', '/app/');
      const [a, b, c] = page.all('img').map(({ attributes }) => attributes.src);
      expect([page.scripts, page.load(a), page.load(c)]).toEqual([['/app/main.js'], svg(1), svg(3)]);
      for (const url of [a, c]) expect(url).toMatch(/^\/app\/media\/svg\/[ac]-[A-Z\d]{8}\.svg$/);
      expect(page.loadStyles().join()).toContain(a);
      expect(b).toMatch(/^data:image\/gif/);
    },
  },
);

withOptions('entries of one page that would each get a copy of a module are warned of', IIFE, {
  files: { 'src/a.js': 'import "./main.js"', 'src/b.js': 'import "./main.js"' },
  entries: false,
  html: { entry: ['./src/a.js', './src/b.js'] },
  check: (site) =>
    expect(site.warnings).toEqual([expect.stringMatching(/index\.html: .*copy of src\/main\.js.*splitting/)]),
});

describe.runIf(SELECTED.includes('esbuild'))('esbuild', () => {
  test('with write: false the pages are in outputFiles and the metafile, and nothing is on disk', async () => {
    const project = new Project(APP);
    const config = configFor('esbuild', project, { html: { title: 'Shop', plugins: [inline({ include: /\.css$/ })] } });
    const { outputFiles, metafile } = await esbuild.build({ ...config, write: false });
    expect(outputFiles.map(({ path }) => path)).toEqual(
      ['dist/main.js', 'dist/index.html'].map((name) => project.path(name)),
    );
    expect(outputFiles[1].text).toMatch(/<title>Shop.*<style/s);
    expect(Object.keys(metafile.outputs)).toEqual(['dist/main.js', 'dist/index.html']);
    expect(existsSync(project.dist)).toBe(false);
  });

  test('a fault in a template is a message with a location', async () => {
    const project = new Project({ ...APP, 'src/page.html': '<p>\n<%= missing %>\n</p>' });
    const { errors } = await esbuild
      .build(configFor('esbuild', project, { html: { template: 'src/page.html' } }))
      .catch((failure) => failure);
    expect(errors).toMatchObject([
      {
        pluginName: 'htmlweave',
        text: 'index.html: src/page.html:2: missing is not defined',
        location: { file: 'src/page.html', line: 2, lineText: '<%= missing %>' },
      },
    ]);
  });

  test.for([
    'await esbuild.build(options)',
    'const context = await esbuild.context(options); await context.rebuild().finally(context.dispose)',
  ])('the terminal shows each warning and error once, after %s', (call) => {
    new Project({
      'page.html': '<%= missing %>',
      'build.mjs': `import html from '@htmlweave/esbuild'; import * as esbuild from 'esbuild';
          const pages = [{ chunks: ['mian'] }, { filename: 'b.html', template: 'page.html' }];
          const options = { outdir: 'dist', plugins: [html({ pages })] };
          try { ${call} } catch {}`,
    });
    const { stderr } = spawnSync(process.execPath, ['build.mjs'], { encoding: 'utf8' });
    expect(stderr.match(/\[(?:WARNING|ERROR)\] \S+/g)?.sort()).toEqual(['[ERROR] b.html:', '[WARNING] index.html:']);
  });

  test('a config can be used again, also at once, and is left as it was', async () => {
    new Project(APP);
    const config = {
      bundle: true,
      outfile: 'dist/app.js',
      write: false,
      absWorkingDir: process.cwd(),
      plugins: [html({ entry: './src/main.js' })],
    };
    const names = async (options) =>
      (await esbuild.build(options)).outputFiles.map(({ path }) => path.replace(/.*dist./, ''));
    const results = [await names(config), ...(await Promise.all([names(config), names(config), names({ ...config })]))];
    for (const result of results) expect(result).toEqual(['app.js', 'app.css', 'index.html']);
    expect([config.outfile, config.outdir, config.entryPoints]).toEqual(['dist/app.js', undefined, undefined]);
  });

  test('a plugin that is listed first finds the files on disk, and one that is listed last the pages too', async () => {
    const project = new Project(APP);
    const seen: boolean[][] = [];
    const look = {
      name: 'look',
      setup: ({ onEnd }) =>
        onEnd(() => void seen.push(['dist/main.js', 'dist/index.html'].map((name) => existsSync(name)))),
    };
    const config = configFor('esbuild', project, {});
    await esbuild.build({ ...config, plugins: [look, ...config.plugins, look] });
    expect(seen).toEqual([
      [true, false],
      [true, true],
    ]);
  });
});
