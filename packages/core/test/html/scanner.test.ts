import fc from 'fast-check';
import { type DefaultTreeAdapterMap, type Token as Parse5, Parser } from 'parse5';
import { describe, expect, test } from 'vitest';
import { PROSE } from '../../src/html/prose.ts';
import { readAttributes, Scanner, type Token } from '../../src/html/scanner.ts';
import { among, from, fuzzing, joined, repeated, weighted } from '../arbitraries.ts';

interface Tag {
  name: string;
  start: number;
  end: number;
  /** Only on a start tag. */
  attributes?: [name: string, value: string][];
}

/** The tokenizer alone will not do: it is the tree builder that switches it to raw text and foreign content. */
class TagRecorder extends Parser<DefaultTreeAdapterMap> {
  readonly tags = new Map<number, Tag>();

  override onStartTag(token: Parse5.TagToken): void {
    this.record(token, { attributes: token.attrs.map(({ name, value }) => [name, value]) });
    super.onStartTag(token);
  }

  override onEndTag(token: Parse5.TagToken): void {
    this.record(token, {});
    super.onEndTag(token);
  }

  private record({ tagName, location }: Parse5.TagToken, rest: Partial<Tag>): void {
    const { startOffset: start, endOffset: end } = location as Parse5.Location;
    if (!this.tags.has(start)) this.tags.set(start, { name: tagName, start, end, ...rest });
  }
}

function tagsByParse5(html: string): Tag[] {
  const parser = new TagRecorder({ sourceCodeLocationInfo: true, scriptingEnabled: false });
  parser.tokenizer.write(html, true);
  return [...parser.tags.values()];
}

function tokensOf(html: string): Token[] {
  const scanner = new Scanner(html);
  const tokens: Token[] = [];
  for (let token = scanner.next(); token; token = scanner.next()) tokens.push(token);
  return tokens;
}

function tagsByScanner(html: string): Tag[] {
  return tokensOf(html).flatMap((token): Tag[] => {
    const { kind, name, start, end, textEnd, outerEnd } = token;
    if (kind === 'end') return [{ name, start, end }];
    if (kind !== 'start') return [];
    const attributes = readAttributes(html, token)
      .filter((attribute, index, all) => all.findIndex((other) => other.name === attribute.name) === index)
      .map((attribute): [string, string] => [attribute.name, attribute.value]);
    const tag = { name, start, end, attributes };
    return outerEnd > end ? [tag, { name, start: textEnd, end: outerEnd }] : [tag];
  });
}

function expectAgreement(html: string): void {
  const expected = tagsByParse5(html);
  // An unclosed raw text element is one token, start tag included.
  const last = tokensOf(html).at(-1);
  if (last?.kind === 'unclosed' && expected.at(-1)?.start === last.start) expected.pop();
  expect(tagsByScanner(html)).toEqual(expected);
}

const landmark = among('<head> </head> <body> </body> <HEAD> </BODY\n> <body/> <header> <html>');
const attributes = repeated(
  from(' ', ' ', '\n', '\t', '/', '=', '=', '"', "'", 'a', 'B', 'İ', '<', 'c="<body>"', "d='>'"),
  7,
);
const commentPart = among('<!-- <!-- --> --> --!> <!--> <!---> - -- ! <! <?x <!doctype <![CDATA[ ]]> > </ </> <');
const rawName = among('script script SCRIPT style title textarea xmp iframe noembed noframes');
const rawTag = joined(from('<', '</', '</'), rawName, from('>', '>', ' >', '/>', 's>', ' a=">">', ''));
const anyTag = joined(from('<', '</'), among('a p div meta noscript body head lin\u212a İ aİ'), attributes, '>');
const htmlSoup = repeated(fc.oneof(landmark, commentPart, rawTag, anyTag, from('text', ' ', '"')), 12);

const script = joined(
  '<script>',
  repeated(
    fc.oneof(landmark, among('<!-- --> <!--> - > < <script> <SCRIPT/ <scripts </script> </script/> </scripts>')),
    8,
  ),
  '</script>',
);

const cdata = joined('<![CDATA[', repeated(fc.oneof(landmark, among('> ] </style> </svg> <!--')), 3), ']]>');
const htmlIsland = repeated(
  from(
    'a',
    '<p>b</p>',
    '<br>',
    '<style><body></style>',
    '<title/></head></title>',
    '<svg><title/></svg>',
    '<!--<b>-->',
  ),
  3,
);

