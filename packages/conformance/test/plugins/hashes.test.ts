import { appendFileSync } from 'node:fs';
import { attributes, csp, env, exclude, inline, integrity, preload, tags } from '@htmlweave/core/plugins';
import { rspack } from '@rspack/core';
import { expect } from 'vitest';
import { open } from '../../src/browser.ts';
import { conformance } from '../../src/conformance.ts';
import { expectLog, hashOf, LAZY_LOG, lazyApp, logs, moduleOutput, page } from '../../src/plugin-cases.ts';

const production = { mode: 'production', hashed: true } as const;
const policyOf = (built) => built.all('meta', { 'http-equiv': 'Content-Security-Policy' })[0].attributes.content;
const importMap = (built) => JSON.parse(built.all('script', { type: 'importmap' })[0].text);

function tamper(site, content: RegExp): void {
  const file = site.files.find((name) => name.endsWith('.js') && content.test(site.read(name)));
  appendFileSync(site.project.path(`dist/${file}`), `\n${logs('"tampered"')}`);
}

async function expectBlocked(site, log): Promise<void> {
  const { page, problems } = await open(site.project.dist);
  await expect.poll(() => problems.join(), { timeout: 20_000 }).toMatch(/valid digest in the 'integrity' attribute/);
  expect(await page.evaluate('window.log')).toEqual(log);
}

conformance('integrity is true of the bytes on disk, and a changed entry is blocked', {
  ...production,
  browser: true,
  files: {
    ...lazyApp,
    'src/lazy.js': `import "./lazy.css"; ${lazyApp['src/lazy.js']} // é`,
    'src/lazy.css': 'p { top: 0 }',
  },
  html: { plugins: [integrity()] },
  config: {
    webpacks: (config) => void Object.assign(config, { devtool: 'source-map' }),
    rollup: (config) => void Object.assign(config.output, { sourcemap: true }),
    vite: (config) => void Object.assign(config.build, { sourcemap: true }),
  },
  async check(site) {
    const built = site.page();
    const linked = built.elements.filter(({ attributes }) => attributes.src ?? attributes.href);
    expect(linked.length).toBeGreaterThan(1);
    for (const { attributes } of linked) {
      const bytes = site.bytes(built.fileAt(attributes.src ?? attributes.href));
      expect(attributes).toMatchObject({ integrity: hashOf(bytes), crossorigin: 'anonymous' });
    }
    await expectLog(site, LAZY_LOG);
    tamper(site, /getComputedStyle/);
    await expectBlocked(site, undefined);
  },
});

