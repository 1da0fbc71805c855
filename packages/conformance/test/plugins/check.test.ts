import { check, inline, publicDir } from '@htmlweave/core/plugins';
import { expect, test } from 'vitest';
import { conformance } from '../../src/conformance.ts';
import { lazyApp, page, svg } from '../../src/plugin-cases.ts';

const links = (...urls: string[]) => urls.map((url) => `<a href="${url}">a</a>`).join('\n');
/** The URLs that the messages are about. */
const named = (messages: string[]) => [...messages.join('\n').matchAll(/: "(.*?)" leads/g)].map(([, url]) => url);

conformance('check() passes whatever a static host serves, and what is not the build to answer', {
  mode: 'production',
  hashed: true,
  files: { ...lazyApp, 'public/a b/é.svg': svg(1), 'public/old.html': '<a name="x"></a>' },
  html: {
    hash: true,
    sources: false,
    plugins: [check({ ignore: ['/api/**', /^\/users\/\d+$/] }), publicDir(), inline('*.css')],
    pages: [
      {
        templateContent: page(
          '<link rel="preconnect" href="/nowhere"><script type="importmap">{"imports":{"a/":"/lib/"}}</script>',
          links('/', '.', '', '?a=1', '#', '#top', '#here', '#/route', '#:~:text=a', 'docs', 'docs/', '/docs/intro') +
            links('docs/intro.html?a&amp;b#caf%C3%A9', '/old.html#x', '../../docs/', '/api/a/b', '/users/7') +
            links('https://other.test/x', '//other.test', 'mailto:a@b.test', '{{ url }}', '%BASE%/a', '<?= $a ?>') +
            '<!-- <a href="dead"> --><p id="here"></p><img srcset="/a%20b/&eacute;.svg 1x, a%20b/%C3%A9.svg#a 2x">' +
            '<img srcset="{{ thumb(p, 1) }} 1x"><p style="fill: url(#g); background: url(a\\20 b/é.svg)"></p>',
        ),
      },
      { filename: 'docs/index.html', templateContent: page('', links('intro', '..', '../#here')) },
      { filename: 'docs/intro.html', templateContent: page('', '<h2 id="café"></h2>') },
      { filename: 'based.html', publicPath: '/', templateContent: page('<base href="docs/">', links('intro.html')) },
    ],
  },
  check: (site) => expect(site.warnings).toEqual([]),
});

conformance('check() finds a dead URL in every kind of place', {
  files: { 'public/a.css': '@import "b.css"; p { background: url(no-9.png) }', 'public/b.css': '@import "no-10.css";' },
  html: {
    plugins: [publicDir(), check()],
    templateContent: page(
      '<link rel="icon" href="no-1.ico"><script src="/no-2.js"></script><style>p { background: url("no-3.png") }</style>' +
        '<script type="importmap">{"imports":{"a":"./no-4.js"}}</script><script type="module">import "./no-5.js"; import "a"</script>' +
        '<link rel="stylesheet" href="/a.css">',
      '<img srcset="no-6.png 2x"><p style="background: url(no-7.png)"></p><video poster=no-8.png></video><A HREF="no-11/">',
    ),
    sources: false,
  },
  fails: ['b.css: "no-10.css"', 'index.html'],
  check(site) {
    const numbers = named(site.errors).map((url) => Number(/\d+/.exec(url)[0]));
    expect(numbers.sort((a, b) => a - b)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
  },
});

conformance('a fault in a layout is one message, with its line and the nearest name', {
  files: {
    'layout.ejs': `<body>\n${links('/abuot.html', '/About.html', '<%= home %>gone/', '/about.html#tema')}\n<p id="team">`,
  },
  html: {
    template: 'layout.ejs',
    plugins: [check()],
    pages: [
      { filename: 'about.html', templateParameters: { home: './' } },
      { filename: 'a/index.html', templateParameters: { home: '../' } },
      { filename: 'a/b/index.html', templateParameters: { home: '../../' } },
    ],
  },
  fails: [
    /about.html: layout.ejs:2: "\/abuot.html" leads to abuot.html.*\s+nearest\s+name is about.html\./s,
    '> 2 | <a href="/abuot.html">',
    /layout.ejs:3: "\/About.html".*upper\s+case/s,
  ],
  check(site) {
    expect(named(site.errors)).toEqual(['/abuot.html', '/About.html', './gone/']);
    expect(site.errors.join().match(/2 other files have the same fault/g)).toHaveLength(3);
    expect(site.warnings).toEqual([expect.stringMatching(/layout.ejs:5: "\/about.html#tema" leads to no anchor/)]);
  },
});

conformance('check() minds the public path, and can warn only', {
  html: {
    plugins: [check({ level: 'warning' })],
    inject: false,
    pages: [
      { publicPath: '/app/', templateContent: links('/app/', '/app', '/app/main.js', 'main.js', '/main.js') },
      {
        filename: 'cdn.html',
        publicPath: 'https://cdn.test/v1/',
        templateContent: links('https://cdn.test/v1/main.js', 'https://cdn.test/v1/no.js', 'https://cdn.test/a', '/'),
      },
      { filename: 'a/wrong.html', publicPath: './', inject: true },
    ],
  },
  check(site) {
    expect(named(site.warnings)).toEqual(['/main.js', 'https://cdn.test/v1/no.js', './main.js']);
    expect(site.warnings[0]).toContain('leads out of the site, which is at /app/');
  },
});

conformance('check() reads only the pages that list it, and counts a flood of faults', {
  html: [
    { plugins: [check()], templateContent: links('b.html', ...Array.from({ length: 25 }, (_, n) => `no-${n}`)) },
    { filename: 'b.html', templateContent: links('unchecked') },
  ],
  fails: 'found 5 more dead URLs',
  check: (site) => expect(named(site.errors)).toEqual(Array.from({ length: 20 }, (_, n) => `no-${n}`)),
});

conformance('a page that fails makes no link dead', {
  files: { 'broken.ejs': '<%= nothing.here %>' },
  html: {
    plugins: [check()],
    pages: [{ templateContent: links('b.html') }, { filename: 'b.html', template: 'broken.ejs' }],
  },
  fails: 'nothing',
  check: (site) => expect(named(site.errors)).toEqual([]),
});

test('check() refuses wrong options', () => {
  expect(() => check({ level: 'off' })).toThrow('check(): level is "off"');
  expect(() => check({ ignore: 1 })).toThrow('check(): ignore is 1');
});
