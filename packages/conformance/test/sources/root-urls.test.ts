/** A path that starts with `/` is one from the project root, wherever a page's code has it. */
import { expect } from 'vitest';
import { page, svg } from '../../src/plugin-cases.ts';
import { sources } from '../../src/sources-case.ts';
import { expectValues, styleOf } from './set-ups.ts';

const widthBehind = (selector: string) =>
  `new Promise((done) => Object.assign(new Image(), { src: ${styleOf(selector, 'backgroundImage')}.slice(5, -2), onload() { done(this.width) } }))`;

sources(
  'a style, a stylesheet and an inline module find files from the root',
  page(
    `<link rel="stylesheet" href="a.css"><style>p { background: url(/img/b.svg) }</style>
    <script type="module">import '/src/ran.js';</script>`,
    `<div></div><p></p><script>onload = async () => { self.widths = [await ${widthBehind('div')}, await ${widthBehind('p')}] }</script>`,
  ),
  {
    on: ['webpack', 'rspack'],
    needs: 'URLs in extracted CSS',
    browser: true,
    files: {
      'a.css': 'div { background: url(/img/a.svg) }',
      'img/a.svg': svg(1),
      'img/b.svg': svg(2),
      'src/ran.js': 'self.ran = true;',
    },
    check: (site) => expectValues(site, { 'self.widths': [1, 2], 'self.ran': true }),
  },
);

// Rspack's own CSS extraction fails in such a folder.
sources('a style is compiled in a project whose folder has a # in its name', page(), {
  on: ['webpack'],
  files: { 'c#/index.html': page('<style>p { top: 3px }</style>', '<p></p>'), 'c#/src/main.js': '' },
  config: { webpacks: (config, project) => Object.assign(config, { context: project.path('c#') }) },
  check: (site) => expect(site.page().all('style')[0].text).toContain('3px'),
});
