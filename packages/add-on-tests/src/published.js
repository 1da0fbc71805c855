/**
 * Each published add-on, used as its README shows, with a sign of its effect on the site.
 * This is JavaScript so that a fresh Node process can load it too.
 *
 * `create(Package, { Html, root })` makes the add-on; `Html` is the class that some take as an argument.
 */
import { existsSync, readFileSync } from 'node:fs';

export const FILES = {
  'src/main.js': 'import "./main.css"; globalThis.ran = "main-ran";',
  'src/main.css': 'p { color: red }',
};

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><rect width="8" height="8"/></svg>';
const page = (body, head = '') => `<!doctype html><html><head>${head}</head><body>${body}</body></html>`;
const script = (site, name = 'main') =>
  site
    .page()
    .all('script')
    .find(({ attributes }) => attributes.src?.includes(name));
const policy = (site) =>
  site.page().all('meta', { 'http-equiv': 'Content-Security-Policy' })[0]?.attributes.content ?? '';
const hasLink = (site, rel, text) =>
  site
    .page()
    .all('link', { rel })
    .some(({ attributes }) => site.page().load(attributes.href).includes(text));
const isInline = (site, tagName, text) =>
  site
    .page()
    .all(tagName)
    .some((element) => element.text.includes(text));
const vendor = { 'vendor/lib.js': 'var lib = "vendor-code";' };
const loadsVendor = (site) =>
  Boolean(script(site, 'lib')) && site.page().load(script(site, 'lib').attributes.src).includes('vendor-code');
const lazy = { 'src/main.js': 'import("./lazy.js");', 'src/lazy.js': 'globalThis.lazy = "lazy-code";' };
const withoutScript = (site) => !script(site);

