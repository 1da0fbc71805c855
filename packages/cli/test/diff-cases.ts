/** Pairs of pages. Each lives in a folder of its own, beside the files that it names. */
import { createHash } from 'node:crypto';
import type { Files } from './command.ts';

type Side = string | Buffer | [page: string, files: Files];
export type Pair = [before: Side, after: Side];

const sha = (text: string, algorithm = 'sha384') =>
  `${algorithm}-${createHash(algorithm).update(text).digest('base64')}`;
const script = (file: string, url = file): Side => [`<script src="${url}"></script>`, { [file]: `// ${file}` }];
const image = (file: string, content: string): Side => [`<img src="${file}">`, { [file]: content }];
const js = (code: string) => `<script>${code}</script>`;
const signed = (file: string, content: string, digest = sha(content)): Side => [
  `<script src="${file}" integrity="${digest}"></script>`,
  { [file]: content },
];
const policy = (code: string, allowed = code) =>
  `<meta http-equiv="Content-Security-Policy" content="script-src '${sha(allowed, 'sha256')}'">${js(code)}`;
const runtime = (hash: string): Side => [
  js(`u=e=>"js/"+e+"."+{12:"${hash}"}[e]+".chunk.js";s={12:"${sha(hash)}"};import("./lazy.${hash}.js")`),
  { [`js/12.${hash}.chunk.js`]: hash, [`lazy.${hash}.js`]: '' },
];
const pictures = (hash: string): Side => [
  `<img srcset="a,b.${hash}.png 1x,c.${hash}.png   2x" data-src="c.${hash}.png" style="background: url(c.${hash}.png)">
   <noscript><img src="c.${hash}.png"></noscript><style>@import "s.${hash}.css";</style>`,
  { [`a,b.${hash}.png`]: 'a', [`c.${hash}.png`]: 'c', [`s.${hash}.css`]: hash },
];
const twins = { 'index-Bx3a9ZkQ.js': 'one', 'index-C7pQ2mXe.js': 'two' };
const latin1 = (text: string) => Buffer.from(text, 'latin1');

