/** What other plugins do to a page. */
import { version } from 'vite';
import { expect } from 'vitest';
import { differential } from '../harness/differential.ts';
import { blue, bundleHook, hook, link, logs, page, script, svg } from '../harness/parts.ts';

differential('pre hooks swap, add and remove scripts, edit an inline module and add images and styles', {
  files: {
    'index.html': page(
      '',
      `${script('./src/placeholder.js')}${script('/src/debug.js')}<script type="module">import '/src/NAME.js';</script>`,
    ),
    'src/real.js': logs('"real"'),
    'src/debug.js': logs('"debug-only"'),
    'src/edited.js': logs('"edited"'),
    'src/added.ts': `const name: string = "added"; ${logs('name')}`,
    'src/added.scss': `$c: ${blue(1)}; body { color: $c }`,
    'src/own.svg': svg(2),
    'public/public.svg': svg(3),
  },
  config: () => ({
    base: '/app/',
    plugins: [
      hook('pre', (html) => html.replace('./src/placeholder.js', '/src/real.js').replace('NAME', 'edited')),
      hook('pre', (html) => ({
        html: html.replace(script('/src/debug.js'), ''),
        tags: [
          { tag: 'script', attrs: { type: 'module', src: '/src/added.ts' }, injectTo: 'body' },
          { tag: 'link', attrs: { rel: 'stylesheet', href: '/src/added.scss' }, injectTo: 'head' },
          { tag: 'img', attrs: { src: '/src/own.svg' }, injectTo: 'body' },
          { tag: 'img', attrs: { src: '/public.svg' }, injectTo: 'body-prepend' },
        ],
      })),
    ],
  }),
  shows: { log: ['real', 'edited', 'added'], has: [{ color: blue(1) }, { image: 2 }, { image: 3 }] },
  check: (site) => expect(site.files.filter((name) => site.read(name).includes('debug-only'))).toEqual([]),
});

differential('%NAME% is filled in before bundling, in URLs and in inline modules', {
  files: {
    '.env': 'VITE_BRAND=acme\nVITE_PRICE=$&5\nSECRET=s',
    'index.html': page(
      `<title>%VITE_BRAND% %VITE_DEFINED% %SECRET% 5% %VITE_PRICE%</title>${link('./%VITE_BRAND%/look.css')}`,
      `<img src="%VITE_BRAND%/logo.svg"><img src="%BASE_URL%public.svg">${script('/%VITE_BRAND%/main.js')}
      <script type="module">import '/%VITE_BRAND%/more.js'; ${logs('"%VITE_BRAND%"')}</script>`,
    ),
    'acme/main.js': logs('"main"'),
    'acme/more.js': logs('"more"'),
    'acme/look.css': `body { color: ${blue(1)} }`,
    'acme/logo.svg': svg(2),
    'public/public.svg': svg(3),
  },
  config: () => ({ define: { 'import.meta.env.VITE_DEFINED': '"defined"' } }),
  shows: {
    title: 'acme defined %SECRET% 5% $&5',
    log: ['main', 'more', 'acme'],
    has: [{ color: blue(1) }, { image: 2 }, { image: 3 }],
  },
});

const say =
  (word: string) =>
  (_, { path, filename }) => [{ tag: 'p', children: `${word} ${path} ${filename.endsWith(path)}`, injectTo: 'body' }];

differential('hooks run once each, in Vite’s order, and are told the page', {
  files: { 'index.html': page('', script('/main.js')), 'main.js': logs('"main"') },
  config: () => ({
    plugins: [
      hook('post', say('post')),
      hook(undefined, say('normal')),
      { ...hook('pre', say('late-pre')), enforce: 'post' },
      hook('pre', say('pre')),
    ],
  }),
  shows: { text: ['pre', 'late-pre', 'normal', 'post'].map((word) => `${word} /index.html true`).join('\n\n') },
});

if (version.startsWith('6.')) {
  differential('a hook written as { enforce, transform } runs before bundling', {
    files: { 'index.html': page('', script('/NAME.js')), 'main.js': logs('"main"') },
    config: () => ({
      plugins: [
        { name: 'old', transformIndexHtml: { enforce: 'pre', transform: (html) => html.replace('NAME', 'main') } },
      ],
    }),
    shows: { log: ['main'] },
  });
}

const append = (word: string) => (bundle) => {
  bundle['index.html'].source = bundle['index.html'].source.replace('</p>', ` ${word}</p>`);
};

differential('plugins find the page and its images in the bundle, and edit them', {
  dev: false,
  files: { 'index.html': page('', '<img src="./logo.svg"><p>page</p>'), 'logo.svg': svg(2) },
  config: () => ({
    build: { assetsInlineLimit: 0 },
    plugins: [
      bundleHook({ enforce: 'post', order: 'post' }, append('last')),
      bundleHook({ order: 'post' }, append('ordered')),
      bundleHook({ enforce: 'post' }, append('enforced')),
      bundleHook({}, (bundle) => {
        for (const file of Object.values(bundle)) if (file.fileName.endsWith('.svg')) file.source = svg(9);
      }),
    ],
  }),
  shows: { text: expect.stringContaining('page enforced ordered last'), has: [{ image: 9 }] },
});

differential('a plugin moves the page to another name', {
  dev: false,
  files: { 'index.html': page('', script('/main.js')), 'main.js': logs('"main"') },
  config: () => ({
    plugins: [
      bundleHook({ enforce: 'post' }, (bundle) => Object.assign(bundle['index.html'], { fileName: 'app.html' })),
    ],
  }),
  url: 'app.html',
  shows: { log: ['main'] },
  check: (site) => expect(site.pages).toEqual(['app.html']),
});

differential('a plugin transforms the page as a module', {
  ways: ['native'],
  dev: false,
  files: { 'index.html': page('<title>before</title>') },
  config: () => ({
    plugins: [
      { name: 'module', transform: (code, id) => (id.endsWith('.html') ? code.replace('before', 'after') : null) },
    ],
  }),
  shows: { title: 'after' },
});
