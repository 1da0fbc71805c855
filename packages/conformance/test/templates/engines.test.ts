import { expect } from 'vitest';
import { conformance } from '../../src/conformance.ts';

const LOGO = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const TITLE = 'Tom & <Jerry>';

/** The same site in each language: a layout, a partial in another folder with an image, escaping and the tags. */
const SITES = {
  lodash: {
    template: 'src/page.html',
    files: {
      'src/page.html': `<%= include('./layout', { body: include('./parts/nav.html', { label: 'Home' }) }) %>`,
      'src/layout.html': '<title><%- page.title %></title><%= page.tags.headTags %><body><%= body %>',
      'src/parts/nav.html': `<img alt="<%- label %>" src="<%= require('./logo.svg') %>">`,
    },
  },
  eta: {
    template: 'src/page.eta',
    files: {
      'src/page.eta': `<% layout('./layout') %><% block('tags', () => { %><%~ it.page.tags.headTags %><% }) %>
<% if (!it.page) { %><% } %><% else { %><%~ include('./parts/nav', { label: 'Home' }) %><% } %>`,
      'src/layout.eta': `<title><%= it.page.title %></title><%~ block('tags') %><body><%~ it.body %>`,
      'src/parts/nav.eta': `<img alt="<%= it.label %>" src="<%= require('./logo.svg') %>">`,
    },
  },
  ejs: {
    template: 'src/page.ejs',
    engine: 'ejs',
    files: {
      'src/page.ejs': `<%# a comment -%>\n<%- include('layout', { body: include('parts/nav', { label: 'Home' }) }); %>`,
      'src/layout.ejs': '<title><%= page.title %></title><%- page.tags.headTags %><body><%- body %>',
      'src/parts/nav.ejs': `<img alt="<%= label %>" src="<%= require('./logo.svg') %>">`,
    },
  },
  pug: {
    template: 'src/page.pug',
    files: {
      'src/page.pug': `extends layout\nblock content\n  include parts/nav\n  +nav('Home')`,
      'src/layout.pug': 'title= page.title\n!= page.tags.headTags\nbody\n  block content',
      'src/parts/nav.pug': `mixin nav(label)\n  img(alt=label src=require('./logo.svg'))`,
    },
  },
  handlebars: {
    template: 'src/page.hbs',
    files: {
      'src/page.hbs': `{{#> layout}}{{#*inline "tags"}}{{{page.tags.headTags}}}{{/inline}}
{{#if nothing}}{{else if page}}{{> parts/nav label="emoH"}}{{/if}}{{#> absent}}{{/absent}}{{/layout}}`,
      'src/layout.hbs': '<title>{{page.title}}</title>{{> tags}}<body>{{> @partial-block}}',
      'src/parts/nav.hbs': '<img alt="{{reverse label}}" src="{{require "./logo.svg"}}">',
      'src/parts/reverse.js': 'export default (text) => [...text].reverse().join("");',
    },
  },
  nunjucks: {
    template: 'src/page.njk',
    files: {
      'src/page.njk': `{% extends "layout.njk" %}{% block tags %}{{ super() }}{% endblock %}
{% block content %}{% include "absent.njk" ignore missing %}{% include "./parts/list.njk" %}{% endblock %}`,
      'src/layout.njk': `<title>{{ page.title }}</title>{% block tags %}{{ page.tags.headTags | safe }}{% endblock %}
<body>{% block content %}{% endblock %}`,
      'src/parts/list.njk': '{% from "parts/nav.njk" import nav %}{% for x in ["Home"] %}{{ nav(x) }}{% endfor %}',
      'src/parts/nav.njk': `{% macro nav(label) %}<img alt="{{ label }}" src="{{ require('./logo.svg') }}">{% endmacro %}`,
    },
  },
  blueimp: {
    template: 'src/page.html',
    engine: 'blueimp',
    files: {
      'src/page.html': `<title>{%= o.page.title %}</title>{%# o.page.tags.headTags %}
<body class='a\\b'>{% include('./parts/nav.html', { label: 'Home' }); %}`,
      'src/parts/nav.html': `<img alt="{%= o.label %}" src="{%= require('./logo.svg') %}">`,
    },
  },
  'a CommonJS module': {
    template: 'src/page.cjs',
    files: {
      'src/page.cjs': `const layout = require('./layout.html');
module.exports = () => layout({ body: require('./parts/nav')(require('./label.json').label) });`,
      'src/label.json': '{ "label": "Home" }',
      'src/layout.html': '<title><%- page.title %></title><%= page.tags.headTags %><body><%= body %>',
      'src/parts/nav.js': 'module.exports = (label) => `<img alt="${label}" src="${require("./logo.svg")}">`;',
    },
  },
  'an async ES module': {
    template: 'src/page.mjs',
    files: {
      'src/page.mjs': `import { basename } from 'node:path';
import { nav } from './parts/nav.ts';
const { default: layout } = await import('./layout.pug');
export default async (data) => layout({ ...data, body: nav(basename('/a/Home')) });`,
      'src/layout.pug': 'title= page.title\n!= page.tags.headTags\nbody!= body',
      'src/parts/nav.ts':
        'import logo from "./logo.svg";\nexport const nav = (label: string) => `<img alt="${label}" src="${logo}">`;',
    },
  },
  JSX: {
    template: 'src/page.jsx',
    files: {
      'src/page.jsx': `import { renderToStaticMarkup } from 'react-dom/server';
import logo from './parts/logo.svg';
export default ({ page }) =>
  renderToStaticMarkup(<title>{page.title}</title>) + page.tags.headTags + renderToStaticMarkup(<img alt="Home" src={logo} />);`,
    },
  },
};

