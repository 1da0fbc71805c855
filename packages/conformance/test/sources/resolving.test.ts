/** What a URL means is for the bundler's resolver to say. */
import { expect } from 'vitest';
import { expectLog, logs, page, svg } from '../../src/plugin-cases.ts';
import { sources } from '../../src/sources-case.ts';
import { expectValues, onBothPaths, resolving, styleOf, WIDTHS } from './set-ups.ts';

const script = (src: string) => `<script type="module" src="${src}"></script>`;
const link = (href: string) => `<link rel="stylesheet" href="${href}">`;

onBothPaths(
  'aliases, packages and extensions are the bundler’s',
  page(
    ['@/look.css', '@acme/ui/base.css', '~plain/one.css', 'plain/two.css'].map(link).join(''),
    `<p>text</p><img src="@/logo.svg"><img src="@acme/ui/mark.svg">${['@/boot.js', './src/typed.js', '/src/bare', 'plain'].map(script).join('')}`,
  ),
  {
    browser: true,
    needs: 'extensionAlias',
    html: { filename: 'deep/index.html' },
    config: resolving,
    files: {
      'src/boot.js': logs('"boot"'),
      'src/typed.ts': `const name: string = "typed"; ${logs('name')}`,
      'src/bare.js': logs('"bare"'),
      'src/look.css': 'p { margin-top: 1px }',
      'src/logo.svg': svg(3),
      'node_modules/@acme/ui/package.json': '{ "exports": { "./*": "./dist/*" } }',
      'node_modules/@acme/ui/dist/base.css': 'p { margin-left: 2px }',
      'node_modules/@acme/ui/dist/mark.svg': svg(4),
      'node_modules/plain/package.json': '{ "main": "main.js" }',
      'node_modules/plain/main.js': logs('"package"'),
      'node_modules/plain/one.css': 'p { margin-bottom: 3px }',
      'node_modules/plain/two.css': 'p { margin-right: 4px }',
    },
    check: (site) =>
      expectValues(
        site,
        {
          'window.log': ['boot', 'typed', 'bare', 'package'],
          [styleOf('p', 'margin')]: '1px 4px 3px 2px',
          [WIDTHS]: [3, 4],
        },
        'deep/index.html',
      ),
  },
);

const rollupPlugin = {
  name: 'made-up',
  enforce: 'pre',
  resolveId: (id) =>
    id === 'virtual:boot' ? '\0virtual:boot' : id.endsWith('?loud') && id.includes('project-') ? id : null,
  load: (id) => (id === '\0virtual:boot' ? logs('"virtual"') : id.endsWith('?loud') ? logs('"LOUD"') : null),
};

onBothPaths('so are virtual modules and queries', page('', script('virtual:boot') + script('/quiet.js?loud')), {
  browser: true,
  files: {
    'quiet.js': logs('"quiet"'),
    'virtual.js': logs('"virtual"'),
    'loud.cjs': 'module.exports = (code) => code.replace("quiet", "LOUD");',
  },
  config: {
    webpacks(config, project) {
      config.resolve.alias = { 'virtual:boot': project.path('virtual.js') };
      config.module.rules.push({ resourceQuery: /loud/, loader: project.path('loud.cjs') });
    },
    rollup: ({ plugins }) => plugins.unshift(rollupPlugin),
    vite: ({ plugins }) => plugins.unshift(rollupPlugin),
    esbuild: ({ plugins }) =>
      plugins.unshift({
        name: 'made-up',
        setup(build) {
          build.onResolve({ filter: /^virtual:boot$/ }, ({ path }) => ({ path, namespace: 'virtual' }));
          build.onLoad({ filter: /./, namespace: 'virtual' }, () => ({ contents: logs('"virtual"') }));
          build.onLoad({ filter: /quiet/ }, ({ suffix }) => (suffix === '?loud' ? { contents: logs('"LOUD"') } : null));
        },
      }),
  },
  check: (site) => expectLog(site, ['virtual', 'LOUD']),
});

for (const tag of [
  script('/src/mian.js'),
  script('@/boot.js'),
  link('@acme/ui/base.css'),
  '<img src="/src/gone.png">',
]) {
  onBothPaths(`${tag} leads nowhere, which is an error that says how to mark it`, `<!doctype html>\n${tag}`, {
    fails: ['index.html:2', 'was not found', 'vite-ignore'],
  });
}

sources(
  'a path that may be a server’s is one warning, however many pages have it',
  `${script('/config.js')}\n<img src="/api/me.png">`,
  {
    html: { pages: [{ filename: 'a.html' }, { filename: 'b.html' }] },
    check(site) {
      expect(site.read('b.html')).toBe(`${script('/config.js')}\n<img src="/api/me.png">`);
      expect(site.warnings).toEqual([
        expect.stringMatching(/index\.html:1: "\/config\.js" was not found.*vite-ignore/),
        expect.stringMatching(/index\.html:2: "\/api\/me\.png" was not found/),
      ]);
    },
  },
);

