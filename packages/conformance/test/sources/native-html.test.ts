/** Whatever webpack's own HTML support bundles, `sources` bundles. */
import { describe, expect, test } from 'vitest';
import { needBrowser, open } from '../../src/browser.ts';
import { build } from '../../src/build.ts';
import { SELECTED } from '../../src/conformance.ts';
import { logs, page, svg } from '../../src/plugin-cases.ts';
import { Project } from '../../src/project.ts';
import { needFeature } from '../../src/versions.ts';
import { resolving } from './set-ups.ts';

const PLACES = `<link rel="icon" href="@"><link rel="mask-icon" href="@"><link rel="apple-touch-startup-image" href="@"><link rel="image_src" href="@">
<link rel="prefetch" href="@"><link rel="preload" as="image" href="@" imagesrcset="@ 1x"><link itemprop="logo" href="@"><link itemprop="downloadUrl" href="@">
<meta name="twitter:image:src" content="@"><meta name="thumbnail" content="@"><meta property="og:video" content="@"><meta property="vk:image" content="@">
<meta itemprop="screenshot" content="@"><meta name="msapplication-task" content="name=A;action-uri=/a;icon-uri=@">
<img src="@" srcset="@ 1x, @ 2x"><picture><source srcset="@"></picture><video poster="@"><track src="@"></video><input type="image" src="@">
<object data="@"><param valuetype="ref" value="@"></object><embed src="@"><table background="@"><tr><td background="@"></td></tr></table>
<svg><image href="@"/><use xlink:href="@#a"/><filter href="@#a"><feImage href="@"/></filter><pattern href="@#a"/><textPath href="@#a"/>
<path fill="url(@#a)" clip-path="url(@#a)" marker-end="url(@#a)"/></svg><math><mglyph src="@"></mglyph></math>
<p style="background: image-set('@' 1x)">text</p><iframe srcdoc="<img src='@'>"></iframe><style>i { background: url(@) }</style>`;

let count = 0;
const places = PLACES.replaceAll('@', () => `./art/${++count}.svg`);
const files = {
  ...Object.fromEntries(Array.from({ length: count }, (_, index) => [`art/${index + 1}.svg`, svg(index + 1)])),
  'index.html': page(
    '<link rel="stylesheet" href="@/a.css"><style>@import "./src/b.css"; p { margin-left: 2px }</style>',
    `${places}<!-- webpackIgnore: true --><img src="data:,"><script src="./src/classic.js"></script><script type="module" src="@/boot.js"></script>
     <script type="module">import { name } from "./src/name.js"; ${logs('name')}</script>`,
  ),
  'src/a.css': 'p { margin-top: 1px }',
  'src/b.css': 'p { margin-right: 3px }',
  'src/classic.js': logs('"classic"'),
  'src/boot.js': logs('"boot"'),
  'src/name.js': 'export const name = "inline";',
};

/** The images that a site has, and what a browser makes of its page. */
async function observe(site) {
  expect(site.errors).toEqual([]);
  const { page: tab, problems } = await open(site.project.dist);
  await tab.waitForFunction('window.log?.length === 3');
  return {
    images: site.files
      .filter((name) => name.endsWith('.svg'))
      .map((name) => site.read(name))
      .sort(),
    untouched: site.read('index.html').match(/art\/\d+\.svg/g),
    seen: await tab.evaluate(
      '[log.toSorted(), getComputedStyle(document.querySelector("p")).margin, [...document.images].map((image) => image.naturalWidth), document.body.innerText.trim()]',
    ),
    problems,
  };
}

describe('a page comes out as it does as webpack’s own entry', () => {
  let native: Awaited<ReturnType<typeof observe>> | undefined;
  test.for(SELECTED)('%s', async (bundler, context) => {
    needFeature(context, 'webpack', 'an HTML module type');
    needBrowser(context);
    const asEntry = (config, project) => {
      resolving.webpacks(config, project);
      Object.assign(config, {
        module: {},
        plugins: [],
        experiments: { html: true, css: true },
        entry: { index: './index.html' },
      });
    };
    native ??= await observe(await build('webpack', new Project(files), { config: { webpack: asEntry } }));
    expect(native.images).toHaveLength(count);
    const spec = { entries: false as const, html: { template: 'index.html', sources: true }, config: resolving };
    expect(await observe(await build(bundler, new Project(files), spec))).toEqual(native);
  });
});
