/** A template's `require` and `import` mean the same whether or not a bundler compiles it. */
import { expect } from 'vitest';
import { type Case, conformance } from '../../src/conformance.ts';
import { svg } from '../../src/plugin-cases.ts';

/** The first of `files` is the template of two pages, which must both be `text`. */
function renders(name: string, files: Record<string, string>, text: string | RegExp, more: Case = {}) {
  conformance(name, {
    ...more,
    files,
    html: { template: Object.keys(files)[0], inject: false, pages: [{}, { filename: 'b.html' }], ...more.html },
    check(site) {
      for (const page of ['index.html', 'b.html'])
        expect(site.read(page), page).toEqual(typeof text === 'string' ? text : expect.stringMatching(text));
    },
  });
}

renders(
  'no page sees what another did to required data or modules',
  {
    'a.html':
      '<%= require("./a.json").reverse() %> <%= require("./n.cjs")() %><%= require("./n.cjs")() %><%= page.files.css %>',
    'a.json': '[1, 2, 3]',
    'n.cjs': 'let n = 0; module.exports = () => ++n;',
  },
  '3,2,1 12',
);

renders('nor to a module that is the template', { 'a.cjs': 'let n = 0; module.exports = () => String(++n);' }, '1');

renders(
  'a TSX template imports JSX and TypeScript without their extensions',
  {
    'a.tsx': `/** @jsx h */ import B from './B'; import { h } from './h'; export default (): string => <i>{B()}</i>;`,
    'B.jsx': `/** @jsx h */ import { h } from './h'; export default () => <b>x</b>;`,
    'h.mjs': 'export const h = (tag, _, text) => `<${tag}>${text}</${tag}>`;',
  },
  '<i><b>x</b></i>',
);

renders(
  'an ES module may require a file',
  { 'a.mjs': 'export default () => require("./a.svg");', 'a.svg': svg(1) },
  /^[\w/.-]+\.svg$/,
);

renders(
  'a request may start at the project root or in a package, or have a fragment',
  {
    'src/a.html': '<%= require("/n.json") %> <%= require("~lodash/package.json").name %> <%= require("./a.svg#top") %>',
    'n.json': '7',
    'src/a.svg': svg(1),
  },
  /^7 lodash [\w/.-]+\.svg#top$/,
);

renders(
  "a request may name an engine's loader",
  { 'a.html': '<%= require("pug-loader!./b.pug?x")({ n: 1 }) %>', 'b.pug': 'p= n' },
  '<p>1</p>',
);

renders(
  "a rule for all other files leaves a required file's URL whole",
  { 'a.html': '<%= require("./a.svg") %>', 'a.svg': svg(1) },
  /^\/app\/\w+\.svg$/,
  {
    on: ['webpack', 'rspack'],
    config: {
      webpacks(config) {
        config.output.publicPath = '/app/';
        config.module.rules.push({ exclude: [/^$/, /\.js$/, /\.html$/, /\.json$/], type: 'asset/resource' });
      },
    },
  },
);

renders(
  'a Handlebars helper in a file may be a block',
  {
    'a.hbs':
      '{{#wrap}}x{{/wrap}}{{#wrap 1}}y{{/wrap}}{{#page}}{{title}}{{/page}}{{#none}}z{{/none}}{{#with page as |wrap|}}{{#wrap}}{{title}}{{/wrap}}{{/with}}',
    'wrap.js': 'module.exports = function (...all) { return "[" + all.at(-1).fn(this) + "]"; };',
  },
  '[x][y]TT',
  { html: { title: 'T' } },
);

for (const engine of ['lodash', 'ejs', 'eta'])
  renders(`a comment may span blocks in ${engine}`, { 'a.html': 'a<% /* %><p><%= gone %><% */ %>b' }, 'ab', {
    html: { engine },
  });

renders('a parameter named print hides the function', { 'a.html': '<%= print %>' }, 'true', {
  html: { templateParameters: { print: true } },
});

renders(
  "html-webpack-plugin's globals exist",
  { 'a.html': '<%= HTML_WEBPACK_PLUGIN %> <%= __non_webpack_require__("node:path").posix.sep %>' },
  'true /',
  { on: ['webpack', 'rspack'] },
);

renders(
  "blueimp's o.webpack lists the assets",
  { 'a.html': '{%= o.webpack.assets[0].name %}' },
  /^(?:main\.js|\w+\.html)$/,
  {
    html: { engine: 'blueimp' },
  },
);

renders(
  "the project's own resolver settings win",
  {
    'a.ts': 'import b from "./b.js"; import c from "~data/c.js"; export default (): string => b + c;',
    'b.js': 'export default "stale";',
    'b.ts': 'export default "b" as string;',
    'data/c.js': 'export default "c";',
  },
  'bc',
  {
    on: ['webpack', 'rspack'],
    needs: 'extensionAlias',
    config: {
      webpacks: ({ resolve }, project) =>
        Object.assign(resolve, {
          extensionAlias: { '.js': ['.ts', '.js'] },
          fallback: { '~data': project.path('data') },
        }),
    },
  },
);

renders(
  'an .mjs file imports CommonJS as Node does',
  {
    'a.mjs': 'import b from "./b.cjs"; export default () => b.name;',
    'b.cjs': 'Object.defineProperty(exports, "__esModule", { value: true }); exports.name = "b";',
  },
  'b',
  { on: ['webpack', 'rspack'] },
);

renders(
  'a package of ES modules needs no extensions',
  {
    'a.ts': 'import b from "./b"; export default (): string => b;',
    'b.js': 'export { default } from "./c";',
    'c.js': 'export default "c";',
    'package.json': '{ "type": "module" }',
  },
  'c',
);
