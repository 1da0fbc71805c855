import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Markup } from '../../src/html/markup.ts';

const PIECES = [
  ...[
    '<body>',
    '<svg>',
    '</svg>',
    '<math>',
    '<template>',
    '</template>',
    '<script>',
    '</script>',
    '<!--',
    '-->',
    '<title>',
  ],
  ...[
    '<link rel="a">',
    '<p>',
    '</p>',
    '<p onclick="a">',
    '<a href="javascript:a">',
    '<a href="b">',
    '<i style="a">',
    'é',
  ],
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((parts) => parts.join(''));

const active = (elements) =>
  elements
    .filter(({ tagName, html }) => !/^[pai]$/.test(tagName) || /onclick|javascript|style/.test(html))
    .map((element) => [element.position, element.html, element.isInside('svg'), element.isInside('template')]);

test('the quick scan finds every active element, whatever page was scanned before', () => {
  fc.assert(
    fc.property(text, text, text, (one, other, body) => {
      const html = `${other}<body>${body}`;
      const expected = active(new Markup(html).find());
      new Markup(`${one}<body>${body}`).findActive();
      expect(active(new Markup(html).findActive())).toEqual(expected);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