export const SAME: Record<string, Pair> = {
  'quotes, case and order of attributes': ['<A HREF=#x class="a  b" >x</A>', `<a class='b a' href="#x">x</a>`],
  entities: ['<p title="&quot;">&copy; &#x41;', `<p title='"'>© A`],
  'optional tags': [
    '<title>a</title><ul><li>a<li>b</ul>',
    '<html><head><title> a\n</title></head><body><ul><li>a</li><li>b</li></ul>',
  ],
  'space beside blocks': ['<div>\n <p> a\n  b </p>\n c <br> d\n</div>\n', '<div><p>a b</p>c<br>d</div>'],
  'space on either side of an inline tag': ['<b>a </b>b <script></script> c', '<b>a</b> b<script></script> c'],
  'space inside a button or a drawing': [
    '<button> a </button><svg> <g> <path/> </g> </svg>',
    '<button>a</button><svg><g><path/></g></svg>',
  ],
  'the first line break of a pre, and CRLF': ['<pre>\na\r\nb</pre>', '<pre>a\nb</pre>'],
  comments: ['a<!-- a note -->b<!--note-->', 'ab'],
  defaults: [
    '<script type="text/javascript" defer="defer" crossorigin="anonymous"></script>',
    '<script defer crossorigin></script>',
  ],
  'viewport and charset': [
    '<meta charset="UTF-8"><meta name=viewport content="a=1, b=2">',
    '<meta charset=utf-8><meta name=viewport content="a=1,b=2">',
  ],
  'layout of CSS': [
    '<style>\na > b { color: red; /* c */ }\n</style><p style="top: 0;">',
    '<style>a>b{color:red}</style><p style="top:0">',
  ],
  'layout of a script': [js("\n// it's a note\nif (a) {\n  b('c', /'/);\n}\n"), js(`if(a){b("c",/'/);}`)],
  'layout of JSON': ['<script type="importmap">{ "a": 1 }</script>', '<script type="importmap">{"a":1}</script>'],
  'hashes of webpack': [script('main.0123456789abcdef0123.js'), script('main.fedcba9876543210fedc.js')],
  'hashes in the middle': [script('2.1a2b3c4d.chunk.js'), script('2.5e6f7a8b.chunk.js')],
  'hashes in front': [script('1a2b3c4d.main.js'), script('5e6f7a8b.main.js')],
  'short hashes': [script('main_1a2b3.js'), script('main_4c5d6.js')],
  'hashes of Vite': [script('my-app-B-3a_ZkQ.js'), script('my-app--xYpQ2m_.js')],
  'long hashes of Rollup': [script('main-Bx3a9ZkQ7pLm2Xe4.js'), script('main-C7pQ-2mXeR4tY8uI.js')],
  'short hashes of Rollup': [script('main-CrKkTe.js'), script('main-l2wC5R.js')],
  'hashes of esbuild': [script('main-QWERTYUI.js'), script('main-5FHKJ2AB.js')],
  'a hash that spells a word': [script('main-Blizzard.js'), script('main-C7pQ2mXe.js')],
  'a hash of digits': [script('main.12345678.js'), script('main.5e6f7a8b.js')],
  'a hash for a name': [script('0123456789abcdef0123.js'), script('fedcba9876543210fedc.js')],
  'a hash for a folder': [script('1a2b3c4d/main.js'), script('5e6f7a8b/main.js')],
  'a hash in the query': [
    script('main.js', 'main.js?0123456789abcdef0123'),
    script('main.js', './main.js?fedcba9876543210fedc'),
  ],
  'no hash, then one': [script('main.js'), script('assets/main-C7pQ2mXe.js')],
  'from webpack to Vite': [script('static/js/main.1a2b3c4d.js'), script('assets/main-C7pQ2mXe.js')],
  'an image that loses its name': [image('0123456789abcdef0123.png', 'a'), image('assets/logo-C7pQ2mXe.png', 'a')],
  'an image that is inlined': [image('logo.png', 'abc'), '<img src="data:image/png;base64,YWJj">'],
  'a drawing that is inlined': [
    image('a.svg', '<svg a="b">\n</svg>\n'),
    `<img src="data:image/svg+xml,%3csvg%20a='b'%3e%3c/svg%3e">`,
  ],
  'hashes in inline code': [runtime('1a2b3c4d'), runtime('5e6f7a8b')],
  'hashes in srcset, styles and noscript': [pictures('1a2b3c4d'), pictures('5e6f7a8b')],
  'right integrity values': [signed('a.1a2b3c4d.js', 'a'), signed('a.5e6f7a8b.js', 'b')],
  'right digests in a policy': [policy('a( )'), policy('a()')],
  'escapes in a URL': [script('é @2x.js'), script('é @2x.js', '%C3%A9%20%402x.js')],
  'a base': [
    ['<base href="x/"><script src="a.1a2b3c4d.js"></script>', { 'x/a.1a2b3c4d.js': '' }],
    ['<base href="x/"><script src="../x/a.5e6f7a8b.js"></script>', { 'x/a.5e6f7a8b.js': '' }],
  ],
  'a byte order mark': [Buffer.from('\uFEFF<!doctype html>é', 'utf16le'), '\uFEFF<!DOCTYPE html>é'],
  'an older encoding': [latin1('<meta charset="windows-1252">\xe9\x80'), '<meta charset="windows-1252">&eacute;&euro;'],
};

