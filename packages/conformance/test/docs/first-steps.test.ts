/** What a new user does right after Getting started. */
import { expect } from 'vitest';
import { conformance } from '../../src/conformance.ts';
import { page } from '../../src/plugin-cases.ts';

conformance("a linked stylesheet's fonts and images need no loader", {
  files: {
    'index.html': page('<link rel="stylesheet" href="./src/look.css">', '<p>text</p>'),
    'src/look.css': '@font-face { font-family: a; src: url(./a.woff2) } p { background: url(./b.png) }',
    'src/a.woff2': 'font'.repeat(3000),
    'src/b.png': 'image'.repeat(3000),
  },
  entries: false,
  html: { template: 'index.html', sources: true },
  config: {
    rollup(config) {
      config.plugins = config.plugins.filter(({ name }) => name !== 'entry-css');
    },
  },
  check(site) {
    const [sheet] = site.page().styleFiles;
    const urls = [...site.read(sheet).matchAll(/url\("?([^")]+)"?\)/g)].map(([, url]) => url);
    const contents = urls.map((url) => site.read(new URL(url, `file:///${sheet}`).pathname.slice(1)));
    expect(contents).toEqual(['font'.repeat(3000), 'image'.repeat(3000)]);
  },
});

const starter = { 'index.html': page('', '<div id="root"></div><script type="module" src="/src/main.js"></script>') };

for (const [name, html, warnings] of [
  ['no options', {}, 1],
  ['an entry', { entry: './src/main.js' }, 1],
  ['a list of pages', { pages: [{ title: 'Shop' }] }, 1],
  ['index.html as the template', { template: 'index.html' }, 0],
  ['a template of its own', { templateContent: page('', 'own') }, 0],
  ['another filename', { filename: 'other.html' }, 0],
] as const) {
  conformance(`a Vite project's index.html is not dropped in silence, given ${name}`, {
    on: ['vite'],
    files: starter,
    entries: false,
    html,
    check: (site) =>
      expect(site.warnings.filter((text) => text.includes("Set template: 'index.html'"))).toHaveLength(warnings),
  });
}