for (const [name, { files, ...options }] of Object.entries(SITES)) {
  conformance(`${name}: layouts, partials, images and tags work on pages in two folders`, {
    needs: name === 'an async ES module' ? 'top-level await' : undefined,
    files: { ...files, 'src/parts/logo.svg': LOGO },
    html: { ...options, title: TITLE, inject: false, publicPath: 'auto', pages: [{}, { filename: 'a/b/index.html' }] },
    check(site) {
      for (const page of [site.page(), site.page('a/b/index.html')]) {
        expect(page.title).toBe(TITLE);
        expect(page.scriptFiles).toEqual(['main.js']);
        expect(page.load(page.all('img', { alt: 'Home' })[0].attributes.src)).toBe(LOGO);
      }
      expect(site.files).toHaveLength(4);
      expect(site.warnings).toEqual([]);
    },
  });
}

/** The text of a template's page, with nothing added. */
function renders(name: string, files, html, expected: string) {
  conformance(name, {
    files,
    html: { template: Object.keys(files)[0], inject: false, ...html },
    check: (site) => expect(site.read('index.html')).toBe(expected),
  });
}

const literal = '<script>const x = 1; console.log(`${x} ${page.title}`)</script>';
renders('a template literal in an inline script is untouched', { 'a.html': `${literal}<%= 1 %>` }, {}, `${literal}1`);

renders(
  'a parameter that holds template tags comes out as given',
  { 'a.html': `<%= text %>|<%= include('./b.html') %>`, 'b.html': '<%= text %>' },
  { templateParameters: { text: '<% x %> $& <%= y %>' } },
  '<% x %> $& <%= y %>|<% x %> $& <%= y %>',
);

renders(
  'require gives JSON, modules, packages and partials',
  {
    'a.html': `<%= require('./d.json').n %> <%= require('./m').twice(2) %> <%= require('./e.mjs').default %> <%= require('lodash/sum')([1, 2]) %> <%= require('./p.html') %> <%= require('./p.html')({ who: 'you' }) %> <%= _.kebabCase('A b') %>`,
    'd.json': '{ "n": 1 }',
    'm/index.js': 'exports.twice = (n) => n * require("./two.js").two;',
    'm/two.js': 'require("./index.js"); exports.two = 2;',
    'e.mjs': 'export default "import.meta " + typeof import.meta.url;',
    'p.html': 'hi <%= who %>',
  },
  { templateParameters: { who: 'me' } },
  '1 4 import.meta string 3 hi me hi you a-b',
);

