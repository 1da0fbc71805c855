import fc from 'fast-check';
import { minify as library } from 'html-minifier-terser';
import { describe, expect, test } from 'vitest';
import { Layout } from '../../src/minify/one-pass/layout.ts';
import { minifyInOnePass } from '../../src/minify/one-pass/one-pass.ts';
import { PRESET } from '../../src/minify/preset.ts';
import { fuzzing } from '../arbitraries.ts';
import { page, renderedMarkdown, shell, site, soup, startTag, tidyBlocks } from './pages.ts';

/** Compares every page that takes the one-pass path with the library, and gives the share that did. */
async function shareInOnePass(pages: fc.Arbitrary<string>, defaultRuns: number): Promise<number> {
  const parameters = fuzzing(defaultRuns);
  let taken = 0;
  await fc.assert(
    fc.asyncProperty(pages, async (html) => {
      const minified = minifyInOnePass(html);
      if (minified === undefined) return;
      taken++;
      expect(minified).toBe(await library(html, PRESET));
    }),
    parameters,
  );
  return taken / parameters.numRuns;
}

describe("the one-pass path gives the library's bytes", { timeout: 0 }, () => {
  test.for([
    { name: 'generated pages', pages: page, runs: 500, share: 0.8 },
    { name: 'nearly minified blocks', pages: tidyBlocks, runs: 500, share: 0.8 },
    { name: 'odd attributes', pages: startTag, runs: 500, share: 0.7 },
    { name: 'unbalanced markup', pages: soup, runs: 500, share: 0.2 },
    { name: 'rendered Markdown', pages: renderedMarkdown, runs: 30, share: 1 },
  ])('on $name', async ({ pages, runs, share }) => {
    expect(await shareInOnePass(pages, runs)).toBeGreaterThanOrEqual(share);
  });

  test('on a page in two parts, wherever it is cut', async () => {
    let taken = 0;
    await fc.assert(
      fc.asyncProperty(fc.oneof(page, tidyBlocks, soup), async (html) => {
        let expected: string | undefined;
        for (const { index } of html.matchAll(/>(?=.)/gs)) {
          const minified = minifyInOnePass(html.slice(0, index + 1), html.slice(index + 1));
          if (minified === undefined) continue;
          taken++;
          expected ??= await library(html, PRESET);
          expect(minified).toBe(expected);
        }
      }),
      fuzzing(200),
    );
    expect(taken).toBeGreaterThan(200);
  });

  test('on pages that share a layout', async () => {
    const parameters = fuzzing(150);
    let reused = 0;
    await fc.assert(
      fc.asyncProperty(site, fc.boolean(), async (pages, isSplit) => {
        const layout = new Layout();
        for (const html of pages) {
          const cut = isSplit && html.includes('</head>') ? html.indexOf('</head>') + '</head>'.length : html.length;
          const minified = minifyInOnePass(html.slice(0, cut), html.slice(cut), layout);
          if (minified !== undefined) expect(minified).toBe(await library(html, PRESET));
        }
        if (layout.openings.some((stretch) => stretch.uses > 0)) reused++;
      }),
      parameters,
    );
    expect(reused / parameters.numRuns).toBeGreaterThan(0.15);
  });

  test.for([
    ['an app shell', shell('<div id="app"></div>')],
    ['an app shell with CRLF and tabs', shell('').replaceAll('\n', '\r\n').replaceAll('  ', '\t')],
    ['highlighted code', '<pre><code><span class="k">if</span>  (<span><span> a </span></span>)\n</code></pre>'],
    ['omitted end tags', '<ul><li>a <li>b </ul><p>c <p>d <div>e '],
    ['whitespace that moves over a comment', '<b>a</b> <!-- -->b <!--! kept -->\t<i>c\t<!-- --></i> <p>'],
    ['a space at the end of <code>, then at the start of <em>', '<div><code>a </code><em> a</em></div>'],
    ['an empty page', ' \n'],
  ] as const)('on %s', async ([, html]) => {
    expect(minifyInOnePass(html)).toBe(await library(html, PRESET));
  });

  test.for([
    '<script>\xa0\n  x</script>',
    '<b><div><b/></div><p>a</p></b> b',
    'a  b<html></html>',
    '<p>a <!--! undefined --></p>',
  ])('or leaves %j to it', (html) => {
    expect(minifyInOnePass(html)).toBeUndefined();
  });
});