/** Those that work with html-webpack-plugin 5. */
export const CURRENT = {
  'html-webpack-injector': {
    html: { chunksConfig: { async: ['main'] } },
    create: (Injector) => new Injector(),
    shows: (site) => script(site).parent === 'body' && 'async' in script(site).attributes,
  },
  'html-webpack-link-type-plugin': {
    files: { 'icon.png': 'png' },
    html: { favicon: 'icon.png' },
    create: ({ HtmlWebpackLinkTypePlugin }) => new HtmlWebpackLinkTypePlugin({ '**/*.png': 'image/png' }),
    shows: (site) => site.page().all('link', { type: 'image/png' }).length === 1,
  },
  'webpack-nomodule-plugin': {
    files: { 'src/main.js': 'globalThis.ran = 1;' },
    classic: true,
    create: ({ WebpackNoModulePlugin }) => new WebpackNoModulePlugin({ filePatterns: ['**/main.js'] }),
    shows: (site) => 'nomodule' in script(site).attributes,
  },
  'html-webpack-skip-assets-plugin': {
    html: { skipAssets: [/main\.js/] },
    create: ({ HtmlWebpackSkipAssetsPlugin }) => new HtmlWebpackSkipAssetsPlugin(),
    shows: withoutScript,
  },
  'html-webpack-inject-attributes-plugin': {
    create: (Attributes) => new Attributes({ 'data-from': 'add-on' }),
    shows: (site) => script(site).attributes['data-from'] === 'add-on',
  },
  'csp-html-webpack-plugin': {
    create: (Csp) => new Csp(),
    shows: (site) => policy(site).includes(`'nonce-${script(site).attributes.nonce}'`),
  },
  'strict-csp-html-webpack-plugin': {
    create: (StrictCsp, { Html }) => new StrictCsp(Html),
    shows: (site) => /'strict-dynamic' 'sha256-/.test(policy(site)) && isInline(site, 'script', 'main.js'),
  },
  'inject-body-webpack-plugin': {
    create: ({ default: InjectBody }) => new InjectBody({ content: '<main></main>' }),
    shows: (site) => site.page().all('main').length === 1,
  },
  'html-webpack-plugin-django': {
    create: (Django) => new Django({ bundlePath: 'app' }),
    shows: (site) => site.read('index.html').includes("{% static 'app/main.js' %}"),
  },
  'react-dev-utils/InterpolateHtmlPlugin': {
    html: { templateContent: page('<p>%GREETING%</p>') },
    create: (Interpolate, { Html }) => new Interpolate(Html, { GREETING: 'Hello' }),
    shows: (site) => site.page().all('p')[0].text === 'Hello',
  },
  'react-dev-utils/InlineChunkHtmlPlugin': {
    create: (InlineChunk, { Html }) => new InlineChunk(Html, [/main/]),
    shows: (site) => isInline(site, 'script', 'main-ran') && !script(site),
  },
  'html-webpack-harddisk-plugin': {
    html: { alwaysWriteToDisk: true },
    create: (Harddisk, { root }) => new Harddisk({ outputPath: `${root}/views` }),
    shows({ project }) {
      const file = project.path('views/index.html');
      return existsSync(file) && readFileSync(file, 'utf8').includes('main.js');
    },
  },
  'html-webpack-inline-svg-plugin': {
    files: { 'icon.svg': SVG },
    html: { templateContent: page('<img inline src="icon.svg">'), sources: false },
    create: (InlineSvg) => new InlineSvg({ runPreEmit: true }),
    shows: (site) => site.page().all('svg').length === 1,
  },
  'html-inline-css-webpack-plugin': {
    // A file stays while anything names it, as esbuild's comment on src/main.css would.
    files: {
      'src/main.js': FILES['src/main.js'].replace('main.css', 'look.css'),
      'src/look.css': FILES['src/main.css'],
    },
    create: ({ default: InlineCss }) => new InlineCss(),
    shows: (site) => isInline(site, 'style', 'red') && !site.files.includes('main.css'),
  },
  'html-inline-script-webpack-plugin': {
    // A file stays while anything names it, as Vite's comment on src/main.js would.
    files: { 'src/app.js': FILES['src/main.js'] },
    entries: { main: './src/app.js' },
    create: (InlineScript) => new InlineScript(),
    shows: (site) => isInline(site, 'script', 'main-ran') && !site.files.includes('main.js'),
  },
  'html-webpack-tags-plugin': {
    files: vendor,
    create: (Tags) => new Tags({ scripts: [{ path: 'lib.js', sourcePath: 'vendor/lib.js' }], append: false }),
    shows: loadsVendor,
  },
  'add-asset-html-webpack-plugin': {
    files: vendor,
    create: (AddAsset) => new AddAsset({ filepath: 'vendor/lib.js', publicPath: '' }),
    shows: loadsVendor,
  },
  '@principalstudio/html-webpack-inject-preload': {
    create: (InjectPreload) => new InjectPreload({ files: [{ match: /\.css$/, attributes: { as: 'style' } }] }),
    shows: (site) => hasLink(site, 'preload', 'red'),
  },
  'js-entry-webpack-plugin': {
    create: (JsEntry) => new JsEntry(),
    shows: (site) => /^\(e=>.*main\.css"\);/.test(site.page().load(script(site).attributes.src)),
  },
  'favicons-webpack-plugin': {
    files: { 'logo.svg': SVG },
    create(Favicons) {
      const icons = { android: false, appleIcon: false, appleStartup: false, windows: false, yandex: false };
      return new Favicons({
        logo: 'logo.svg',
        mode: 'webapp',
        favicons: { icons: { ...icons, favicons: ['favicon-16x16.png'] } },
      });
    },
    shows: (site) => hasLink(site, 'icon', 'PNG'),
  },
  '@vue/preload-webpack-plugin': {
    files: lazy,
    create: (Preload) => new Preload(),
    shows: (site) => hasLink(site, 'preload', 'lazy-code'),
  },
  'webpack-subresource-integrity': {
    create: ({ SubresourceIntegrityPlugin }) => new SubresourceIntegrityPlugin({ enabled: true }),
    shows: (site) => /^sha384-/.test(script(site).attributes.integrity),
  },
};

/** Those that html-webpack-plugin 4 and 5 broke. */
export const REVIVED = {
  'html-webpack-exclude-assets-plugin': {
    html: { excludeAssets: [/main\.js/] },
    create: (ExcludeAssets) => new ExcludeAssets(),
    shows: withoutScript,
  },
  'html-webpack-include-assets-plugin': {
    files: vendor,
    create: (IncludeAssets) =>
      new IncludeAssets({ assets: [{ path: 'lib.js', assetPath: 'vendor/lib.js' }], append: false }),
    shows: (site) => loadsVendor(site) && script(site, 'lib').parent === 'head',
  },
  'resource-hints-webpack-plugin': {
    create: (ResourceHints) => new ResourceHints(),
    shows: (site) => hasLink(site, 'preload', 'main-ran') && hasLink(site, 'prefetch', 'main-ran'),
  },
  'link-media-html-webpack-plugin': {
    // The name holds "print" in base 64.
    files: { 'src/media_cHJpbnQ.css': 'p { color: black }' },
    entries: { media_cHJpbnQ: './src/media_cHJpbnQ.css' },
    create: (LinkMedia) => new LinkMedia(),
    shows: (site) => site.page().all('link', { media: 'print' }).length === 1,
  },
  'html-webpack-inline-style-plugin': {
    html: { templateContent: page('<p>Hi</p>', '<style>p { color: blue }</style>') },
    create: (InlineStyle) => new InlineStyle(),
    shows: (site) => site.page().all('p')[0].attributes.style === 'color: blue;',
  },
  'html-webpack-exclude-empty-assets-plugin': {
    files: { 'src/main.js': `import "./main.css"; globalThis.text = "${'long '.repeat(300)}";` },
    create: (ExcludeEmpty) => new ExcludeEmpty(),
    shows: (site) => site.files.includes('main.css') && site.page().styles.length === 0 && Boolean(script(site)),
  },
};

export const PUBLISHED = { ...CURRENT, ...REVIVED };
