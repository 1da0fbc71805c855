import fc from 'fast-check';
import { marked } from 'marked';
import { among, from, joined, repeated, weighted } from '../arbitraries.ts';

type Choice = Parameters<typeof weighted>[number];

const space = from(' ', ' ', ' ', '  ', '\n', '\n    ', '\t', '\t\t', '\r\n', '\f');
const word = weighted(
  [20, among('a word Text. &amp; &nbsp; &#32; a>b > " \' é 日本語 😀 {{x}} $& -- undefined')],
  [1, from('\xa0', '\u2003', '\v', '\ufeff', '\0', '\x01')],
);
const text = repeated(fc.oneof(space, word), 4);

const comment = weighted(
  [10, from('<!-- note -->', '<!---->', '<!-- <p> -->')],
  [5, from('<!--! licence -->', '<!--#include virtual="x" -->', '<!-- #echo -->', '<!doctype  HTML5>')],
  [2, from('<!--[if IE]> <p>old</p> <![endif]-->', '<!--[if !IE]><!-->', '<!--<![endif]-->', '<!--[if]-->')],
);

const value = repeated(
  fc.oneof(
    space,
    word,
    among('text GET rect JavaScript javascript: text/css text/javascript module ; , 1x 2.0x 01x 480w 1.50 a.png /'),
    among('viewport stylesheet Content-Security-Policy canonical TRUE color:#ff0000 go(1+1) https://a.test/b/c/'),
  ),
  4,
);
const attributeName = among(
  'class class id href src style type name content media rel srcset method shape charset language onclick on ' +
    'tabindex colspan rows span cite action for data usemap title alt data-x viewBox CLASS Type :a @b.c ; é ' +
    'defer checked SELECTED hidden draggable value lang onkeyup onload',
);
const assignment = weighted(
  [12, value.map((written) => `="${written.replaceAll('"', '')}"`)],
  [2, value.map((written) => `='${written.replaceAll("'", '')}'`)],
  [2, from('=a', '=text', '=a/', ' = "a"', '=\nb')],
  [1, fc.constant('')],
);
const attribute = joined(weighted([5, fc.constant(' ')], [1, space]), attributeName, assignment);
const attributes = weighted([3, fc.constant('')], [2, joined(repeated(attribute, 3), from('', '', '', ' '))]);

/** Start tags whose attributes have rules, with the values that those rules look for. */
export const startTag: fc.Arbitrary<string> = joined(
  from(
    ...'a area base blockquote script style svg button del form head img input link meta object q select source td th p'
      .split(' ')
      .map((name) => `<${name}`),
    '<svg><a',
    '<colgroup><col',
    '<svg><meta',
    '<meta name="viewport"',
    '<meta name=viewport',
    '<meta http-equiv="content-security-policy"',
    '<link rel="stylesheet"',
    '<a id="a"',
  ),
  repeated(
    fc.oneof(
      attribute,
      joined(' ', among('content srcset type media style'), '="', value, value, '"').filter(isQuoted),
    ),
    4,
  ),
  from('>', '/>', ' />'),
);

function isQuoted(written: string): boolean {
  return written.split('"').length === 3;
}

const inlineName = among('a a b i em strong span span code code small time mark button label q select rp rt x-y');
const blockName = among('div p p li ul h1 section td tr table dd option noscript template pre form iframe body');
const voidName = among('br img input hr meta link source area');
const code = repeated(
  from(' ', '\n  ', 'a < b', '"</p>"', 'x', '<!-- ', '-->', '\xa0', '{ "a":  1 }', 'a { top: 0px }', 'f( 1 );'),
  4,
);

/** What the one-pass path may leave to the library. */
const oddity = from(
  ...(
    '</p> </b> </br> </DIV> <P> <B> <wbr> <nobr> <col> <colgroup> <thead> <tbody> <tfoot> <html> <head> <svg/> ' +
    '<pre> <pre/> <comment> <a:b> <!--> <!--!undefined--> <![endif]> <%=x%> <?x?> <script/> <xmp> <foo> </foo> <fOO>'
  ).split(' '),
  '<!-- htmlmin:ignore -->',
  '<a b="c"d>',
);

