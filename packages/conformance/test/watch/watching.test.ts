import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { inline } from '@htmlweave/core/plugins';
import { describe, expect, test } from 'vitest';
import { build } from '../../src/build.ts';
import { conformance, SELECTED } from '../../src/conformance.ts';
import { Project, readFolder } from '../../src/project.ts';
import { needFeature } from '../../src/versions.ts';
import { watching } from '../../src/watch.ts';

const page = (body: string) => `<!DOCTYPE html><html><head></head><body>${body}</body></html>`;
const has =
  (text: string, name = 'index.html') =>
  (site) =>
    expect(site.read(name)).toContain(text);
const fails = (text: string) => (site) => expect(site.errors.join()).toContain(text);
const script = (word: string) => ({ 'src/main.js': `console.log("${word}");` });
const CLEAN = { webpacks: (config) => Object.assign(config.output, { clean: true }) };
const KEEP = { vite: (config) => Object.assign(config.build, { emptyOutDir: false }) };

/** A plugin that lists the pages that are rendered. `take` empties the list. */
function counter() {
  const names: string[] = [];
  const plugin = { name: 'counter', beforeEmit: ({ outputName }) => void names.push(outputName) };
  return { plugin, take: () => [...new Set(names.splice(0))] };
}

watching('a cached page, its favicon and its image survive a cleaned folder', () => {
  const { plugin, take } = counter();
  return {
    files: {
      'src/page.html': page('<img src="<%= require("./logo.svg") %>">'),
      'src/logo.svg': 'L',
      'src/icon.svg': 'I',
    },
    html: { template: 'src/page.html', favicon: 'src/icon.svg', plugins: [plugin] },
    config: CLEAN,
    async run(watcher) {
      take();
      for (const word of ['two', 'three']) {
        const site = await watcher.edit(script(word), has(word, 'main.js'));
        expect(site.page().load(site.page().all('img')[0].attributes.src)).toBe('L');
        expect(site.read('icon.svg')).toBe('I');
      }
      expect(take()).toEqual([]);
    },
  };
});

watching('an edit to a template, partial or favicon renders the pages that use it, and no others', () => {
  const { plugin, take } = counter();
  return {
    files: {
      'src/a.html': page('<%= include("./part.html") %>'),
      'src/b.html': page('b'),
      'src/part.html': 'one',
      'src/icon.svg': 'one',
    },
    html: {
      plugins: [plugin],
      pages: [
        { template: 'src/a.html', filename: 'a.html' },
        { template: 'src/b.html', filename: 'b.html' },
        { favicon: 'src/icon.svg', filename: 'c.html' },
      ],
    },
    async run(watcher) {
      take();
      await watcher.edit({ 'src/part.html': 'two' }, has('two', 'a.html'));
      expect(take()).toEqual(['a.html']);
      await watcher.edit({ 'src/b.html': page('<%= include("./part.html") %>!') }, has('two!', 'b.html'));
      expect(take()).toEqual(['b.html']);
      await watcher.edit({ 'src/icon.svg': 'two' }, has('two', 'icon.svg'));
      expect(take()).toEqual(['c.html']);
    },
  };
});

watching('of 70 pages with an entry each, only the edited one is rendered and rewritten', () => {
  const { plugin, take } = counter();
  const names = Array.from({ length: 70 }, (_, index) => `p${index}`);
  return {
    files: Object.fromEntries(names.map((name) => [`src/${name}.js`, `console.log("${name}");`])),
    entries: false,
    hashed: true,
    html: { plugins: [plugin], pages: names.map((name) => ({ filename: `${name}.html`, entry: `./src/${name}.js` })) },
    config: KEEP,
    async run(watcher) {
      const written = () => names.map((name) => statSync(watcher.project.path(`dist/${name}.html`)).mtimeMs);
      const before = written();
      take();
      await watcher.edit({ 'src/p7.js': 'console.log("edited");' }, (site) =>
        expect(site.page('p7.html').loadScripts().join()).toContain('edited'),
      );
      expect(take()).toEqual(['p7.html']);
      expect(names.filter((_, index) => written()[index] !== before[index])).toEqual(['p7']);
    },
  };
});