function foreign(root: string, holders: string): fc.Arbitrary<string> {
  const wrapped = (names: string, inner: fc.Arbitrary<string>): fc.Arbitrary<string> =>
    fc.tuple(among(names), inner).map(([name, text]) => `<${name}>${text}</${name}>`);
  const child = fc.oneof(
    cdata,
    among('<title/> <style/> <script/> <g/> text <!--</svg>-->'),
    wrapped('g style script textarea', repeated(fc.oneof(cdata, from('a < b', '<g/>', '<!--</style>-->')), 2)),
    wrapped(holders, htmlIsland),
    wrapped(root, from('', '<title/>')),
  );
  const ending = weighted([4, fc.constant(`</${root}>`)], [1, among('<p> <div> </p> <body>')]);
  return joined(`<${root}>`, repeated(child, 4), ending);
}

const foreignPage = repeated(
  fc.oneof(
    foreign('svg', 'foreignObject desc title'),
    foreign('math', 'mi mtext'),
    landmark,
    htmlIsland,
    among('<svg/>'),
  ),
  4,
);

describe('the scanner agrees with parse5 on tags and attributes', { timeout: 0 }, () => {
  test.for([
    { name: 'comments, raw text and quoted values', pages: htmlSoup },
    { name: 'script escapes', pages: joined(script, htmlSoup) },
    { name: 'SVG and MathML', pages: joined(foreignPage, htmlSoup) },
  ])('amid $name', ({ pages }) => {
    fc.assert(fc.property(pages, expectAgreement), fuzzing(700));
  });

  test.for([
    '<aİ b="c">',
    '<lin\u212a \u212a=a>',
    '<svg><style><![CDATA[</style><body>]]></style></svg></body>',
    '<svg><title>a</svg></body>',
    '<svg><title><b>a</b></title></svg>',
    '<svg><foreignObject><title/></body></title></foreignObject></svg>',
    '<svg><p><title/></body></title>',
    '<math></p><![CDATA[></body>]]>',
  ])('in %s', (html) => expectAgreement(html));
});

test('passing over prose loses no other token', { timeout: 0 }, () => {
  const prose = repeated(
    from('<p>', '</p>', 'a > b', '<a href="</body>">', '<div class="x" id=y>', '<b title="', '<br/>', '<pre2>'),
    4,
  );
  fc.assert(
    fc.property(repeated(fc.oneof(prose, htmlSoup, foreignPage), 4), (html) => {
      const scanner = new Scanner(html);
      const found: Token[] = [];
      for (let token = scanner.nextBeyondProse(); token; token = scanner.nextBeyondProse()) found.push(token);
      const matters = ({ kind, name }: Token) => kind === 'unclosed' || !PROSE.includes(name);
      expect(found.filter(matters)).toEqual(tokensOf(html).filter(matters));
    }),
    fuzzing(700),
  );
});

test('server code is a comment, whatever it holds', () => {
  const html = '<?php echo "></head>" ?><?= $a->b ?><% if (a > "<body>") { %></head>';
  expect(tokensOf(html).map(({ kind }) => kind)).toEqual(['comment', 'comment', 'comment', 'end']);
});

test('a style in SVG has its text marked, as one in HTML does', () => {
  const html = '<svg><style>a<![CDATA[<b>]]></style></svg>';
  const style = tokensOf(html)[1] as Token;
  expect(html.slice(style.end, style.textEnd)).toBe('a<![CDATA[<b>]]>');
});

test('an attribute knows where it and its value are', () => {
  const html = '<a b = "c" d=e/ f>';
  const places = readAttributes(html, tokensOf(html)[0] as Token).map(({ start, valueStart, end }) => [
    html.slice(start, end),
    html.slice(valueStart, end),
  ]);
  expect(places).toEqual([
    ['b = "c"', '"c"'],
    ['d=e/', 'e/'],
    ['f', ''],
  ]);
});

test.for(['<a b="c>', '<!-- a', '<script>a', '<a b', '<!doctype', '<svg><![CDATA['])(
  '%s swallows the rest of the page',
  (html) => expect(tokensOf(html).at(-1)).toMatchObject({ kind: 'unclosed', end: html.length }),
);