function element(name: fc.Arbitrary<string>, content: fc.Arbitrary<string>): fc.Arbitrary<string> {
  return fc.tuple(name, attributes, content).map(([tag, rest, inner]) => `<${tag}${rest}>${inner}</${tag}>`);
}

function content(depth: number): fc.Arbitrary<string> {
  if (depth === 0) return repeated(weighted([6, text], [1, comment]), 2);
  const inner = content(depth - 1);
  const svgChild = element(among('g linearGradient foreignObject text a'), inner);
  return repeated(
    weighted(
      [40, text],
      [20, space],
      [20, comment],
      [40, element(inlineName, inner)],
      [20, element(blockName, inner)],
      [8, joined('<', voidName, attributes, from('>', '/>', ' />'))],
      [3, joined('<', fc.oneof(inlineName, among('p li dd td div')), from('>', '>', '>', '>', '/>'))],
      [1, joined('<b>', inner, '</b >')],
      [4, element(among('script style'), code)],
      [3, element(among('textarea title'), text)],
      [3, element(fc.constant('svg'), joined(text, svgChild, '<path', attributes, '/>', text))],
      [1, oddity],
    ),
    4,
  );
}

export const page: fc.Arbitrary<string> = fc.oneof(
  content(3),
  joined('<!DOCTYPE html>', space, '<html lang="en">', space, '<body>', content(3), '</body>', space, '</html>\n'),
);

