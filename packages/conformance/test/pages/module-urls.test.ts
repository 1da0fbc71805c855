import { expect } from 'vitest';
import { open } from '../../src/browser.ts';
import { conformance } from '../../src/conformance.ts';

conformance('with hash, an entry that its lazy chunk imports still runs once', {
  browser: true,
  files: {
    'src/main.js': 'import { log } from "./log.js"; log.push("main"); import("./lazy.js");',
    'src/lazy.js': 'import { log } from "./log.js"; log.push("lazy");',
    'src/log.js': 'export const log = (window.log ??= []);',
  },
  html: { hash: true },
  async check(site) {
    const { page, problems } = await open(site.project.dist);
    await page.waitForFunction('window.log?.includes("lazy")');
    expect([await page.evaluate('log'), problems]).toEqual([['main', 'lazy'], []]);
  },
});

conformance("a template's module script on a nested page finds its worker", {
  on: ['webpack', 'rspack', 'vite'],
  browser: true,
  entries: false,
  files: {
    'index.html':
      '<script type="module" src="src/main.js"></script><script src="/other/late.js" vite-ignore type="text/plain"></script>',
    'src/main.js':
      'new Worker(new URL("./worker.js", import.meta.url)).onmessage = ({ data }) => { document.title = data; };',
    'src/worker.js': 'postMessage("worked");',
  },
  html: { template: 'index.html', sources: true, filename: 'deep/index.html' },
  async check(site) {
    const { page, problems } = await open(site.project.dist, 'deep/index.html');
    await expect.poll(() => page.title(), { timeout: 20_000 }).toBe('worked');
    expect(problems).toEqual([]);
  },
});
