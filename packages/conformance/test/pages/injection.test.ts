import { preload } from '@htmlweave/core/plugins';
import { expect } from 'vitest';
import { conformance } from '../../src/conformance.ts';

const styled = { 'src/main.js': 'import "./main.css"; console.log("main");', 'src/main.css': 'p { color: red }' };
const HEAD = '<link href="main.css" rel="stylesheet">';
const BODY = '<script defer src="main.js"></script>';

/** In `expected`, {head} and {body} are the tags. The template is the same without them and what is in « ». */
function injects(name: string, expected: string) {
  conformance(name, {
    files: { ...styled, 'page.html': expected.replace(/\{head\}|\{body\}|«.*?»/g, '') },
    html: { template: 'page.html', inject: 'body', scriptLoading: 'defer', publicPath: '' },
    check(site) {
      expect(site.read('index.html')).toBe(
        expected.replace('{head}', HEAD).replace('{body}', BODY).replace(/[«»]/g, ''),
      );
      expect(site.page().scriptFiles).toEqual(['main.js']);
      expect(site.page().styleFiles).toEqual(['main.css']);
    },
  });
}

injects(
  'a comment holding end tags',
  '<html><head><!-- </head> -->{head}</head><body><!-- </body> -->{body}</body></html>',
);
injects(
  'an old page in a comment',
  '<!-- <html><head></head><body></body></html> --><html><head>{head}</head><body>{body}</body></html>',
);
injects(
  'end tags in a script',
  '<head><script>let a = "</head>";</script>{head}</head><body><script>a = "</body>"</script>{body}</body>',
);
injects(
  'a script that opens a comment and a script',
  '<head><script><!--<script></script></head>--></script>{head}</head><body>{body}</body>',
);
injects(
  'end tags in a title, style, textarea, attribute, template, noscript and CDATA',
  '<head><title></head></title><style>/*</head>*/</style><meta content="></head>"><template></head></template>{head}</head>' +
    "<body><textarea></body></textarea><a title='</body>'></a><noscript></body></noscript><svg><![CDATA[></body>]]></svg>{body}</body>",
);
injects('end tags in PHP', '<head><?php echo $a->b, "</head>"; ?>{head}</head><body>{body}</body>');
injects(
  'upper-case tags with attributes',
  '<!DOCTYPE html><HTML><HEAD lang=x>{head}</HEAD ><BODY>{body}</BODY></HTML>',
);
injects(
  'a doctype and a body but no head',
  '<!doctype html>«<head>»{head}«</head>»\n<body><header>a</header>{body}</body>',
);
injects(
  'an html tag but no head',
  '<!doctype html>\n<html lang="a>b">«<head>»{head}«</head>»<body>{body}</body></html>',
);
injects('a head with no end tag', '<!doctype html><head><title>a</title>{head}\n<p>text</p>{body}');
injects('a fragment', '«<head>»{head}«</head>»<header>a</header>{body}');

for (const text of [
  'just one line',
  '@model Shop.Cart\n<p>@Model.Total</p>@RenderSection("x", false)',
  '<?php if ($a > 1): ?><b><?= $a ?></b><?php endif ?>\n',
  '{% extends "base.html" %}{% block a %}{{ b|safe }}{% endblock %}',
  '<div th:text="${a.b}" th:if="${c} > 1">x</div>',
]) {
  conformance(`inject: false gives exactly ${JSON.stringify(text)}`, {
    files: { 'page.html': text },
    html: { template: 'page.html', inject: false },
    check: (site) => expect(site.read('index.html')).toBe(text),
  });
}

conformance('a file that two entries share comes once, at its first position', {
  files: {
    'src/a.js': 'import { n } from "./shared.js"; console.log("a", n);',
    'src/b.js': 'import { n } from "./shared.js"; console.log("b", n);',
    'src/shared.js': 'export const n = Math.random();',
  },
  entries: { a: './src/a.js', b: './src/b.js' },
  config: { webpacks: ({ optimization }) => Object.assign(optimization, { runtimeChunk: 'single' }) },
  check(site) {
    const page = site.page();
    const preloads = page.all('link', { rel: 'modulepreload' }).map(({ attributes }) => page.fileAt(attributes.href));
    const shared =
      { webpack: /^runtime\.js/, rspack: /^runtime\.js/, esbuild: /^chunk-/ }[site.bundler] ?? /^shared\.js/;
    expect([...preloads, ...page.scriptFiles]).toEqual([expect.stringMatching(shared), 'a.js', 'b.js']);
  },
});

conformance('src/index.ejs keeps its own viewport, however that is written', {
  files: { 'src/index.ejs': '<head><META content="width=500" name=viewport></head>' },
  check: (site) =>
    expect(
      site
        .page()
        .all('meta')
        .map(({ attributes }) => attributes.content),
    ).toEqual(['width=500']),
});

conformance('a viewport in a comment does not count', {
  files: { 'src/index.ejs': '<head><!-- <meta name="viewport" content="x"> --></head>' },
  check: (site) => expect(site.page().all('meta', { name: 'viewport' })).toHaveLength(1),
});

conformance('a charset from meta comes first in the head', {
  html: {
    templateContent: '<html><head><title>é</title></head></html>',
    meta: { a: 'b', charset: { charset: 'utf-8' } },
  },
  check: (site) =>
    expect(site.read('index.html')).toContain('<head><meta charset="utf-8"><title>é</title><meta name="a"'),
});

