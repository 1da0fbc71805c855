import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { buildExample } from '../../../../examples/bundlers.js';
import { needBrowser, visit } from '../../src/browser.ts';
import { SELECTED } from '../../src/conformance.ts';

test.for(SELECTED)('a Node server renders its own page from the manifest that %s built', async (bundler, context) => {
  needBrowser(context);
  const folder = await buildExample('server', bundler);
  const server = spawn(process.execPath, [path.join(folder, '../../server.js'), folder, '0']);
  onTestFinished(() => void server.kill());
  const [printed] = await once(server.stdout, 'data');

  const { page, problems } = await visit(`${String(printed).trim()}any/route`);
  await page.getByText('The script has run.').waitFor();
  expect(await page.locator('h1').evaluate((heading) => getComputedStyle(heading).color)).toBe('rgb(29, 95, 168)');
  expect(await page.locator('script[src]').getAttribute('integrity')).toMatch(/^sha384-/);
  expect(problems).toEqual([]);
});
