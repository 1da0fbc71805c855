import { expect, test } from 'vitest';
import { buildExample } from '../../../../examples/bundlers.js';
import { needBrowser, open } from '../../src/browser.ts';
import { SELECTED } from '../../src/conformance.ts';

test.for(SELECTED)('the shop example runs when built by %s', async (bundler, context) => {
  needBrowser(context);
  const folder = await buildExample('shop', bundler);
  const colour = (page) => page.locator('h1').evaluate((heading) => getComputedStyle(heading).color);

  const shop = await open(folder, '', '/any/where/');
  await shop.page.getByRole('button').click();
  await shop.page.getByText('Total: $46.50').waitFor();
  expect(await colour(shop.page)).toBe('rgb(11, 110, 79)');

  await shop.page.getByRole('link', { name: 'Orders' }).click();
  await shop.page.getByText('2 products').waitFor();
  expect(await shop.page.title()).toBe('Orders');
  expect(await colour(shop.page)).toBe('rgb(11, 110, 79)');
  expect(shop.problems).toEqual([]);
});
