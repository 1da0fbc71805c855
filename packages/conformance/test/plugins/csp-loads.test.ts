import { check, csp } from '@htmlweave/core/plugins';
import legacy from '@vitejs/plugin-legacy';
import { expect } from 'vitest';
import { serve, visit } from '../../src/browser.ts';
import { conformance } from '../../src/conformance.ts';
import { logs, page } from '../../src/plugin-cases.ts';

const policyOf = (built) => built.all('meta', { 'http-equiv': 'Content-Security-Policy' })[0].attributes.content;
const CDN = 'https://cdn.test';
const remote = ['mapped.js', 'lib/under.js', 'imported.js', 'external.js', 'é;.js', 'other.js'];

conformance('csp() allows what import maps, modules and @import load from another host, and nothing else there', {
  browser: true,
  files: {
    ...Object.fromEntries(remote.map((name) => [`cdn/${name}`, logs(`"${encodeURI(name)}"`)])),
    'cdn/a.css': 'body { opacity: 0.5 }',
    'src/main.js': `import(/* webpackIgnore: true */ "${CDN}/external.js")`,
  },
  html: {
    plugins: [csp()],
    templateContent: page(
      `<script type="importmap">{"imports":{"a":"${CDN}/mapped.js"},"scopes":{"/":{"lib/":"${CDN}/lib/"}}}</script>` +
        `<script src="${CDN}/&eacute;;.js"></script><style>@import "${CDN}/a.css";</style>` +
        `<script type="module">import "a"; import "lib/under.js"; import "${CDN}/imported.js"; // import "${CDN}/other.js"\n</script>`,
      `<img src="data:," onerror="window.quote = '&#146;&nbsp &hellip;'">`,
    ),
    sources: false,
  },
  async check(site) {
    expect(policyOf(site.page())).toMatch(/^[ -~]+$/);
    const { page, problems } = await visit('about:blank');
    // The tab answers for the other host itself, so no request leaves it.
    await page.route(`${CDN}/**`, (route) =>
      route.fulfill({
        path: site.project.path(`cdn${decodeURIComponent(new URL(route.request().url()).pathname)}`),
        headers: { 'access-control-allow-origin': '*' },
      }),
    );
    await page.goto(await serve(site.project.dist));
    await expect
      .poll(() => page.evaluate('window.log.toSorted()'), { timeout: 20_000 })
      .toEqual(remote.slice(0, -1).map(encodeURI).sort());
    expect(await page.evaluate('[getComputedStyle(document.body).opacity, quote]')).toEqual(['0.5', '’\u00a0 …']);
    expect([problems, site.warnings.filter((text) => text.includes('[htmlweave]'))]).toEqual([[], []]);
    expect(await page.evaluate(`import("${CDN}/other.js").then(() => "ran", () => "blocked")`)).toBe('blocked');
  },
});

const probe = `<script type="module">import'data:text/javascript,if(!import.meta.resolve)throw Error()'</script>`;

conformance('csp() writes hosts in ASCII, and warns of a data: import unless that is allowed', {
  html: {
    sources: false,
    templateContent: page(`<script src="https://bücher.test/ü.js"></script>${probe}`),
    pages: [
      { filename: 'nonce.html', plugins: [csp({ nonce: 'N' })] },
      { filename: 'data.html', plugins: [csp({ directives: { 'script-src': 'data:' } })] },
      { plugins: [csp({ directives: { 'img-src': '*.bücher.test:8/é' } })] },
    ],
  },
  check(site) {
    expect(policyOf(site.page())).toContain('img-src *.xn--bcher-kva.test:8/%C3%A9;');
    expect(policyOf(site.page())).toContain(' https://xn--bcher-kva.test/%C3%BC.js ');
    expect(site.warnings).toEqual([expect.stringMatching(/index.html: csp\(\) blocks a data: URL.*plugin-legacy/s)]);
  },
});

conformance("csp() warns of plugin-legacy's probe, and check() knows that plugin's files", {
  needs: "plugin-legacy's data: probe",
  on: ['vite'],
  mode: 'production',
  html: { plugins: [csp(), check()] },
  config: { vite: (config) => config.plugins.push(legacy({ targets: 'chrome 60', polyfills: false })) },
  check(site) {
    expect(site.page().scriptFiles).toContainEqual(expect.stringContaining('polyfills'));
    expect(site.warnings.filter((text) => text.includes('[htmlweave]'))).toEqual([
      expect.stringContaining('gives every browser the legacy bundle'),
    ]);
  },
});