sources('a server’s path is no file of this machine, and a route is no script', '', {
  config: resolving,
  files: { 'about.js': '' },
  html: (project) => ({
    templateContent: `<img src="${project.path('src/main.js')}"><img src="/about">`,
    sources: { native: false },
  }),
  check: (site) => expect([site.files, site.warnings.length]).toEqual([['index.html'], 2]),
});

const RUNS_ONCE = { 'src/index.js': logs('"index"'), 'polyfill.js': logs('"polyfill"') };
for (const entry of ['./src/index', './src']) {
  sources(`a script that is the entry ${entry} runs once`, page('', script('/src/index.js')), {
    browser: true,
    files: RUNS_ONCE,
    entries: { app: entry },
    html: { sources: { native: false } },
    config: resolving,
    check: (site) => expect(site.page().scriptFiles).toEqual(['app.js']),
  });
}

sources('so does one in an entry’s list', page('', script('/polyfill.js') + script('/src/index.js')), {
  on: ['webpack', 'rspack'],
  browser: true,
  files: RUNS_ONCE,
  config: { webpacks: (config) => Object.assign(config, { entry: ['./polyfill.js', './src/index.js'] }) },
  check: (site) => expectLog(site, ['polyfill', 'index']),
});

const SERVERS = `<!-- webpackIgnore: true --> <img src="gone.png"><img srcset="{{ thumb(p, 1) }} 1x" src="pics/[[id]].png">
<img src="<?= asset("a b.png") ?>"><img src="@Url.Content(Model.Picture)"><p style="background: url({{ picture("a") }})">
<style>p { color: {{ colour }} }</style><script type="module">window.user = <?= json($user) ?>;</script>`;
onBothPaths('ignored tags and server code stay whole, with no message', SERVERS, {
  check: (site) => expect([site.read('index.html'), site.warnings]).toEqual([SERVERS, []]),
});

onBothPaths(
  'server code may follow a file’s name',
  '<link rel="stylesheet" href="./s.css?v=<?= filemtime("s.css") ?>"><img src="a.svg?{{ v("a") }}">',
  {
    files: { 's.css': 'p { top: 0 }', 'a.svg': svg(1) },
    html: { publicPath: '/p/' },
    check: (site) =>
      expect(site.read('index.html')).toMatch(
        /^<link rel="stylesheet" href="\/p\/\S+\.css\?v=<\?= filemtime\("s\.css"\) \?>"><img src="\/p\/\S+\.svg\?\{\{ v\("a"\) \}\}">$/,
      ),
  },
);

sources(
  'attributes adds places to look, and filter leaves URLs alone',
  '<img data-src="a.svg" src="skip.svg"><p data-Back="b.svg"><img data-srcset="a.svg 2x">',
  {
    files: { 'a.svg': svg(1), 'b.svg': svg(2) },
    html: {
      sources: {
        attributes: { img: ['data-src', 'data-srcset'], '*': ['data-back'] },
        filter: (url, { tagName, attribute }) => `${tagName} ${attribute} ${url}` !== 'img src skip.svg',
      },
    },
    check(site) {
      const built = site.page();
      const [first, second] = built.all('img').map(({ attributes }) => attributes);
      const urls = [first['data-src'], built.all('p')[0].attributes['data-back'], second['data-srcset'].split(' ')[0]];
      expect([first.src, ...urls.map((url) => built.load(url))]).toEqual(['skip.svg', svg(1), svg(2), svg(1)]);
    },
  },
);

const questions: string[] = [];
const noting = { name: 'noting', enforce: 'pre', resolveId: (id) => void questions.push(id) };
sources(
  'pages that share their references share the resolver’s answers, entries and modules',
  page(
    `${link('@/a.css')}<style>p { top: 0 }</style>`,
    `<img src="@/a.svg">${script('@/main.js')}<script type="module">import "./src/main.js"</script>`,
  ),
  {
    files: { 'src/a.css': 'p { left: 0 }', 'src/a.svg': svg(1) },
    html: { pages: Array.from({ length: 40 }, (_, index) => ({ filename: `${index}/index.html` })) },
    config: {
      ...resolving,
      rollup: (config, project) => resolving.rollup(config, project) && config.plugins.unshift(noting),
    },
    check(site) {
      expect(site.files.filter((name) => !name.endsWith('.html')).length).toBeLessThanOrEqual(6);
      expect(site.page('39/index.html').scriptFiles).toEqual(site.page('0/index.html').scriptFiles);
      expect(questions.splice(0).filter((id) => id.endsWith('a.svg')).length).toBeLessThan(10);
    },
  },
);

sources(
  'an import map that names a source file gets a warning',
  '<script type="importmap">{ "imports": { "app": "./src/main.js" } }</script>',
  {
    html: { sources: { native: false } },
    check: (site) =>
      expect(site.warnings).toEqual([expect.stringContaining('"./src/main.js", which is not published')]),
  },
);
