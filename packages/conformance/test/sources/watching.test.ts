/** An edit to an aliased, preprocessed or package file reaches the page. */
import { mkdirSync, symlinkSync } from 'node:fs';
import { expect } from 'vitest';
import { serving, shows } from '../../src/dev-server.ts';
import { page, svg } from '../../src/plugin-cases.ts';
import { has } from '../../src/versions.ts';
import { watching } from '../../src/watch.ts';
import { cssTools, resolving, styleOf, together } from './set-ups.ts';

const project = {
  entries: false as const,
  config: together(resolving, cssTools),
  files: {
    'src/pages/a.html': page(
      '<link rel="stylesheet" href="ui/base.css"><style lang="scss">@use "./size"; p { margin-top: size.$top }</style>',
      '<p>text</p><img src="@/logo.svg"><script type="module">import { word } from "./word.js"; document.title = word;</script>',
    ),
    'src/pages/_size.scss': '$top: 1px;',
    'src/pages/word.js': 'export const word = "one";',
    'src/logo.svg': svg(1),
    // A linked package, since watchers pass over installed ones.
    'ui/package.json': '{ "name": "ui" }',
    'ui/base.css': 'p { margin-left: 1px }',
  },
};

const html = (sources) => (files, bundler) => {
  if (!has(bundler, 'CSS tools for the text of a page')) {
    const [style, text] = /<style lang="scss">(.*)<\/style>/.exec(project.files['src/pages/a.html']);
    const imported = project.files['src/pages/a.html'].replace(style, '<style>@import "./a.scss";</style>');
    files.write({ 'src/pages/a.html': imported, 'src/pages/a.scss': text });
  }
  mkdirSync(files.path('node_modules'), { recursive: true });
  symlinkSync('../ui', files.path('node_modules/ui'), 'junction');
  return { template: 'src/pages/a.html', sources };
};

for (const sources of [true, { native: false }]) {
  const on = sources === true ? undefined : ['vite' as const];
  watching(`edits reach the page while watching, with sources: ${JSON.stringify(sources)}`, {
    ...project,
    on,
    hashed: true,
    html: html(sources),
    async run(watcher) {
      await watcher.edit({ 'src/pages/_size.scss': '$top: 22px;' }, (site) =>
        expect(site.read('index.html')).toContain('22px'),
      );
      await watcher.edit({ 'src/logo.svg': svg(2) }, (site) =>
        expect(site.page().load(site.page().all('img')[0].attributes.src)).toBe(svg(2)),
      );
      await watcher.edit({ 'ui/base.css': 'p { margin-left: 33px }' }, (site) =>
        expect(site.page().loadStyles().join()).toContain('33px'),
      );
      await watcher.edit({ 'src/pages/word.js': 'export const word = "two";' }, (site) =>
        expect(site.page().loadScripts().join()).toContain('two'),
      );
    },
  });

  serving(`and under the dev server, with sources: ${JSON.stringify(sources)}`, {
    ...project,
    on,
    browser: true,
    html: html(sources),
    async run(server) {
      const { page: tab } = await server.open();
      await shows(tab, 'document.title', 'one');
      await server.edit({ 'ui/base.css': 'p { margin-left: 33px }' }, () =>
        shows(tab, styleOf('p', 'marginLeft'), '33px'),
      );
      await server.edit({ 'src/pages/_size.scss': '$top: 22px;' }, () => shows(tab, styleOf('p', 'marginTop'), '22px'));
      await server.edit({ 'src/logo.svg': svg(2) }, () => shows(tab, 'document.images[0].naturalWidth', 2));
      await server.edit({ 'src/pages/word.js': 'export const word = "two";' }, () =>
        shows(tab, 'document.title', 'two'),
      );
    },
  });
}