watching('a cached page repeats its warnings', {
  html: { chunks: ['mian'], plugins: [{ name: 'wary', beforeEmit: (_, build) => build.warn('take care') }] },
  async run(watcher) {
    const { warnings } = await watcher.edit(script('two'), has('two', 'main.js'));
    expect(warnings).toEqual([expect.stringContaining('"mian"'), expect.stringContaining('take care')]);
  },
});

watching('cache: false renders on every build', () => {
  const { plugin, take } = counter();
  return {
    html: { cache: false, plugins: [plugin] },
    async run(watcher) {
      take();
      await watcher.edit(script('two'));
      expect(take()).toEqual(['index.html']);
    },
  };
});

watching('pages follow the folder that their function watches', {
  files: { 'posts/a.txt': 'A', 'posts/old/b.txt': 'B', 'src/other.js': 'console.log("other");' },
  html: {
    pages({ watch }) {
      watch('posts');
      const posts = readdirSync('posts', { recursive: true }).filter((name) => name.endsWith('.txt'));
      return posts.map((name) => ({
        filename: name.replace('.txt', '.html'),
        title: readFileSync(`posts/${name}`, 'utf8'),
        ...(name === 'c.txt' && { entry: './src/other.js' }),
      }));
    },
  },
  config: KEEP,
  async run(watcher) {
    const site = await watcher.edit({ 'posts/c.txt': 'C' }, has('<title>C', 'c.html'));
    expect(site.page('c.html').loadScripts()).toEqual([expect.stringContaining('"other"')]);
    await watcher.edit({ 'posts/old/b.txt': 'Better' }, has('Better', 'old/b.html'));
    await watcher.edit(
      () => rmSync('posts/a.txt', { force: true }),
      (site) => expect(site.pages).toEqual(['c.html', 'old/b.html']),
    );
    await watcher.edit({ 'posts/d.txt': 'D' }, has('<title>D', 'd.html'));
    await watcher.edit({ 'posts/a.txt': 'A' }, has('<title>A', 'a.html'));
  },
});

watching('a page with a hash in its name leaves no old copy', {
  files: { 'src/page.html': page('one') },
  html: { template: 'src/page.html', filename: 'index.[contenthash:8].html' },
  config: KEEP,
  run: (watcher) =>
    watcher.edit({ 'src/page.html': page('two') }, (site) =>
      expect(site.pages.map((name) => site.read(name))).toEqual([expect.stringContaining('two')]),
    ),
});

const mended = (text: string) => (site) =>
  expect([site.errors, site.read('index.html')]).toEqual([[], expect.stringContaining(text)]);

watching('a template that is broken from the start, or later, recovers', {
  files: { 'src/page.html': page('<%= missing %>') },
  html: { template: 'src/page.html' },
  async run(watcher) {
    await watcher.until(fails('src/page.html:1: missing is not defined'));
    await watcher.edit({ 'src/page.html': page('one') }, mended('one'));
    const site = await watcher.edit({ 'src/page.html': page('<% if ( %>') }, fails('src/page.html'));
    expect(site.page().title).toBe('Build error');
    await watcher.edit({ 'src/page.html': page('one') }, mended('one'));
    await watcher.edit(script('two'), has('two', 'main.js'));
  },
});

watching('a missing template, partial or entry is noticed when it appears', {
  html: { template: 'views/page.html', entry: './src/late.js' },
  async run(watcher) {
    await watcher.until(fails('"./src/late.js" was not found'));
    await watcher.edit({ 'src/late.js': 'console.log("late")' }, fails('"views/page.html" was not found'));
    await watcher.edit({ 'views/page.html': page('<%= include("./part.html") %>') }, fails('part.html'));
    await watcher.edit({ 'views/part.html': 'here' }, mended('here'));
    watcher.project.remove('views/part.html');
    await watcher.edit(script('two'), fails('part.html'));
    await watcher.edit({ 'views/part.html': 'back' }, mended('back'));
  },
});

