import { inline } from '@htmlweave/core/plugins';
import { expect, test } from 'vitest';
import { page, svg } from '../../src/plugin-cases.ts';
import { Project } from '../../src/project.ts';
import { buildSite } from '../../src/released-adapter.js';
import { Site } from '../../src/site.ts';

test('an adapter written for the first release still makes pages, with sources and plugins', async () => {
  const project = new Project({
    'src/main.js': 'import "./main.css"; console.log("main");',
    'src/main.css': 'p { top: 1px }',
    'src/logo.svg': svg(1),
    'src/page.html': page('', '<img src="logo.svg"><script type="module" src="main.js"></script>'),
  });
  await buildSite({
    pages: [
      { title: 'Shop', entry: './src/main.js', plugins: [inline({ include: /\.css$/ })] },
      { filename: 'deep/b.html', template: 'src/page.html', sources: true },
    ],
  });
  const site = new Site('esbuild', project, { errors: [], warnings: [] });
  const [first, second] = [site.page(), site.page('deep/b.html')];
  expect([first.title, first.scriptFiles, first.all('style')[0].text]).toEqual([
    'Shop',
    ['main.js'],
    expect.stringContaining('1px'),
  ]);
  expect([second.scriptFiles, second.styleFiles]).toEqual([['main.js'], ['main.css']]);
  expect(second.load(second.all('img')[0].attributes.src)).toBe(svg(1));
});
