/** Each kind of reference that Vite's HTML plugin follows. */
import { expect } from 'vitest';
import { differential } from '../harness/differential.ts';
import { blue, link, logs, page, script, svg } from '../harness/parts.ts';

const APP = {
  'index.html': page(
    `<title>App</title><link rel="icon" href="/public.svg">${link('/src/look.scss')}<script src="/classic.js"></script>`,
    `<h1>Hello</h1><img src="./src/small.svg"><img srcset="/src/small.svg 1x, /public.svg 9x"><img src="src/a%20b.svg?no-inline">
    <picture><source srcset="./src/wide.svg"><img src="/public.svg"></picture><img src="/public.svg?v=1#top">
    <p style="background: url(./src/wide.svg)">attribute</p><b>element</b><i>lazy</i>
    <style>@import "./src/more.css"; b { background: url("./src/small.svg") }</style>
    <template><img src="./src/wide.svg"></template><script>document.body.append(document.querySelector('template').content)</script>
    ${script('/src/first.ts')}
    <script type="module">import { say } from './src/say.js'; say(import.meta.env.BASE_URL.length > 0);</script>
    <script type="module">${logs('"no imports"')}</script>
    ${script('src/last.js')}`,
  ),
  'src/look.scss': `$c: ${blue(1)}; h1 { color: $c; background: url(./wide.svg) }`,
  'src/more.css': `b { color: ${blue(2)} }`,
  'src/first.ts': 'import { say } from "./say.js"; import "./first.css"; const word: string = "first"; say(word);',
  'src/first.css': 'h1 { margin: 3px }',
  'src/say.js': `export const say = (word) => { ${logs('word')} };`,
  'src/last.js': 'import { say } from "./say.js"; say("last"); import("./lazy.js");',
  'src/lazy.js': 'import "./lazy.css"; import { say } from "./say.js"; say("lazy");',
  'src/lazy.css': `i { color: ${blue(3)} }`,
  'src/small.svg': svg(2),
  'src/a b.svg': svg(3),
  'src/wide.svg': svg(4).replace('/>', `><!-- ${'x'.repeat(5000)} --></svg>`),
  'public/public.svg': svg(5),
  'public/classic.js': logs('"classic"'),
};

for (const base of ['/', '/app/', './']) {
  differential(`scripts, styles and images, with base "${base}"`, {
    files: APP,
    config: () => ({ base }),
    dev: base !== './',
    ready: 'window.log.includes("lazy")',
    shows: {
      log: ['classic', 'first', true, 'no imports', 'last', 'lazy'],
      has: [
        { tag: 'h1', color: blue(1), margin: '3px', image: 4 },
        { tag: 'b', color: blue(2), image: 2 },
        { tag: 'i', color: blue(3) },
        { tag: 'p', image: 4 },
        { image: 3 },
        { image: 5 },
      ],
    },
    check(site) {
      // build.assetsInlineLimit decides.
      expect(site.page().all('img')[0].attributes.src).toMatch(/^data:/);
      expect(site.files.filter((name) => name.endsWith('.svg'))).toHaveLength(3);
    },
  });
}

differential('scripts are whatever the resolver makes of them, and run though their package has no side effects', {
  files: {
    'package.json': '{ "sideEffects": false }',
    'index.html': page(
      '',
      ['/@/aliased.js', '/src/bare', '/src/typed.js', '/@virtual'].map((src) => script(src)).join(''),
    ),
    'src/aliased.js': logs('"aliased"'),
    'src/bare.js': logs('"bare"'),
    'src/typed.ts': logs('"typed"'),
  },
  config: (project) => ({
    resolve: { alias: { '/@/': `${project.path('src')}/` } },
    plugins: [
      {
        name: 'virtual',
        resolveId: (id) => (id === '/@virtual' ? '\0virtual' : null),
        load: (id) => (id === '\0virtual' ? logs('"virtual"') : null),
      },
    ],
  }),
  shows: { log: ['aliased', 'bare', 'typed', 'virtual'] },
});

differential('import() in a classic script, public modules and vite-ignore', {
  files: {
    'index.html': page(
      '',
      `${script('/public.js')}${script('/app/ignored.js', ' vite-ignore')}<img vite-ignore src="/app/public.svg">
      <script>addEventListener('load', () => import('/late.js').then(() => import('./src/later.js')))</script>`,
    ),
    'public/public.js': logs('"public"'),
    'public/ignored.js': logs('"ignored"'),
    'public/late.js': logs('"late"'),
    'public/public.svg': svg(2),
    'src/later.js': logs('"later"'),
  },
  config: () => ({ base: '/app/', build: { assetsInlineLimit: 0 } }),
  ready: 'window.log.includes("later")',
  shows: { log: ['public', 'ignored', 'late', 'later'], has: [{ image: 2 }] },
});