watching('a pages function that fails runs again when its file is mended', {
  files: { 'pages.json': '[{ "title": "One" }]' },
  html: { pages: ({ watch }) => watch('pages.json') ?? JSON.parse(readFileSync('pages.json', 'utf8')) },
  async run(watcher) {
    await watcher.edit({ 'pages.json': '[{' }, fails('The pages function failed'));
    await watcher.edit({ 'pages.json': '[{ "title": "Two" }]' }, mended('Two'));
  },
});

watching('sources follows edits', {
  files: {
    'src/page.html': page('<img src="logo.svg"><script type="module" src="main.js"></script>'),
    'src/logo.svg': 'one',
    'src/extra.js': 'console.log("extra");',
    'src/look.css': 'p { top: 1px }',
  },
  entries: false,
  hashed: true,
  html: { template: 'src/page.html', sources: true },
  async run(watcher) {
    const loads = (read, text: string) => (site) => expect(read(site.page()).join()).toContain(text);
    const image = (page) => [page.load(page.all('img')[0].attributes.src)];
    const scripts = (page) => page.loadScripts();
    const styles = (page) => page.loadStyles();
    await watcher.edit({ 'src/logo.svg': 'two' }, loads(image, 'two'));
    await watcher.edit(script('edited'), loads(scripts, 'edited'));
    const next = '<link rel="stylesheet" href="look.css"><script type="module">import "./extra.js"</script>';
    const site = await watcher.edit({ 'src/page.html': page(next) }, loads(scripts, 'extra'));
    expect(scripts(site.page()).join()).not.toContain('edited');
    await watcher.edit({ 'src/look.css': 'p { top: 2px }' }, loads(styles, '2px'));
    await watcher.edit({ 'src/page.html': page('<script type="module" src="new.js"></script>') }, fails('"new.js"'));
    await watcher.edit({ 'src/new.js': 'console.log("new");' }, loads(scripts, '"new"'));
  },
});

const INLINED = {
  entries: { main: './src/main.js', other: './src/other.js' },
  html: { chunks: ['main'], minify: false, plugins: [inline({ include: /\.css$/ })] },
};
watching('with CSS inlined, every rebuild gives what a clean build gives', {
  ...INLINED,
  files: {
    'src/main.js': 'import "./main.css"; console.log(1);',
    'src/main.css': 'p { top: 1px }',
    'src/other.js': 'console.log(1);',
  },
  config: CLEAN,
  async run(watcher) {
    const { bundler, project } = watcher;
    for (const files of [{ 'src/other.js': 'console.log(2);' }, { 'src/main.css': 'p { top: 2px }' }]) {
      const site = await watcher.edit(files);
      const sources = [...readFolder(project.path('src'))].map(([name, bytes]) => [`src/${name}`, bytes]);
      const clean = await build(bundler, new Project(Object.fromEntries(sources)), INLINED);
      process.chdir(project.root);
      expect(clean.page().all('style')).toHaveLength(1);
      expect([site.files, site.read('index.html')]).toEqual([clean.files, clean.read('index.html')]);
    }
  },
});

watching('with polling and the output inside the project, one edit is one rebuild', {
  files: { 'src/page.html': page('one') },
  html: { template: 'src/page.html', pages: ({ watch }) => watch('.') ?? [{}] },
  config: {
    webpacks: (config) => Object.assign(config, { watchOptions: { poll: 20, aggregateTimeout: 100 } }),
    rollup: (config) => Object.assign(config, { watch: { chokidar: { usePolling: true, interval: 20 } } }),
    vite: (config) => Object.assign(config.build, { watch: { watcher: { usePolling: true, pollInterval: 20 } } }),
  },
  async run(watcher) {
    // That nothing happens can only be seen by waiting. A slow machine makes this lenient, never flaky.
    const idle = () => new Promise((resolve) => setTimeout(resolve, 500));
    await idle();
    const before = watcher.builds;
    await watcher.edit({ 'src/page.html': page('two') }, has('two'));
    await idle();
    expect(watcher.builds).toBe(before + 1);
  },
});

