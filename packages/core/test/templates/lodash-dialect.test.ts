import { tmpdir } from 'node:os';
import fc from 'fast-check';
import _ from 'lodash';
import { expect, test } from 'vitest';
import { lodash } from '../../src/templates/engines/lodash.ts';
import { loadPeer } from '../../src/templates/engines/peer.ts';

/** For a long run: FUZZ_RUNS=500000 npx vitest run lodash-dialect --testTimeout 0 */
const RUNS = process.env.FUZZ_RUNS ? { numRuns: Number(process.env.FUZZ_RUNS) } : { numRuns: 2000, seed: 1 };

const DATA = {
  text: `<b a="1">'&'</b> $& <% x %>`,
  none: null,
  name: 'a name',
  error: 'an error',
  zero: -0,
  list: [1, null, ['<', undefined], -0],
  boxed: { valueOf: () => '<value>', toString: () => '<string>' },
  symbol: Symbol('<'),
};

const context = { file: 'page.html', error: (cause, line) => Object.assign(new Error(String(cause)), { line }) };
const ours = (source: string) => lodash(source, context)({ ...DATA });

/** What html-webpack-plugin's loader makes of a template. */
function theirs(source: string) {
  const template = _.template(source, { interpolate: /<%=([\s\S]+?)%>/g, variable: 'data' });
  return new Function('_', 'templateParams', `with (templateParams) return (${template.source})()`)(_, { ...DATA });
}

function outcome(render, source: string) {
  try {
    return render(source);
  } catch {
    return Error;
  }
}

const pieces = (...options: string[]) => fc.constantFrom(...options);
const text = fc.oneof(
  pieces("'", '"', '\\', '\n', '\r', '\u2028', '`', '${text}', '%>', '<', '%', ' ', '/*@line 9-9*/', '*/', '\0', '😀'),
  fc.string({ maxLength: 4 }).filter((value) => !value.includes('<%')),
);
const expression = pieces(
  ...Object.keys(DATA),
  ...['undefined', 'missing', 'typeof missing', 'false', 'NaN', '1, 2', '\ntext\n', '"%" + ">"', "'\\''", '`${none}`'],
  ...['/["\']/.test(text)', "/* it's */ 1", '_.escape(text)', 'templateParams.text', 'typeof data', '[..._.range(2)]'],
);
const { template } = fc.letrec((tie) => ({
  template: fc.array(tie('piece'), { maxLength: 6 }).map((parts) => parts.join('')),
  piece: fc.oneof(
    { maxDepth: 3 },
    text,
    fc.tuple(pieces('<%=', '<%-', '<%= ', '<%- '), expression).map(([open, code]) => `${open}${code}%>`),
    expression.map((code) => `<% print(${code}, 1) %>`),
    pieces('<% var a = 1 %>', '<% /* note */ %>', '<% %>', '<% function f() { return 1 } %><%= f() %>'),
    fc
      .tuple(expression, tie('template'), tie('template'))
      .map(([a, b, c]) => `<% if (${a}) { %>${b}<% } else { %>${c}<% } %>`),
    tie('template').map((inner) => `<% list.forEach((item) => { %>${inner}<%- item %><% }) %>`),
  ),
}));

test('a well-formed template renders what lodash renders', () => {
  fc.assert(
    fc.property(template, (source) => void expect(outcome(ours, source)).toBe(outcome(theirs, source))),
    RUNS,
  );
});

test('any soup of delimiters renders what lodash renders, or fails with a line that the template has', () => {
  const soup = pieces(
    '<%',
    '<%=',
    '<%-',
    '%>',
    '%',
    '=',
    '-',
    '>',
    ' ',
    '\n',
    'text',
    '1',
    '{',
    '}',
    '(',
    ')',
    ';',
    "'",
  );
  fc.assert(
    fc.property(fc.array(soup, { maxLength: 14 }), (parts) => {
      const source = parts.join('');
      // These can break out of a block, or comment out its end, and the generated code is not the same in both.
      const isComparable = !/[(){}']|-->/.test(source);
      try {
        const html = ours(source);
        if (isComparable) expect(html).toBe(theirs(source));
      } catch (error) {
        if (!('line' in error)) throw error;
        expect(error.line).toBeGreaterThan(0);
        expect(error.line).toBeLessThanOrEqual(source.split('\n').length);
        if (isComparable) expect(outcome(theirs, source)).toBe(Error);
      }
    }),
    RUNS,
  );
});

test.for(['<%', '<%=', '<% ', '%>', '<%= 1 %>\n', "'", '<!--', '<% a = 1 %>'])(
  'a template of 100,000 times %j ends',
  (piece) => expect(outcome(ours, piece.repeat(100_000))).toEqual(expect.any(String)),
);

test('an engine that is not installed gives the command to install it', () => {
  expect(() => loadPeer('absent-engine', tmpdir())).toThrow('npm install --save-dev absent-engine');
});