conformance("lazy ES chunks join the page's import map, and a changed one is blocked", {
  needs: 'lazy chunks in module output',
  ...production,
  browser: true,
  files: lazyApp,
  html: {
    inject: false,
    templateContent: ({ page: { tags } }) =>
      page(`${tags.headTags}<script type="importmap">{ "imports": { "a": "/a.js" } }</script>`),
    plugins: [integrity({ algorithm: 'sha512' })],
  },
  config: { webpacks: moduleOutput },
  async check(site) {
    const built = site.page();
    expect(built.all('script').map(({ attributes }) => attributes.type)).toEqual(['importmap', 'module']);
    const { imports, integrity } = importMap(built);
    expect(imports).toEqual({ a: '/a.js' });
    expect(Object.keys(integrity)).toHaveLength(1);
    for (const [url, hash] of Object.entries(integrity)) expect(hash).toBe(hashOf(built.load(url), 'sha512'));
    await expectLog(site, LAZY_LOG);
    tamper(site, /push\(.lazy/);
    await expectBlocked(site, LAZY_LOG.slice(0, 1));
  },
});

conformance("Rspack's own plugin covers its classic lazy chunks", {
  ...production,
  on: ['rspack'],
  browser: true,
  files: lazyApp,
  html: { plugins: [integrity()] },
  config: {
    rspack(config) {
      config.output.crossOriginLoading = 'anonymous';
      const Integrity = rspack.SubresourceIntegrityPlugin ?? rspack.experiments.SubresourceIntegrityPlugin;
      config.plugins.push(new Integrity({ htmlPlugin: false }));
    },
  },
  async check(site) {
    await expectLog(site, LAZY_LOG);
    tamper(site, /push\(.lazy/);
    await expectBlocked(site, LAZY_LOG.slice(0, 1));
  },
});

conformance('integrity covers the tags of sources, and leaves remote and excluded files alone', {
  entries: false,
  files: {
    ...lazyApp,
    'src/old.js': 'var old = 1',
    'src/page.html': page(
      '<script src="https://cdn.test/a.js"></script><script crossorigin="use-credentials" src="old.js"></script><script type="module" src="main.js"></script>',
    ),
  },
  html: { template: 'src/page.html', sources: true, plugins: [integrity({ exclude: '*.css' })] },
  check(site) {
    const built = site.page();
    const [remote, old, main] = built.all('script').flatMap(({ attributes }) => (attributes.src ? attributes : []));
    expect(remote).toEqual({ src: 'https://cdn.test/a.js' });
    expect(old).toMatchObject({ integrity: hashOf('var old = 1'), crossorigin: 'use-credentials' });
    expect(main.integrity).toBe(hashOf(built.load(main.src)));
    expect(built.all('link', { rel: 'stylesheet' })[0].attributes).not.toHaveProperty('integrity');
  },
});

conformance('a page with inline, integrity, csp and minifying runs with no violation, and nothing else does', {
  ...production,
  browser: true,
  files: { ...lazyApp, 'src/first.js': logs('"first"') },
  entries: { first: './src/first.js', main: './src/main.js' },
  html: { minify: true, plugins: [csp(), integrity(), inline({ exclude: 'first' }), preload()] },
  async check(site) {
    expect(site.page().scriptFiles).toEqual([expect.stringMatching(/^first/)]);
    const { page, problems } = await expectLog(site, ['first', ...LAZY_LOG]);
    await page.evaluate(
      `document.body.append(Object.assign(document.createElement("script"), { text: "log.push(1)" }))`,
    );
    await expect.poll(() => problems.join()).toContain('Content Security Policy');
    expect(await page.evaluate('log')).toEqual(['first', ...LAZY_LOG]);
    tamper(site, /first/);
    const again = await open(site.project.dist);
    await expect.poll(() => again.page.evaluate('window.log'), { timeout: 20_000 }).toEqual(LAZY_LOG);
  },
});

conformance('the hashes of a policy are those that the browser computes', {
  browser: true,
  files: {
    'src/main.js': logs('...[...document.querySelectorAll("p, rect")].map((p) => getComputedStyle(p).opacity)'),
  },
  html: {
    templateContent:
      `<!DOCTYPE html>\r\n<html><head><script>\r\n${logs('"é"')}\r</script><meta charset="utf-8"><style>\r\n#a { opacity: 0.1 }</style><style></style>` +
      `<script type="application/ld+json">{}</script>${Array.from({ length: 20 }, (_, n) => `<script>${n}</script>`).join('')}</head>` +
      `<body onload="log.push(1 &lt; 2 &amp;&amp; &#39;load&#x27;)"><p id="a"></p><p style="opacity:\r\n0.2; content: &quot;&quot;"></p>` +
      '<svg><style><![CDATA[ svg > rect { opacity: 0.3 } ]]> a &gt; b {}</style><rect/></svg><iframe srcdoc="<style>a{}</style>"></iframe></body></html>',
    plugins: [csp()],
  },
  async check(site) {
    await expectLog(site, ['é', '0.1', '0.2', '0.3', 'load']);
    expect(site.read('index.html')).toMatch(/<head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy"/);
    expect(policyOf(site.page())).not.toContain(hashOf('{}', 'sha256'));
    expect(site.warnings).toEqual([]);
  },
});

conformance("the policy joins the template's and the given one, and is handed over for a header", {
  html: {
    filename: 'index.[contenthash:8].html',
    publicPath: 'https://static.test/app/',
    templateContent: page(
      `<meta http-equiv="content-security-policy" content="default-src 'none'; img-src data:"><style>a{}</style>` +
        '<script src="//cdn.test/lib@1/a.js?v=1"></script><script>go()</script>',
    ),
    plugins: [
      csp({
        directives: {
          'style-src': 'self unsafe-inline',
          'frame-ancestors': ["'none'"],
          'object-src': false,
          'upgrade-insecure-requests': true,
        },
        onPolicy: (policy, name, build) => build.emitAsset(`${name}.csp`, policy),
      }),
    ],
  },
  check(site) {
    const [name] = site.pages;
    const header =
      "default-src 'none'; img-src data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'; upgrade-insecure-requests; " +
      `script-src cdn.test/lib@1/a.js https://static.test '${hashOf('go()', 'sha256')}'; base-uri 'self'`;
    expect(site.read(`${name}.csp`)).toBe(header);
    expect(policyOf(site.page(name))).toBe(header.replace("frame-ancestors 'none'; ", ''));
    expect(site.page(name).html.match(/content-security-policy/gi)).toHaveLength(1);
  },
});

conformance('a nonce placeholder goes on every script and style, and works once it is filled', {
  browser: true,
  files: { ...lazyApp, 'src/first.js': logs('"first"') },
  entries: { first: './src/first.js', main: './src/main.js' },
  html: {
    templateContent: page('<style>a{}</style>'),
    plugins: [inline('main.js'), csp({ nonce: '<%= nonce %>', directives: { 'script-src': "'strict-dynamic'" } })],
  },
  async check(site) {
    const built = site.page();
    const governed = built.elements.filter(({ tagName }) => /script|style|link/.test(tagName));
    expect(new Set(governed.map(({ attributes }) => attributes.nonce))).toEqual(new Set(['<%= nonce %>']));
    expect(policyOf(built)).not.toContain('sha256');
    site.project.write({ 'dist/index.html': built.html.replaceAll('<%= nonce %>', 'r4nd0m') });
    await expectLog(site, ['first', ...LAZY_LOG]);
  },
});

conformance("under 'strict-dynamic', files are allowed by their integrity", {
  browser: true,
  files: lazyApp,
  html: {
    pages: [{ plugins: [integrity()] }, { filename: 'bare.html' }],
    plugins: [csp({ directives: { 'script-src': ['strict-dynamic'] } })],
  },
  // The default devtool, which the policy has to allow.
  config: { webpacks: (config) => void delete config.devtool },
  async check(site) {
    await expectLog(site, LAZY_LOG);
    expect(site.warnings).toEqual([expect.stringMatching(/bare.html: 'strict-dynamic' will block \/?main.js/)]);
  },
});

conformance('meta: false writes no policy', {
  html: { plugins: [csp({ meta: false, onPolicy: (policy, _, build) => build.emitAsset('policy.txt', policy) })] },
  check(site) {
    expect(site.read('index.html')).not.toContain('Policy');
    expect(site.read('policy.txt')).toBe("script-src 'self'; style-src 'self'; object-src 'none'; base-uri 'self'");
  },
});

const all = [
  env({ WHO: 'world' }),
  tags({ body: { tagName: 'script', innerHTML: logs('"%WHO%"') } }),
  exclude('unwanted'),
  attributes({ 'data-app': 'shop' }),
  preload(),
  inline('*.css'),
  integrity(),
  csp(),
];
const rotations = all.map((_, index) => [...all.slice(index), ...all.slice(0, index)]);
const orders = [...rotations, ...rotations.map((list) => list.toReversed())];

conformance('all eight give one page in any order', {
  ...production,
  browser: true,
  files: { ...lazyApp, 'src/unwanted.js': logs('"unwanted"') },
  entries: { main: './src/main.js', unwanted: './src/unwanted.js' },
  html: { pages: orders.map((plugins, index) => ({ filename: `${index}.html`, plugins })) },
  async check(site) {
    expect(site.pages).toHaveLength(16);
    expect(new Set(site.pages.map((name) => site.read(name))).size).toBe(1);
    expect(site.page('0.html').all('style', { 'data-app': 'shop' })).toHaveLength(1);
    await expectLog(site, ['world', ...LAZY_LOG], '0.html');
  },
});

conformance('csp() declares the charset that its hashes count on', {
  browser: true,
  files: { 'src/main.js': '' },
  html: { templateContent: `<head></head><body><script>${logs('"é"')}</script></body>`, plugins: [csp()] },
  check: (site) => expectLog(site, ['é']),
});
