import { symlinkSync } from 'node:fs';
import { expect } from 'vitest';
import { conformance } from '../../src/conformance.ts';

const LOGO = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const WEBPACKS = ['webpack', 'rspack'] as const;

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
/** Ways to save a text, each with the charset that the page declares. */
const SAVED = {
  clean: ['utf-8', (text) => text],
  bom: ['utf-8', (text) => `\uFEFF${text}`],
  crlf: ['utf-8', (text) => text.replaceAll('\n', '\r\n')],
  utf16le: ['utf-16', (text) => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  utf16be: ['utf-8', (text) => utf16(`\uFEFF${text}`).swap16()],
  unmarked16: ['utf-8', utf16],
  legacy: ['windows-1252', (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1')],
};

/** Each way of saving the template and its partial must give the page that the clean files give. */
function savedAnyWay(name: string, extension: string, page: string, part: string, more = {}) {
  const { prefix = '', except = [], ...spec } = more;
  const ways = Object.entries(SAVED).filter(([way]) => !except.includes(way));
  conformance(`${name} may have a byte-order mark, CRLF, UTF-16 or a declared encoding`, {
    ...spec,
    files: Object.fromEntries(
      ways.flatMap(([way, [charset, save]]) => [
        [`${way}/page.${extension}`, save(page.replace('CHARSET', charset))],
        [`${way}/part.${extension}`, save(part)],
      ]),
    ),
    html: { pages: ways.map(([way]) => ({ filename: `${way}.html`, template: `${prefix}${way}/page.${extension}` })) },
    check(site) {
      expect(site.read('clean.html')).toMatch(/charset="utf-8".*Café 5 €/s);
      for (const [way] of ways) expect([way, site.read(`${way}.html`)]).toEqual([way, site.read('clean.html')]);
    },
  });
}

const HEAD = '<head>\n<meta charset="CHARSET">\n</head>\n';
const PART = '<p>\nCafé 5 €\n</p>\n';
savedAnyWay('a template and its include', 'html', `${HEAD}é<%= include('./part.html') %>`, PART);
savedAnyWay('an ASCII template and what it requires', 'html', `${HEAD}<%= require('./part.html') %>`, PART);
savedAnyWay('Pug', 'pug', 'head\n  meta(charset="CHARSET")\np é\ninclude part', 'p.\n  Café 5 €\n  more');
savedAnyWay('a template for html-loader', 'html', HEAD + PART, '', { on: WEBPACKS, prefix: '!!html-loader!' });
savedAnyWay('a template and a partial for a rule', 'hbs', `${HEAD}{{> part}}`, PART, {
  on: WEBPACKS,
  except: ['legacy'],
  config: { webpacks: (config) => config.module.rules.push({ test: /\.hbs$/, loader: 'handlebars-loader' }) },
});

conformance('upper-case tags and unquoted attributes declare a charset too', {
  files: { 'a.html': Buffer.from('<HEAD><META CHARSET=ISO-8859-1></HEAD><TITLE>Café</TITLE>', 'latin1') },
  html: { template: 'a.html' },
  check(site) {
    expect(site.page().title).toBe('Café');
    expect(site.page().all('meta', { charset: 'utf-8' })).toHaveLength(1);
    expect(site.page().all('script')[0].parent).toBe('head');
  },
});

const undeclared = Buffer.from('<p>\nCafé</p>', 'latin1');
conformance('bytes that are not UTF-8, and are not declared, get a message that says so', {
  files: {
    'a.html': undeclared,
    'b.html': `<%= require('./part.html') %>`,
    'part.html': undeclared,
    'c.html': Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]),
  },
  html: { pages: ['a', 'b', 'c'].map((name) => ({ template: `${name}.html`, filename: `${name}.html` })) },
  fails: ['a.html:2: the file is not UTF-8', 'part.html:2: the file is not UTF-8', /c\.html: .*"utf-32"/],
});

conformance('undeclared bytes get that message before a loader sees them', {
  on: [...WEBPACKS],
  files: { 'a.html': undeclared },
  html: { template: '!!raw-loader!a.html' },
  fails: 'a.html:2: the file is not UTF-8',
});

const FOLDERS = ['wow!', 'a!b', 'c#', 'my site', 'été', '100%', '(x) [y]', "it's $&"];
const inFolders = (files: Record<string, string>) =>
  Object.fromEntries(
    FOLDERS.flatMap((folder) => Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text])),
  );
const showsLogo = (site) => {
  expect(site.pages.length).toBeGreaterThan(1);
  for (const page of site.pages.map((name) => site.page(name)))
    expect(page.load(page.all('img')[0].attributes.src)).toBe(LOGO);
};
const pagesOf = (templates: string[]) => ({
  pages: templates.map((template, index) => ({ template, filename: `${index}.html` })),
});

conformance('a template, its partials and its images may be in a folder with any name', {
  files: inFolders({
    'includes!#.html': `<%= include('./part é.html') %>`,
    'requires.html': `<%= require('./part é.html') %>`,
    'requires!.html': `<%= require('./part é.html') %>`,
    'part é.html': `<img src="<%= require('./my #1.svg') %>">`,
    'my #1.svg': LOGO,
  }),
  html: pagesOf(
    FOLDERS.flatMap((folder) => ['includes!#', 'requires', 'requires!'].map((name) => `${folder}/${name}.html`)),
  ),
  check: showsLogo,
});

conformance('so may a template with loaders', {
  on: [...WEBPACKS],
  files: inFolders({ 'a.html': '<img src="./logo.svg">', 'b.htm': '<img src="./logo.svg">', 'logo.svg': LOGO }),
  html: pagesOf(FOLDERS.flatMap((folder) => [`html-loader!${folder}/a.html`, `${folder}/b.htm`])),
  config: { webpacks: (config) => config.module.rules.push({ test: /\.htm$/, loader: 'html-loader' }) },
  check: showsLogo,
});

conformance('paths may have backslashes', {
  files: {
    'src/views/a.html': String.raw`<%= include('.\\parts\\c.html') %>`,
    'src/views/b.html': String.raw`<%= require('.\\parts\\c.html') %>`,
    'src/views/d.pug': String.raw`include parts\e`,
    'src/views/parts/c.html': String.raw`<img src="<%= require('..\\logo.svg') %>">`,
    'src/views/parts/e.pug': `img(src=require('../logo.svg'))`,
    'src/views/logo.svg': LOGO,
  },
  html: pagesOf(['src\\views\\a.html', '.\\src\\views\\b.html', 'src\\views\\d.pug']),
  check: showsLogo,
});

conformance('a template that is a symlink finds the files beside its target', {
  files: {
    'theme/a.html': `<%= include('./part.html') %>`,
    'theme/b.html': `<%= require('./part.html') %>`,
    'theme/part.html': `<img src="<%= require('./logo.svg') %>">`,
    'theme/logo.svg': LOGO,
  },
  html(project) {
    for (const name of ['a.html', 'b.html']) symlinkSync(project.path(`theme/${name}`), project.path(`src/${name}`));
    symlinkSync(project.path('theme'), project.path('src/linked'), 'junction');
    return pagesOf(['src/a.html', 'src/b.html', 'src/linked/a.html', 'src/linked/b.html']);
  },
  check: showsLogo,
});
