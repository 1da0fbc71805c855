import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../packages.js';

/** Rsbuild bundles its HTML plugin, so no alias applies. This builds the recipe in the docs. */
export function rsbuild(project) {
  const docs = readFileSync(path.join(ROOT, 'docs/toolchains.md'), 'utf8');
  const [, recipe] = /^```js\n\/\/ rsbuild\.config\.js\n(.*?)^```/ms.exec(docs);
  const config = (changes) => `import recipe from './recipe.js';
export default {
  ...recipe,
  source: { entry: { index: './src/index.js', admin: './src/index.js' } },
  html: { ...recipe.html, template: ({ entryName }) => (entryName === 'admin' ? './src/admin.html' : undefined) },
  performance: { prefetch: true },
  ${changes}
};`;
  project.create(
    {
      type: 'module',
      scripts: { build: 'rsbuild build' },
      dependencies: { '@rsbuild/core': '2', '@htmlweave/rspack': `file:${project.tarballs.rspack}` },
    },
    {
      'recipe.js': recipe,
      'rsbuild.config.js': config('tools: {}'),
      'public/favicon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'src/admin.html': '<!doctype html><html><head></head><body><main id="<%= mountId %>"></main></body></html>',
      'src/index.js': "import './index.css'; import('./late.js');",
      'src/index.css': 'h1 { color: green }',
      'src/late.js': 'console.log("late");',
    },
  );
  project.build();
  project.setAside('dist', 'before');
  // htmlweave puts the charset first in the head, on purpose.
  for (const name of ['before/index.html', 'before/admin.html'])
    project.write({
      [name]: readFileSync(project.path(name), 'utf8').replace(/<head>(.*?)(<meta charset[^>]*>)/s, '<head>$2$1'),
    });
  project.write({ 'rsbuild.config.js': config('') });
  project.build();
  const shared = [/<title>Shop</, /name="author"/, /favicon\.svg/, /rel="prefetch"/];
  const { pages, result } = project.compare('before', 'dist', {
    'index.html': shared,
    'admin.html': [...shared, /<main id="root">/],
  });

  // The same pages would also come of a recipe that did nothing. Rsbuild's own plugin has no `plugins` option.
  const mark = "{ name: 'mark', beforeEmit: (page) => ({ ...page, html: page.html + 'marked' }) }";
  project.write({ 'rsbuild.config.js': config(`tools: { ...recipe.tools, htmlPlugin: { plugins: [${mark}] } }`) });
  project.build();
  assert.match(readFileSync(project.path('dist/index.html'), 'utf8'), /marked$/);
  return [
    {
      title: `Rsbuild ${project.versionOf('@rsbuild/core')}, by the recipe`,
      pages,
      result: `${result}, but the charset comes first`,
    },
  ];
}
