import { expect, test } from 'vitest';
import { buildExample } from '../../../../examples/bundlers.js';
import { needBrowser, open } from '../../src/browser.ts';
import { SELECTED } from '../../src/conformance.ts';

test.for(SELECTED)('the blog example runs when built by %s', async (bundler, context) => {
  needBrowser(context);
  const { page, problems } = await open(await buildExample('blog', bundler), '', '/any/where/');
  const titles = ['Saving seed for next year', 'Slugs & lettuce', 'The first sowing'];
  expect(await page.locator('h2').allTextContents()).toEqual(titles);

  await page.getByRole('link', { name: 'The first sowing' }).click();
  await page.getByText('2 March 2025 · 1 min read').waitFor();
  await page.waitForLoadState();
  expect(await page.title()).toBe('The first sowing');
  expect(await page.getByRole('row').count()).toBe(4);
  expect(await page.locator('header a').evaluate((link) => getComputedStyle(link).color)).toBe('rgb(47, 107, 60)');
  expect(await page.locator('header img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);

  await page.getByRole('link', { name: 'All notes' }).click();
  await page.getByText('Notes from a small garden').waitFor();
  expect(problems).toEqual([]);
});