watching('other plugins’ HTML hooks run for a cached page, once a build', () => {
  const { plugin, take } = counter();
  const hook = { calls: 0, word: 'one' };
  const transformIndexHtml = (html) => {
    hook.calls++;
    return html.replace('App', hook.word);
  };
  return {
    on: ['vite'],
    html: { plugins: [plugin] },
    config: { vite: (config) => config.plugins.push({ name: 'word', transformIndexHtml }) },
    async run(watcher) {
      take();
      await watcher.edit(script('two'), has('<title>one'));
      expect(take()).toEqual([]);
      hook.word = 'two';
      await watcher.edit(script('three'), has('<title>two'));
      expect(hook.calls).toBe(watcher.builds);
    },
  };
});

watching('a template in the public folder never takes the place of its page', {
  on: ['vite'],
  files: { 'public/index.html': page('<%= 1 + 1 %>'), 'public/shell.html': page('') },
  html: [{ template: 'public/index.html' }, { template: 'public/shell.html', filename: 'app.html' }],
  async run(watcher) {
    const site = await watcher.edit(script('two'), has('two', 'main.js'));
    expect(site.read('index.html')).toContain('<body>2');
    expect(site.pages).toEqual(['app.html', 'index.html']);
  },
});

const CACHING = SELECTED.filter((bundler) => /pack/.test(bundler));
describe.runIf(CACHING.length > 0)('two builds with a filesystem cache give the same files', () => {
  test.for(CACHING)('%s', async (bundler, context) => {
    needFeature(context, bundler, 'a stable persistent cache');
    const project = new Project({
      ...script('main'),
      'src/page.html': page('<img src="logo.svg"><script type="module" src="main.js"></script>'),
      'src/logo.svg': 'L',
    });
    const cache = {
      webpack: { type: 'filesystem', cacheDirectory: project.path('.cache') },
      rspack: { type: 'persistent', storage: { type: 'filesystem', directory: project.path('.cache') } },
    }[bundler];
    const spec = {
      hashed: true,
      html: { template: 'src/page.html', favicon: 'src/logo.svg', sources: true },
      config: { webpacks: (config) => Object.assign(config, { cache }) },
    };
    const run = async () => {
      expect((await build(bundler, project, spec)).errors).toEqual([]);
      const files = readFolder(project.dist);
      project.remove('dist');
      return files;
    };
    const first = await run();
    expect(readFolder(project.path('.cache')).size).toBeGreaterThan(0);
    expect(await run()).toEqual(first);
  });
});

conformance('a page name that the bundler would cut is refused', {
  on: ['webpack', 'rspack'],
  html: { filename: 'a#b.html' },
  fails: 'a#b.html: the bundler would cut this filename at the "#"',
});

watching('a page follows data that the pages function changes in place', () => {
  const posts: string[] = [];
  return {
    files: { 'posts.txt': 'one' },
    html: (project) => ({
      templateContent: '<%= posts %>',
      pages({ watch }) {
        watch('posts.txt');
        posts.splice(0, 1, readFileSync(project.path('posts.txt'), 'utf8'));
        return [{ templateParameters: { posts } }];
      },
    }),
    run: (watcher) => watcher.edit({ 'posts.txt': 'two' }, has('two')),
  };
});

watching('a path from the root is bundled once its file exists', {
  files: { 'src/page.html': page('<img src="/src/late.svg">') },
  html: { template: 'src/page.html', sources: true },
  run: (watcher) =>
    watcher.edit({ 'src/late.svg': '<svg/>' }, (site) =>
      expect(site.page().load(site.page().all('img')[0].attributes.src)).toBe('<svg/>'),
    ),
});
