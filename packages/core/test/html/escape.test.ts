import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { expect, test } from 'vitest';
import { decodeReferences, quoteAttribute } from '../../src/html/escape.ts';

const parsed = (quoted: string) => parseFragment(`<a b=${quoted}>`).childNodes[0].attrs;
const textOf = (pieces: string) =>
  fc.array(fc.constantFrom(...pieces.split(' ')), { maxLength: 8 }).map((parts) => parts.join(''));

test('references are decoded as a parser decodes them', () => {
  const texts = textOf('& &amp &lt &quot &#39 &#146 &#x27 &#0 &nbsp &eacute &copy &not &AMP ; ; = a _ 1');
  fc.assert(
    fc.property(texts, (text) => {
      expect(decodeReferences(text)).toBe(parsed(`"${text}"`)[0].value);
      expect(decodeReferences(text, 'text')).toBe(parseFragment(text).childNodes[0]?.value ?? '');
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('no value ends its attribute', () => {
  fc.assert(
    fc.property(textOf(`" ' {{ }} <?= ?> > a=`), (value) => {
      expect(parsed(quoteAttribute(value))).toEqual([{ name: 'b', value }]);
    }),
    { seed: 1, numRuns: 500 },
  );
});