differential('html.additionalAssetSources', {
  since: 8,
  files: {
    'index.html': page(
      '',
      '<img data-src="./a.svg"><script>document.images[0].src = document.images[0].dataset.src</script>',
    ),
    'a.svg': svg(2),
  },
  config: () => ({ html: { additionalAssetSources: { img: { srcAttributes: ['data-src'] } } } }),
  shows: { has: [{ image: 2 }] },
});

differential('icons, social images, media and hints are files', {
  dev: false,
  files: {
    'index.html': page(
      `<link rel="icon" href="./a.svg"><link rel="preload" as="image" href="./b.svg"><link rel="canonical" href="/here">
      <meta property="og:image" content="./c.svg"><meta name="description" content="./a.svg">`,
      '<video poster="./d.svg"></video><svg><use href="./e.svg#star"/></svg>',
    ),
    ...Object.fromEntries([...'abcde'].map((name, index) => [`${name}.svg`, svg(index + 1)])),
  },
  config: () => ({ build: { assetsInlineLimit: 0 } }),
  shows: {},
  check(site) {
    const built = site.page();
    const urls = built.html.match(/\/assets\/[^"#?]+/g);
    expect(urls.map((url) => built.load(url))).toEqual([1, 2, 3, 4, 5].map(svg));
    expect(built.html).toMatch(/href="\/here"[\s\S]*content="\.\/a\.svg"[\s\S]*#star"/);
  },
});

differential('a print stylesheet stays off the screen without cssCodeSplit', {
  files: {
    'index.html': page(link('./screen.css') + link('./print.css', ' media="print"'), script('./main.js')),
    'screen.css': `body { color: ${blue(1)} }`,
    'print.css': `body { color: ${blue(2)} }`,
    'main.js': logs('"main"'),
  },
  config: () => ({ build: { cssCodeSplit: false } }),
  dev: false,
  shows: { log: ['main'], has: [{ tag: 'body', color: blue(1) }] },
});

differential('an import map moves ahead of the modules that need it', {
  dev: false,
  files: {
    'index.html': page(script('/main.js'), '<script type="importmap">{"imports":{"mapped":"/mapped.js"}}</script>'),
    'main.js': `import { word } from 'mapped'; ${logs('word')}`,
    'public/mapped.js': 'export const word = "mapped";',
  },
  config: () => ({ build: { rollupOptions: { external: ['mapped'] } } }),
  shows: { log: ['mapped'] },
});

differential('a page with no head or body tags, and one of styles alone', {
  files: {
    'index.html': `<!doctype html><title>Bare</title>${link('a.css')}<p>text`,
    'a.css': `p { color: ${blue(1)} }`,
  },
  shows: { title: 'Bare', has: [{ color: blue(1) }] },
  check: (site) => expect(site.files.filter((name) => name.endsWith('.js'))).toEqual([]),
});

differential('disabled, public and remote stylesheets stay links, and a style attribute may have an image-set', {
  files: {
    'index.html': page(
      link('/public.css') + link('./off.css', ' disabled') + link('data:text/css,p{margin:3px}'),
      '<p style="background: image-set(url(./a.svg?no-inline) 1x)">text</p>',
    ),
    'public/public.css': `p { color: ${blue(1)} }`,
    'off.css': `p { color: ${blue(2)} }`,
    'a.svg': svg(2),
  },
  shows: { has: [{ tag: 'p', color: blue(1), margin: '3px', image: 2 }] },
  check: (site) => expect(site.page().all('link', { disabled: '' })).toHaveLength(1),
});

differential('async and deferred scripts on one page all run', {
  dev: false,
  files: {
    'index.html': page('', script('/a.js', ' async') + script('/b.js')),
    'a.js': 'document.title = "async";',
    'b.js': logs('"deferred"'),
  },
  shows: { title: 'async', log: ['deferred'] },
});

differential('what only a server has, an unknown variable and faulty markup pass the build', {
  since: 7,
  dev: false,
  files: {
    'index.html': page(`<title>%VITE_NONE%</title>${link('/server.css')}`, `<p a="1"b="2">text</p>`),
  },
  shows: { title: '%VITE_NONE%', text: 'text' },
  check(site) {
    // The file is deployed beside the site.
    site.project.write({ 'dist/server.css': '' });
    expect(site.read('index.html')).toContain('"/server.css"');
    expect(site.warnings.join()).toContain('%VITE_NONE% is not defined');
  },
});
