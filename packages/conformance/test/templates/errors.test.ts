import { truncateSync } from 'node:fs';
import { expect } from 'vitest';
import { conformance } from '../../src/conformance.ts';

/** For each language: how a page includes `part`, and lines that fail to parse and to run. */
const LANGUAGES = {
  html: { include: `<%= include('./part.html') %>`, syntax: '<%= 1 + * 2 %>', runtime: '<%= page.no.such %>' },
  htm: { include: `<%= require('./part.htm')() %>`, syntax: '<%= 1 + * 2 %>', runtime: '<%= page.no.such %>' },
  eta: { include: `<%~ include('./part') %>`, syntax: '<%= 1 + * 2 %>', runtime: '<%= it.no.such %>' },
  ejs: { engine: 'ejs', include: `<%- include('part') %>`, syntax: '<%= 1 + * 2 %>', runtime: '<%= page.no.such %>' },
  pug: { include: 'include part', syntax: '- const = 2', runtime: 'p= page.no.such' },
  hbs: { include: '{{> part}}', syntax: '{{page title=}}', runtime: '{{nosuch 1}}' },
  njk: { include: '{% include "./part.njk" %}', syntax: '{{ 1 + * 2 }}', runtime: '{{ 1 | nosuch }}' },
  tmpl: {
    engine: 'blueimp',
    include: `{% include('./part.tmpl'); %}`,
    syntax: '{%= 1 + * 2 %}',
    runtime: '{%= o.no.such %}',
  },
};

const third = (line: string) => `p one\np two\n${line}\np four\n`;

for (const [extension, { engine, include, syntax, runtime }] of Object.entries(LANGUAGES)) {
  const page = (name: string) => ({ filename: `${name}.html`, template: `${name}/page.${extension}` });
  const inPartial = (name: string, line: string) => ({
    [`${name}/page.${extension}`]: `p\n${include}\np`,
    [`${name}/part.${extension}`]: third(line),
  });
  const at = (name: string, file: string, line: string) =>
    new RegExp(`${name}\\.html: ${name}/${file}\\.${extension}:3: [^]*?> 3 \\| ${line.replace(/[^\w ]/g, '\\$&')}`);

  conformance(`.${extension}: errors give the file, the line and a code frame`, {
    files: {
      [`a/page.${extension}`]: third(syntax),
      [`b/page.${extension}`]: third(runtime),
      ...inPartial('c', syntax),
      ...inPartial('d', runtime),
      [`e/page.${extension}`]: `p\n${include}\n${runtime}`,
      [`e/part.${extension}`]: 'p',
      ...inPartial('f', include.replace('part', 'page')),
    },
    html: { engine, pages: [...'abcdef'].map(page) },
    fails: [
      at('a', 'page', syntax),
      at('b', 'page', runtime),
      at('c', 'part', syntax),
      at('d', 'part', runtime),
      at('e', 'page', runtime),
      new RegExp(`cycle: f/page.${extension} -> f/part.${extension} -> f/page.${extension}`),
    ],
  });

  conformance(`.${extension}: a missing partial is an error at the line that names it`, {
    files: { [`a/page.${extension}`]: third(include) },
    html: { engine, ...page('a') },
    fails: [`a/page.${extension}:3: `, `part.${extension}`],
  });
}

function failures(name: string, cases: Array<[files: Record<string, string>, message: string | RegExp]>) {
  conformance(name, {
    files: Object.assign({}, ...cases.map(([files]) => files)),
    html: { pages: cases.map(([files], index) => ({ filename: `${index}.html`, template: Object.keys(files)[0] })) },
    fails: cases.map(([, message]) => message),
  });
}