/** Nearly minified already, so that one misplaced space decides whether a whole block can be copied. */
const tidyText = repeated(weighted([12, among('a word >')], [6, fc.constant(' ')], [2, from('\n')], [1, text]), 3);
const tidyAttributes = weighted([8, from('', ' class="a b"', ' href="/a"', ' id=""', ' title="\xa0"')], [1, attribute]);
const tidy = (name: string, inner: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  joined(`<${name}`, tidyAttributes, '>', inner, `</${name}>`);
const tidyPhrase = repeated(
  weighted([12, tidyText], [1, comment], ...['a', 'code', 'em'].map((name) => [2, tidy(name, tidyText)] as Choice)),
  4,
);
const tidyGap = weighted([6, from('', '\n', '\n  ')], [1, space]);

export const tidyBlocks: fc.Arbitrary<string> = repeated(
  fc.oneof(
    ...['p', 'li', 'td', 'h2', 'div', 'dd'].map((name) => tidy(name, tidyPhrase)),
    tidy('title', tidyPhrase),
    tidy('title', tidyText),
    ...['ul', 'ol'].map((name) => tidy(name, joined(repeated(joined(tidyGap, tidy('li', tidyPhrase)), 3), tidyGap))),
    tidyGap,
    joined(
      among('<script <link <input <style'),
      ' type="module"',
      tidyAttributes,
      from('>', '></script>', '></style>'),
    ),
    tidy('pre', tidy('code', joined(text, tidy('span', text), text))),
    joined(
      among('<meta <link'),
      from('', ' name="viewport"', ' rel="a"'),
      from(' content="', ' href="', ' name="'),
      tidyText,
      '">',
    ),
    among('<div> <p> <li> <tr> <td> <dd> <b> <svg> <pre> <hr>'),
    space,
  ),
  5,
);

/** Pages from one template: the same parts around a few slots, which may open or close elements. */
export const site: fc.Arbitrary<string[]> = fc
  .tuple(
    fc.array(fc.oneof(content(1), tidyBlocks), { minLength: 3, maxLength: 3 }),
    fc.array(fc.oneof(content(0), tidyBlocks, among('<div> <p> <b> <svg> <pre> </div> <!--!--> <!---->')), {
      minLength: 4,
      maxLength: 4,
    }),
    fc.array(fc.tuple(fc.nat(7), fc.nat(7), fc.nat(7)), { minLength: 6, maxLength: 6 }),
  )
  .map(([[head, middle, foot], fillings, choices]) =>
    choices.map((choice) => {
      const [a = '', b = '', c = ''] = choice.map((index) => fillings[index]);
      return `${a}${head}<div>\n${b}${middle}<hr> ${c}${foot}<br> ${middle}</div>`;
    }),
  );

/** Pieces of markup in any order, balanced or not. */
export const soup: fc.Arbitrary<string> = repeated(
  weighted(
    [4, text],
    [2, comment],
    [2, oddity],
    [4, joined(from('<', '</'), fc.oneof(inlineName, blockName, among('svg script style title textarea')), '>')],
    [1, from('<', '</', '<a', ' b="', '"', '<!--', '--!>', '<![CDATA[', ']]>', '<%', '%>', '<?', '</script', '<!')],
  ),
  8,
);

const phrase = fc
  .array(
    from(
      ...['plain words', '*stress*', '**bold _and_ more**', '`a < b`', '[a link](/to?a=1&b=2 "Title")', '~~old~~'],
      ...['![alt](a.png)', '<kbd>Ctrl</kbd>', 'naïve — 日本語', 'Quoi\xa0?', 'line\nbreak', 'hard  \nbreak', '1 < 2'],
    ),
    { minLength: 1, maxLength: 6 },
  )
  .map((parts) => parts.join(' '));
const line = phrase.map((words) => words.replaceAll('\n', ' '));

export const renderedMarkdown: fc.Arbitrary<string> = fc
  .array(
    fc.oneof(
      phrase,
      joined('## ', line),
      joined('> ', line),
      joined('- ', line, '\n  - ', line, '\n    1. ', line, '\n- ', line),
      joined('1. ', line, '\n\n   ', line, '\n\n2. ', line),
      joined('- [x] ', line, '\n- [ ] ', line),
      joined('| a | b |\n|:--|--:|\n| ', line, ' | ', line, ' |'),
      fc.constant('```html\n<!-- a -->\n<p>\n\t<?php  echo 1 ?> <%= b %>\n</p>\n```'),
      fc.constant('<details>\n<summary>More</summary>\n\nHidden\n\n</details>'),
      fc.constant('<!-- draft -->\n\n---'),
    ),
    { minLength: 1, maxLength: 8 },
  )
  .map((blocks) => shell(marked.parse(blocks.join('\n\n'), { async: false })));

export function shell(main: string): string {
  return `<!DOCTYPE html>
<!--[if lt IE 9]><html class="old"><![endif]-->
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1.0">
    <meta http-equiv="Content-Security-Policy" content="default-src 'self';
      img-src *">
    <title>
      Shop &amp; more
    </title>
    <link rel="stylesheet" type="text/css" href="/main.css" media="screen" />
    <style>
      a > b { color: red }
    </style>
    <script type="application/ld+json">
      { "@context": "https://schema.org", "name": "</b>" }
    </script>
    <script type="text/javascript">
      if (1 < 2 && window.a) document.write('<script src="a.js"><\\/script>');
    </script>
    <script defer src="/main.js"></script>
  </head>
  <body class=" home  dark " onload="start()">
    <noscript><p>Turn on <b>JavaScript</b>.</p></noscript>
    <!-- Navigation -->
    <nav>
      <a href="/">
        <svg viewBox="0 0 8 8" xmlns:xlink="http://www.w3.org/1999/xlink">
          <title>Home</title>
          <defs><linearGradient id="g"><stop offset="0" /></linearGradient></defs>
          <path d="M0 0
            h8"/>
        </svg>
        Home
      </a>
    </nav>
    <form method="get" action="/search">
      <label>Find <input type="text" name="q" required></label>
      <select name="in">
        <option selected>All
        <option>Docs
      </select>
      <textarea rows=2>
  As typed </textarea>
      <button disabled>Go</button>
    </form>
    <picture>
      <source srcset="a.avif 1x,
                      b.avif 2x" type="image/avif">
      <img src="a.png" alt="" style="width: 1px ;">
    </picture>
    <template id="row"><tr><td> </td></tr></template>
    <main>${main}</main>
  </body>
</html>
`;
}
