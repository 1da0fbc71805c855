import fc from 'fast-check';
import { type DefaultTreeAdapterTypes as Dom, parse } from 'parse5';
import { expect, test } from 'vitest';
import { minify } from '../../src/minify/minify.ts';
import { among, from, fuzzing, joined, repeated, weighted } from '../arbitraries.ts';
import { SHORTENED, UNCHANGED } from './awkward-pages.ts';
import { page, renderedMarkdown, soup } from './pages.ts';

test.for(UNCHANGED)('%j stays as written', async (html) => {
  expect(await minify(html, 'safe')).toBe(html);
});

test.for(SHORTENED)('%j is shortened', async ([html, expected]) => {
  expect(await minify(html, 'safe')).toBe(expected);
});

test('a head, which is never shown, loses its indentation and blank lines', async () => {
  const head = '<head>\n\n  <title> a </title>\n  <meta charset="utf-8"/>\n  </head>';
  expect(await minify(`${head}\n  <body>`, 'safe')).toBe(
    '<head>\n<title> a </title>\n<meta charset="utf-8"/>\n</head>\n <body>',
  );
});

test.for([
  ' ',
  '\n',
  '<!-- a b ',
  ' <!-- a',
  '{{',
  '{',
  '<%',
  '<a ',
  '<p>\n',
  '<pre>',
  '<x-y></x-y>',
  '> \n',
  'whitespace ',
])('a page of nothing but %j is not refused', async (part) => {
  const html = `${part.repeat(50_000)}<p></p>\n<hr>`;
  expect(await minify(html, 'safe')).toBe(html);
});

const PROSE = ' some plain words ';
const WORDS = '\n    two \n\t words  ';
const gap = from('\n', '\n    ', '\n\n\t', ' \r\n  ', '  ');
const indented = repeated(
  weighted(
    [12, joined(from('<', '</'), among('div p li ul tr td h1 option'), '>', gap)],
    [1, joined('<table>', gap, '<tr>', gap, `<!--${PROSE}-->`, gap, '<td>a</td>', gap, '</tr></table>')],
    [4, joined(`<!--${PROSE}-->`, from('', '\n  '))],
    [3, joined(from('<', '</'), among('b select pre template noscript svg math x-y title textarea script style'), '>')],
    [1, from('<a title="', "<a title='", '"', "'", '>', '<', '&am', 'p;', WORDS, '<!--', '-->', '<![CDATA[', ']]>')],
    [1, from('<svg/>', '<title/>', '<foreignObject>', '<PRE>', '<pre\n>', '<iframe>', '</iframe>', '<!--app-html-->')],
  ),
  14,
);

/** No browser sees server code. A table left open makes one move text, with whatever whitespace that touches. */
const browserSoup = soup.filter((html) => !/<table|<%/.test(html));

const VERBATIM = /^(?:pre|listing|template|noscript|script|style|title|textarea|xmp|iframe)$/;

/** The tree that a browser builds, less prose comments, the spaces that end a line, and the depth of indentation. */
function meaning(parent: Dom.ParentNode, isVerbatim = false): unknown[] {
  const children: unknown[] = [];
  for (const node of parent.childNodes) {
    if (node.nodeName === '#comment' && !isVerbatim && (node as Dom.CommentNode).data === PROSE) continue;
    if ('value' in node) children.push((typeof children.at(-1) === 'string' ? children.pop() : '') + node.value);
    else if ('tagName' in node) {
      const content = meaning(
        'content' in node ? node.content : node,
        isVerbatim || (node.namespaceURI.endsWith('xhtml') && VERBATIM.test(node.tagName)),
      );
      children.push([node.tagName, node.attrs, content]);
    } else children.push({ ...node, parentNode: undefined });
  }
  if (isVerbatim) return children;
  const isHead = parent.nodeName === 'head';
  return children.map((child) => {
    if (typeof child !== 'string') return child;
    // Text runs on across a tag that the parser ignores, so whitespace between two tags can turn up among words.
    return isHead ? '' : child.replace(/[\t ]*\n/g, '\n').replace(/\n[\t ]+/g, '\n ');
  });
}

test.for([
  { name: 'indented markup, balanced or not', pages: indented, runs: 1500, share: 0.4 },
  { name: 'generated pages', pages: page, runs: 300, share: 0.05 },
  { name: 'stray markup', pages: joined(browserSoup, indented), runs: 500, share: 0.2 },
  { name: 'rendered Markdown', pages: renderedMarkdown, runs: 20, share: 1 },
])('a browser reads the same in $name', { timeout: 0 }, async ({ pages, runs, share }) => {
  const parameters = fuzzing(runs);
  let shortened = 0;
  await fc.assert(
    fc.asyncProperty(pages, async (html) => {
      const minified = await minify(html, 'safe');
      if (minified.length < html.length) shortened++;
      expect(meaning(parse(minified))).toEqual(meaning(parse(html)));
      expect(minified.split(WORDS).length).toBe(html.split(WORDS).length);
    }),
    parameters,
  );
  expect(shortened / parameters.numRuns).toBeGreaterThanOrEqual(share);
});