/** With the kinds of difference that each must give. */
export const DIFFERENT: Record<string, [...Pair, kinds?: string[]]> = {
  text: ['<p>a', '<p>b'],
  'text that looks like a tag': ['<p>&lt;b>', '<p>&amp;lt;b>'],
  'text that looks like a hash': ['<p>main.1a2b3c4d.js', '<p>main.5e6f7a8b.js'],
  'an attribute': ['<html lang="en">', '<html lang="de">'],
  'an empty attribute': ['<img alt="">', '<img>'],
  'a quote in a value': [`<p a='1" b="2'>`, '<p a="1" b="2">'],
  nesting: ['<div><p>a</p></div>', '<div></div><p>a</p>'],
  order: [js('a') + js('b'), js('b') + js('a')],
  'head or body': [`${js('a')}<body>`, `<body>${js('a')}`],
  doctype: ['<!doctype html>a', 'a'],
  'space between words': ['<b>a</b> <b>b</b>', '<b>a</b><b>b</b>'],
  'space between controls': ['<input> <button>a</button>', '<input><button>a</button>'],
  'space that does not break': ['a&nbsp;b', 'a b'],
  'space in pre': ['<pre><b>a  b</b></pre>', '<pre><b>a b</b></pre>'],
  'space in textarea': ['<textarea>a </textarea>', '<textarea>a</textarea>'],
  'space that a style keeps': ['<p style="white-space:pre">a  b', '<p style="white-space:pre">a b'],
  'space in a value': ['<input value="a  b">', '<input value="a b">'],
  'space in a string': [js('a("b  c")'), js('a("b c")')],
  'space in a template literal': [js('a(`${b ? `c  d` : e}`)'), js('a(`${b ? `c d` : e}`)')],
  'a line break that ends a statement': [js('return\na'), js('return a')],
  'a line break that ends a comment': [js('// a\nb()'), js('// a b()')],
  'space in a selector': ['<style>a :hover{top:0}</style>', '<style>a:hover{top:0}</style>'],
  'a template': ['<template><p>a</template>', '<template><p>b</template>'],
  noscript: ['<noscript>a</noscript>', '<noscript>b</noscript>'],
  'a marker for a server': ['<div><!--app-html--></div>', '<div></div>'],
  'server code': ['<p><?php a() ?>', '<p><?php b() ?>'],
  'a wrong encoding': [latin1('<meta charset="latin1">\xe9'), '<meta charset="latin1">é'],
  'a word of eight letters': [script('main-settings.js'), script('main-checkout.js')],
  'two words': [script('app-UserList.js'), script('app-UserCard.js')],
  'a name before a hash': [script('main-settings-Bx3a9ZkQ.js'), script('main-checkout-C7pQ2mXe.js')],
  'a name before a long hash': [script('app-foo-cf-SYTRWVvl1fsHb.js'), script('app-bar-0mwp0ZHcFstk8T7M.js')],
  'a name before a short hash': [script('page-1-PP0xgm.js'), script('page-2-mHfbF0.js')],
  'a date': [script('data-20240101.js'), script('data-20240202.js')],
  'a version': [script('lib-3.6.0.js'), script('lib-3.7.0.js')],
  'a folder': [script('shop/main.1a2b3c4d.js'), script('admin/main.5e6f7a8b.js')],
  'a query': [script('a.js', 'a.js?lang=en'), script('a.js', 'a.js?lang=de')],
  'another file of the same name': [
    ['<script src="index-Bx3a9ZkQ.js"></script>', twins],
    ['<script src="index-C7pQ2mXe.js"></script>', twins],
  ],
  'a remote hash': [
    '<script src="https://example.test/x.1a2b3c4d.js"></script>',
    '<script src="https://example.test/x.5e6f7a8b.js"></script>',
  ],
  'a key in a script': [js('key="9f8e7d6c"'), js('key="6c7d8e9f"')],
  'a size in srcset': [
    ['<img srcset="a.png 1x">', { 'a.png': '' }],
    ['<img srcset="a.png 2x">', { 'a.png': '' }],
  ],
  'a stale digest in a policy': [policy('a()'), policy('a()', 'a( )')],
  'another image with no name': [image('0123456789abcdef0123.png', 'a'), image('fedcba9876543210fedc.png', 'b')],
  'another image of the same name': [image('a.1a2b3c4d.png', 'a'), image('a.5e6f7a8b.png', 'b'), ['content']],
  'a file that is gone': [script('a.1a2b3c4d.js'), '<script src="a.5e6f7a8b.js"></script>', ['broken']],
  'a file that is back': ['<script src="a.js"></script>', script('a.js'), ['mended']],
  'a file that is gone from srcset': [
    ['<img srcset="a.png 2x">', { 'a.png': '' }],
    '<img srcset="a.png 2x">',
    ['broken'],
  ],
  'a file that is gone from a style': [
    ['<style>a{b:url("a.png")}</style>', { 'a.png': '' }],
    '<style>a{b:url(a.png)}</style>',
    ['broken'],
  ],
  'a file that is gone from a script': [
    [js('import("./gone.js")'), { 'gone.js': '' }],
    js('import("./gone.js")'),
    ['broken'],
  ],
  'a base that leads away': [
    script('a.js'),
    ['<base href="x/"><script src="a.js"></script>', { 'a.js': '' }],
    ['broken', 'changed'],
  ],
  'a wrong integrity value': [signed('a.js', 'a'), signed('a.js', 'b', sha('a')), ['broken']],
};