conformance('a declared charset agrees with the bytes', {
  html: {
    inject: false,
    pages: [
      { filename: 'a.html', templateContent: '<meta charset="iso-8859-1">é' },
      {
        filename: 'b.html',
        templateContent: '<meta http-equiv="Content-Type" content="text/html; charset=Shift_JIS">é',
      },
      { filename: 'c.html', templateContent: '<meta charset="iso-8859-1">ascii' },
    ],
  },
  check: (site) =>
    expect(site.pages.map((name) => site.read(name))).toEqual([
      '<meta charset="utf-8">é',
      '<meta http-equiv="Content-Type" content="text/html; charset=utf-8">é',
      '<meta charset="iso-8859-1">ascii',
    ]),
});

const awkward = `say "hi" <b> 'x' $& $' $1 $$`;

for (const mode of ['development', 'production'] as const) {
  conformance(`quotes, brackets and dollar signs parse back in ${mode}`, {
    mode,
    html: {
      title: awkward,
      meta: { note: awkward },
      plugins: [
        {
          name: 'mark',
          alterAssetTagGroups({ headTags, bodyTags }) {
            headTags.at(-1).attributes['data-note'] = awkward;
            bodyTags.push({
              tagName: 'script',
              innerHTML: `note(${JSON.stringify(`${awkward}</script><!--<script>`)})`,
            });
          },
        },
      ],
    },
    check(site) {
      const page = site.page();
      const [loader, inline] = page.all('script');
      expect([
        page.title,
        page.all('meta', { name: 'note' })[0].attributes.content,
        loader.attributes['data-note'],
      ]).toEqual(Array(3).fill(awkward));
      expect(new Function('note', `return ${inline.text}`)(String)).toBe(`${awkward}</script><!--<script>`);
    },
  });
}

conformance('a lazy chunk gets no tag', {
  files: { 'src/main.js': 'import("./lazy.js").then(console.log);', 'src/lazy.js': 'export default "only-later";' },
  check(site) {
    expect(site.files.filter((name) => site.read(name).includes('only-later'))).toHaveLength(1);
    expect(site.page().scriptFiles).toEqual(['main.js']);
    expect(site.page().all('link')).toEqual([]);
  },
});

conformance('stylesheets follow import order when one lands in a shared chunk', {
  files: {
    'src/a.js': 'import "./lib.css"; import "./app.css"; console.log("a");',
    'src/b.js': 'import "./lib.css"; console.log("b");',
    'src/lib.css': '.lib { color: red }',
    'src/app.css': '.app { color: blue }',
  },
  entries: { a: './src/a.js', b: './src/b.js' },
  config: {
    webpacks: ({ optimization }) => Object.assign(optimization, { splitChunks: { chunks: 'all', minSize: 0 } }),
  },
  html: { chunks: ['a'] },
  check(site) {
    expect(
      site
        .page()
        .loadStyles()
        .join('')
        .match(/\.(lib|app) \{/g),
    ).toEqual(['.lib {', '.app {']);
    expect(site.page().styles).toHaveLength(/^roll|esbuild/.test(site.bundler) ? 1 : 2);
  },
});

for (const [what, text] of [
  ['comment', '<!-- open'],
  ['<script>', '<script>open'],
  ['<a>', '<a href="open>'],
]) {
  conformance(`an unclosed ${what} that would swallow the tags is an error`, {
    html: { templateContent: `<head></head>\n<body>\n${text}\n</body>`, inject: 'body' },
    fails: ['index.html', what, 'line 3', 'never closed'],
  });
}

conformance("the double quotes in a server's code reach the server", {
  html: {
    publicPath: '{{ config("cdn") }}/',
    meta: { token: '<?= token("form") ?>' },
    pages: [false, true, 'safe'].map((minify) => ({ filename: `${minify}.html`, minify })),
  },
  check(site) {
    expect(site.pages).toHaveLength(3);
    for (const name of site.pages) {
      const served = site.read(name).replace('{{ config("cdn") }}', '/cdn').replace('<?= token("form") ?>', 'abc');
      expect(served).toMatch(/src=(["'])\/cdn\/main\.js\1/);
      expect(served).toMatch(/content=(["'])abc\1/);
    }
  },
});

conformance("the base comes before the template's own URLs, and an import map before every module", {
  files: { 'src/main.js': 'import("./lazy.js")', 'src/lazy.js': 'console.log(1)' },
  html: {
    sources: false,
    base: '/app/',
    scriptLoading: 'module',
    templateContent:
      '<head><meta charset="utf-8"><title>T</title><script src="own.js"></script></head>' +
      `<body><script type='importmap'>{}</script></body>`,
    pages: [{}, { filename: 'hints.html', inject: 'body', plugins: [preload()] }],
  },
  check(site) {
    for (const name of ['index.html', 'hints.html']) {
      const { html, elements } = site.page(name);
      expect(html).toContain('<title>T</title><base href="/app/"><script src="own.js">');
      const kinds = elements.map(({ attributes }) => attributes.type ?? attributes.rel ?? '');
      expect(kinds.filter((kind) => /importmap|module/.test(kind)).join()).toMatch(/^importmap(?:,module\w*)+$/);
    }
  },
});
