import { expect, test } from 'vitest';
import { buildExample } from '../../../../examples/bundlers.js';
import { needBrowser, open } from '../../src/browser.ts';
import { SELECTED } from '../../src/conformance.ts';

const colour = (page) => page.locator('h1').evaluate((heading) => getComputedStyle(heading).color);
const logoWidth = (page) => page.getByAltText('Logo').evaluate((image) => image.naturalWidth);
const linked = (page, rel) =>
  page.locator(`link[rel=${rel}]`).evaluate(async (link) => (await fetch(link.href)).text());

test.for(SELECTED)('a Vite app runs when built by %s', async (bundler, context) => {
  needBrowser(context);
  const { page, problems } = await open(await buildExample('vite-style', bundler));

  await page.getByRole('button', { name: 'Clicks: 0' }).click();
  await page.getByText('Clicks: 1').waitFor();
  expect(await colour(page)).toBe('rgb(91, 75, 219)');
  expect(await logoWidth(page)).toBe(96);
  expect(await linked(page, 'icon')).toContain('<circle');
  expect(problems).toEqual([]);
});

test.for(SELECTED)('a Create React App project runs when built by %s', async (bundler, context) => {
  needBrowser(context);
  const { page, problems } = await open(await buildExample('cra-style', bundler), '', '/any/where/');

  await page.getByText('No notes yet').waitFor();
  expect(await page.title()).toBe('Notes');
  expect(await page.locator('meta[name=description]').getAttribute('content')).toBe('A place for notes');
  expect(await page.locator('footer').textContent()).toBe('Version 1.2.0');
  expect(await colour(page)).toBe('rgb(179, 69, 30)');
  expect(await logoWidth(page)).toBe(48);
  expect(JSON.parse(await linked(page, 'manifest')).name).toBe('Notes');
  expect(problems).toEqual([]);
});
