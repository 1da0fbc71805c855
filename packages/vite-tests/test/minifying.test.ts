/** Vite does not minify a page, so the default must change nothing that anyone can tell. */
import html from '@htmlweave/vite';
import { expect, test } from 'vitest';
import { buildApp, projectOf } from '../harness/app.ts';
import { differential } from '../harness/differential.ts';
import { blue, page } from '../harness/parts.ts';

const SERVER_CODE = [
  '<option {% if form.isPicked %}selected{% endif %}>',
  '<asp:ContentPlaceHolder ID="Main">',
  '@model List<Shop.Item>',
  '@{ // a note\n      var itemCount = 1; }',
];

differential('selectors, markers, white space and signs', {
  since: 7,
  dev: false,
  files: {
    'index.html': page(
      `<style>input[type="text"] { color: ${blue(1)} } .lines { white-space: pre-line }</style>`,
      `<input type="text"><div id="app"><!--app-html--></div><!-- A note for the next author. -->
      <p class="lines">one
        two</p><p>1 < 2</p><p>Press <key-cap>Esc</key-cap> to leave</p><p>Sum <output>3</output> so far</p>
      <svg><text y="20">a <tspan>b</tspan> c</text></svg>`,
    ),
  },
  config: () => ({ mode: 'production' }),
  shows: {
    text: expect.stringMatching(/one\ntwo\s+1 < 2\s+Press Esc to leave\s+Sum 3 so far\s+a b c/),
    has: [{ tag: 'input', color: blue(1) }],
  },
  check: (site) => expect(site.read('index.html')).toContain('<div id="app"><!--app-html--></div>'),
});

differential('a server’s code', {
  dev: false,
  files: { 'index.html': page('', SERVER_CODE.join('\n    ')) },
  shows: {},
  check(site) {
    for (const code of SERVER_CODE) expect(site.read('index.html')).toContain(code);
  },
});

differential('a server’s code under minify: true', {
  dev: false,
  files: { 'index.html': page('', `<select>${SERVER_CODE[0]}</select>${SERVER_CODE[1]}</asp:ContentPlaceHolder>`) },
  html: { minify: true },
  shows: {},
  check(site) {
    for (const code of SERVER_CODE.slice(0, 2)) expect(site.read('index.html')).toContain(code);
  },
});

test('Razor under minify: true stays as written', async () => {
  const project = projectOf({ 'index.html': `${SERVER_CODE.slice(2).join('\n')}\n${page('')}` });
  const site = await buildApp(project, { plugins: [html({ template: 'index.html', minify: true })] });
  for (const code of SERVER_CODE.slice(2)) expect(site.read('index.html')).toContain(code);
});
