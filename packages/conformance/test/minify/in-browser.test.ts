import { expect, test } from 'vitest';
import { minify } from '../../../core/src/minify/minify.ts';
import { SHORTENED, UNCHANGED } from '../../../core/test/minify/awkward-pages.ts';
import { needBrowser, visit } from '../../src/browser.ts';
import { EXAMPLES, unminifiedExample } from './examples.ts';

/** For each page in turn: its text, and where each element is. `css` stands for a stylesheet that the page links to. */
async function shown(pages: string[], css: string): Promise<{ text: string; boxes: number[][] }[]> {
  const { page } = await visit('about:blank');
  return page.evaluate(
    ([pages, css]) =>
      pages.map((html) => {
        const parsed = new DOMParser().parseFromString(html, 'text/html');
        for (const element of parsed.querySelectorAll('link, script[src], img')) element.remove();
        parsed.head.append(Object.assign(parsed.createElement('style'), { textContent: css }));
        document.documentElement.replaceWith(parsed.documentElement);
        const boxes = [...document.querySelectorAll('body *')].map((element) => element.getBoundingClientRect());
        // biome-ignore lint/performance/useDomNodeTextContent: the text as it is shown is what must not change
        return { text: document.body.innerText, boxes: boxes.map(({ top, left, height }) => [top, left, height]) };
      }),
    [pages, css] as const,
  );
}

const minified = (pages: string[]) => Promise.all(pages.map((html) => minify(html, 'safe')));

test("minify: 'safe' changes nothing that Chromium shows of awkward markup", async (context) => {
  needBrowser(context);
  const pages = [...UNCHANGED, ...SHORTENED.map(([html]) => html)];
  const both = [...pages, ...(await minified(pages))];
  const css = '.pre { white-space: pre } .pre-line { white-space: pre-line } .whitespace-pre { white-space: pre }';
  const views = await shown(both, css);
  expect(views.slice(pages.length)).toEqual(views.slice(0, pages.length));
});

test.for(['pre', 'pre-wrap', 'break-spaces'])(
  'nor the layout of blocks under white-space: %s',
  async (value, context) => {
    needBrowser(context);
    const html = '<div>\n    <h1>a</h1>  \n\n    <!-- a short note -->\n    <p>b</p>\n  </div>\n<p>c</p>';
    const shortened = await minify(html, 'safe');
    expect(shortened.length).toBeLessThan(html.length - '<!-- a short note -->'.length);
    const [before, after] = await shown([html, shortened], `div { white-space: ${value} }`);
    expect(after?.boxes).toEqual(before?.boxes);
  },
);

test.for(EXAMPLES)('nor anything of the example %s', async (example, context) => {
  needBrowser(context);
  const site = await unminifiedExample(example);
  const pages = site.pages.map((name) => site.read(name));
  const shortened = await minified(pages);
  expect(shortened.join('').length).toBeLessThan(pages.join('').length);
  const css = site.files.filter((name) => name.endsWith('.css')).map((name) => site.read(name));
  const views = await shown([...pages, ...shortened], css.join('\n'));
  expect(views.slice(pages.length)).toEqual(views.slice(0, pages.length));
});