renders(
  'include takes any file as text, and a partial in the language of its extension',
  { 'a.html': `<%= include('./i.js') %><%= include('/b.pug', { n: 2 }) %>`, 'i.js': 'go();', 'b.pug': 'p= n' },
  {},
  'go();<p>2</p>',
);

renders(
  'Pug finds ~package files',
  { 'src/a.pug': 'include ~@ui/kit/button', 'node_modules/@ui/kit/button.pug': 'button Go' },
  {},
  '<button>Go</button>',
);

const later = { templateParameters: async () => ({ load: async () => 'late' }) };
renders(
  'Eta awaits, with async parameters',
  { 'a.eta': `<%~ await includeAsync('./b') %>`, 'b.eta': '<%= await it.load() %>' },
  later,
  'late',
);
renders(
  'EJS awaits, with async parameters',
  { 'a.ejs': `<%- await include('b') %>`, 'b.ejs': '<%= await load() %>' },
  { ...later, engine: 'ejs' },
  'late',
);

conformance('an async partial that is not awaited is an error, not "[object Promise]"', {
  files: { 'a.html': `\n<%= include('./b.eta') %>`, 'b.eta': '<%= await 1 %>' },
  html: { template: 'a.html' },
  fails: 'a.html:2: b.eta is async',
});

renders(
  'a custom engine compiles, and may be async and include',
  { 'a.txt': 'a [b.txt]', 'b.txt': 'b' },
  {
    title: 'T',
    engine: async (source, context) => async (data) => {
      const [own, partial] = source.split(/[[\]]/);
      return own.toUpperCase() + (partial ? await context.include(partial) : data.page.title);
    },
  },
  'A BT',
);

renders(
  'templateContent takes an engine',
  {},
  { templateContent: 'p= page.title', engine: 'pug', title: 'T' },
  '<p>T</p>',
);

conformance('blueimp has the variables of html-webpack-plugin 1', {
  files: {
    'a.html': '<script src="{%= o.htmlWebpackPlugin.assets.main %}"></script><title>{%= o.webpack.hash %}</title>',
  },
  html: { template: 'a.html', engine: 'blueimp', inject: false },
  check(site) {
    expect(site.page().scriptFiles).toEqual(['main.js']);
    expect(site.page().title).toMatch(/^[\w-]{8,}$/);
  },
});

conformance('blueimp makes no stats for a template that does not read them', {
  on: ['webpack', 'rspack'],
  files: { 'a.html': `{% include('./b.html'); %}`, 'b.html': '{%= o.n %}' },
  html: {
    template: 'a.html',
    engine: 'blueimp',
    inject: false,
    templateParameters: { n: 1, compilation: { getStats: () => expect.unreachable() } },
  },
  check: (site) => expect(site.read('index.html')).toBe('1'),
});

conformance('what a template assigns without declaring does not reach the next page', {
  files: { 'a.html': `<%= typeof leaked %><% leaked = 1; for (leakedKey in { a: 1 }) {} %>` },
  html: { template: 'a.html', inject: false, pages: [{}, { filename: 'b.html' }] },
  check(site) {
    expect(site.read('b.html')).toBe('undefined');
    expect('leakedKey' in globalThis).toBe(false);
  },
});

conformance('templateContent keeps the tags of a server', {
  html: { templateContent: '<%= user.name %>', inject: false },
  check: (site) => expect(site.read('index.html')).toBe('<%= user.name %>'),
});

for (const template of [
  'pug!src/a.pug',
  '!!pug-loader?doctype=html!./src/a.pug',
  'handlebars-loader!src/a.tpl',
  'nunjucks-loader!src/a.tpl',
]) {
  renders(
    `the request ${template} works with or without loaders`,
    { 'src/a.pug': 'p= page.title', 'src/a.tpl': '<p>{{page.title}}</p>' },
    { template, title: 'T' },
    '<p>T</p>',
  );
}

conformance('a request for any other loader says what to do', {
  on: ['rollup', 'vite'],
  files: { 'a.html': '' },
  html: { template: '!!html-loader!a.html' },
  fails: ['"html-loader"', 'engine option', 'sources: true'],
});