failures('the line is right inside a block, and for a brace without its partner', [
  [{ 'a.html': '<p>\n<%\nconst a = 1; // one\na.b.c;\n%>' }, 'a.html:4: Cannot read'],
  [{ 'b.html': `<%= require('./d.json') %>\n<%\nconst a = 1;\na.b.c;\n%>`, 'd.json': '1' }, 'b.html:4: Cannot read'],
  [{ 'c.html': '\n<% throw "plain text" %>' }, 'c.html:2: plain text'],
  [{ 'd.html': '\n<% if (page) { %>\n"{" <% if (1) { %><% } %>\n\n<%= 1 %>' }, 'd.html:2: '],
  [{ 'e.html': '<%= 1 %>\n<% } %>\n<%= 2 %>' }, 'e.html:2: '],
  [{ 'k.html': '\n<%}=%>' }, 'k.html:2: '],
  [{ 'l.html': '\n<%=1)=%>' }, 'l.html:2: '],
  [{ 'f.eta': '\n<% if (it) { %>\n\n<%= 1 %>' }, 'f.eta:2: '],
  [{ 'g.eta': '\n<%= it.a\n' }, 'g.eta:2: unclosed tag'],
  [{ 'h.eta': `\n<% layout('./none') %>\n<%= 1 %>` }, 'h.eta:2: there is no file at'],
  [{ 'i.pug': 'p\np(a=\np' }, /i\.pug:\d: /],
  [{ 'j.hbs': '\n{{#if a}}\n{{/each}}' }, 'j.hbs:2: '],
]);

failures('a module that throws gives its own file and line', [
  [{ 'a.js': '\nmodule.exports = (data) => {\n  return data.no.such;\n};' }, /a\.js:3: Cannot read.*> 3 \|/s],
  [
    {
      'b.mjs': 'import { f } from "./lib.mjs";\nexport default async () => f();',
      'lib.mjs': 'import "os";\n\nexport function f() {\n  throw new Error("from lib");\n}',
    },
    'lib.mjs:4: from lib',
  ],
  [{ 'c.js': 'module.exports = 5;' }, "c.js: it exports 5. Export the page's text"],
  [{ 'd.js': 'module.exports = () => undefined;' }, 'returned undefined. It must return a string'],
]);

failures('a module with a syntax error gives its line', [
  [{ 'a.mjs': 'import "./b.mjs";\nexport default "";', 'b.mjs': '\n\nexport const = 1;' }, /b\.mjs:3: /],
]);

failures('a file that require cannot find is an error at its line', [
  [{ 'a.html': `\n\n<img src="<%= require('./none.png') %>">` }, /a\.html:3: .*none\.png/],
]);

conformance('a missing template gives the path that was tried', {
  files: { 'wow!/other.html': '' },
  html: {
    pages: [
      { template: 'src/none.html' },
      { filename: 'b.html', template: '!!pug-loader!src/none.pug' },
      { filename: 'c.html', template: 'wow!/none.html' },
    ],
  },
  fails: 'was not found',
  check(site) {
    for (const name of ['src/none.html', 'src/none.pug', 'wow!/none.html'])
      expect(site.errors.join()).toContain(`not found at ${site.project.path(name)}.`);
  },
});

conformance('a template may include itself, so long as it stops', {
  files: {
    'a.html': `<%= n %><%= n ? include('./a.html', { n: n - 1 }) : '' %>`,
  },
  html: { template: 'a.html', inject: false, templateParameters: { n: 100 } },
  check: (site) => expect(site.read('index.html')).toMatch(/^1009998.*210$/),
});

conformance('includes that are nested more than 100 deep are refused', {
  files: Object.fromEntries(Array.from({ length: 102 }, (_, n) => [`${n}.html`, `<%= include('./${n + 1}.html') %>`])),
  html: { template: '0.html' },
  fails: 'nested more than 100 deep',
});

conformance('a cycle of async partials ends', {
  files: { 'a.eta': `<% await 1 %><%~ await includeAsync('./a') %>` },
  html: { template: 'a.eta' },
  fails: 'cycle: a.eta -> a.eta',
});

conformance('a template over 64 MB is refused', {
  files: { 'a.html': '' },
  html(project) {
    truncateSync(project.path('a.html'), 64 * 2 ** 20 + 1);
    return { template: 'a.html' };
  },
  fails: 'a.html is over the limit of 64 MB',
});

conformance('an engine that does not compile is told how to', {
  files: { 'a.html': 'text' },
  html: { template: 'a.html', engine: (source) => source },
  fails: 'the engine returned "text". It must compile',
});
