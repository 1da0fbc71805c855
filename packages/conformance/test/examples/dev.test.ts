import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { needBrowser, visit } from '../../src/browser.ts';
import { SELECTED } from '../../src/conformance.ts';
import { eventually } from '../../src/watch.ts';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

test.for(SELECTED)('npm run dev serves the shop with %s', async (bundler, context) => {
  needBrowser(context);
  const port = await freePort();
  const script = path.join(import.meta.dirname, '../../../../examples/dev.js');
  const env = { ...process.env, NODE_ENV: 'development' };
  const child = spawn(process.execPath, [script, bundler, '--port', String(port)], { env });
  const exited = once(child, 'exit');
  onTestFinished(() => child.kill() && exited);
  let printed = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (data) => {
      printed += data;
    });
  await eventually(() => expect(printed).toMatch({ rollup: /created/, rolldown: /built/i }[bundler] ?? /127\.0\.0\.1/));

  const { page, problems } = await visit(`http://127.0.0.1:${port}/`);
  await page.getByText('Wool scarf').waitFor();
  await page.getByRole('link', { name: 'Orders' }).click();
  await page.getByText('2 products').waitFor();
  expect(await page.locator('h1').evaluate((heading) => getComputedStyle(heading).color)).toBe('rgb(11, 110, 79)');
  expect(problems).toEqual([]);
});
