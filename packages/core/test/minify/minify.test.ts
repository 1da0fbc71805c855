import fc from 'fast-check';
import { minify as library, type Options } from 'html-minifier-terser';
import { describe, expect, test } from 'vitest';
import { minify } from '../../src/minify/minify.ts';
import { minifyInOnePass } from '../../src/minify/one-pass/one-pass.ts';
import { PRESET } from '../../src/minify/preset.ts';
import type { Minifier } from '../../src/model/config.ts';
import { HtmlweaveError } from '../../src/model/errors.ts';
import { fuzzing } from '../arbitraries.ts';
import { page, shell, soup } from './pages.ts';

/** Gives the preset's output, but is not the preset, so it always goes to the library. */
const LIKE_PRESET: Options = { ...PRESET, html5: true };
const PATHS = [
  { path: 'the preset', how: true },
  { path: 'custom options', how: LIKE_PRESET },
] as const;

async function failureOf(html: string, how: true | Options | Minifier): Promise<string> {
  try {
    await minify(html, how);
  } catch (error) {
    expect(error).toBeInstanceOf(HtmlweaveError);
    return (error as Error).message;
  }
  throw new Error('It did not fail.');
}

describe('choosing a minifier', () => {
  test('the preset, written out in any order, takes the one-pass path', async () => {
    // The library's guard refuses this page.
    const html = `<p>${' '.repeat(200_000)}a </p>`;
    expect(await minify(html, true)).toBe('<p>a</p>');
    expect(await minify(html, Object.fromEntries(Object.entries(PRESET).reverse()))).toBe('<p>a</p>');
  });

  test('custom options replace the preset', async () => {
    const html = '<p id="a"> b <!-- c --></p>';
    expect(await minify(html, { removeAttributeQuotes: true })).toBe('<p id=a> b <!-- c --></p>');
    expect(await minify(html, { ...PRESET, removeComments: false })).toBe('<p id="a">b<!-- c --></p>');
  });

  test('a page that the one-pass path declines is still minified', async () => {
    expect(await minify('<DIV> a <?php echo  1 ?> </DIV>', true)).toBe('<div>a <?php echo  1 ?> </div>');
  });

  test('a function may be synchronous or not', async () => {
    expect(await minify(' a ', (html) => html.trim())).toBe('a');
    expect(await minify(' a ', async (html) => html.trim())).toBe('a');
  });

  test.for([
    [undefined, 'undefined'],
    [{ code: 'a' }, "{ code: 'a' }"],
  ])('a function that returns %o is an error', async ([result, shown]) => {
    expect(await failureOf('a', () => result as never)).toContain(`the minify function returned ${shown}. Return`);
  });

  test('an option that makes the library throw is reported', async () => {
    const minifyCSS = (): string => {
      throw new Error('bad CSS');
    };
    expect(await failureOf('<style>a{}</style>', { minifyCSS })).toContain('the minifier failed: bad CSS');
  });
});

describe.for(PATHS)('with $path', ({ how }) => {
  test.for([
    '<p>a<!--#include virtual="x" -->b</p>',
    '<a href="{{ url }}" class="{{ a }}" title="{{ b | c(\'d\') }}">{{ text }}</a>',
    '<link href="a.css" rel="stylesheet"/><br/><img src="a.png"/>',
    '<div a="b" ;>c</div>',
  ])('%s survives', async (html) => {
    expect(await minify(html, how)).toBe(html);
  });

  test('a slash that ends an unquoted value does not close the tag', async () => {
    expect(await minify('<textarea class=a/></textarea>', how)).toBe('<textarea class="a/"></textarea>');
  });

  test.for([
    '<textarea><!-- a --> </b> <i> 1 < 2</textarea>',
    '<title>a <!-- b --></title>',
    '<xmp><!-- a --></b></xmp>',
    '<svg><text><![CDATA[a > b]]></text></svg>',
    '<!-- a --!><p>b</p>',
    '<![a]b><p>c</p><p>[d]></p>',
    '<script>a("</scripts>", 1 < 2)</script>',
    '<script><!-- <script></script> --></script>',
    '<script src="a.js"/></script><p>b</p>',
    '<p>htmlweave0_0_</p><textarea><!-- $& --></textarea>',
  ])('%s, which the library alone would damage, survives', async (html) => {
    expect(await library(html, PRESET).catch(() => undefined)).not.toBe(html);
    expect(await minify(`<div>\n</div>${html}`, how)).toBe(`<div></div>${html}`);
  });

  test.for([
    '<option {% if form.isPicked %}selected{% endif %}>a</option>',
    '<option{% if a.Size > 1 and b == "C" %} selected{% endif %}>a</option>',
    '<a {{#if isOn}}class="On"{{/if}} href="{% url "Home" %}">a</a>',
    '<a href="{{ t("Home") }}">a</a>',
    '<input {{ fieldAttrs }} value={{ userName }} />',
    '<a {if $isOn}class="on"{/if}>a</a>',
    '<textarea {{ fieldAttrs }}> <b> </textarea>',
    '<script {{ cspNonce }} type="application/json">["a"]</script>',
    '<asp:ContentPlaceHolder ID="Main">a</asp:ContentPlaceHolder>',
    '<asp:Label ID="Name" Text=\'<%# Eval("Name") %>\' runat="server" />',
    '<c:forEach varStatus="s"><svg><h:outputText/></svg></c:forEach>',
  ])('the server gets %s as written', async (html) => {
    expect(await minify(`<div>\n</div>${html}<P ID="a"> b </P>`, how)).toBe(`<div></div>${html}<p id="a">b</p>`);
    expect(await minify(`<div>\n</div>${html}`, how)).toBe(`<div></div>${html}`);
  });

  test.for(['@model List<Shop.Item>\n<p>a</p>', '<p>a</p>\n@{ // Count\n  var n = 1;\n}\n<p>@n</p>'])(
    'the Razor view %j stays as written',
    async (html) => {
      expect(await minify(html, how)).toBe(html);
    },
  );

  test('a page that only looks like a Razor view is minified', async () => {
    const html = '<pre>\n@model Item\n</pre>\n<a th:href="@{ /a }"> me@{ b </a>\n<style>\n@using a;</style>';
    expect(await minify(html, how)).toBe(await library(html, PRESET));
  });

  test('an unclosed style that holds only a no-break space is an error', async () => {
    expect(await failureOf('<style>\xa0', how)).toContain('<style> is never closed');
  });

  test('an error gives the line, a code frame and the fix', async () => {
    expect(await failureOf('<p>\n<% a\nb %>\n<a href="x>c</a>\n</p>', how)).toBe(
      [
        '[htmlweave] cannot minify line 4 of the generated page: "<a href=\\"x>c</a>" is a malformed tag ' +
          `(look for a missing or stray quote, or ">"). Mend the markup, or set minify: 'safe'.`,
        '',
        '  2 | <% a',
        '  3 | b %>',
        '> 4 | <a href="x>c</a>',
        '  5 | </p>',
      ].join('\n'),
    );
  });

  test.for([
    ['<link type>', 'the type attribute of <link> has no value'],
    ['<script type></script>', 'the type attribute of <script> has no value'],
    ['<meta http-equiv content="a">', 'the http-equiv attribute of <meta> has no value'],
    ['<a href="a>b</a> <a href="c">d</a>', 'is a malformed tag'],
    ['<×>', 'starts no tag'],
    ['1 < 2', 'starts no tag'],
    ['<!-- a', 'starts a comment that is never closed'],
    ['<?php a', 'starts server code that is never closed'],
    ['<script>a', '<script> is never closed'],
    ['<b>a</b <img src="b">', 'a tag lacks its ">"'],
  ] as const)('%s is an error that names its line', async ([markup, problem]) => {
    const html = `<p><?= a ?></p>\n\n${markup}\n<hr>`;
    const message = await failureOf(markup.includes('?') ? html.replace('<?= a ?>', '') : html, how);
    expect(message).toContain('line 3 ');
    expect(message).toContain(problem);
  });
});

describe('markup on which the library would take minutes is refused', () => {
  const MANY = 200_000;
  const lenient: Options = { ...PRESET, continueOnParseError: true };
  test.for<[string, string, Options, string]>([
    ['spaces', `<p>a${' '.repeat(MANY)}b`, LIKE_PRESET, 'run of whitespace'],
    ['spaces, with no option on', `<p>a${' '.repeat(MANY)}b`, { html5: true }, 'run of whitespace'],
    ['spaces between comments', `<pre>${' <!-- -->'.repeat(MANY)}a`, LIKE_PRESET, 'run of whitespace'],
    ['no-break spaces between comments', `a${'\xa0<!---->'.repeat(9000)}b`, LIKE_PRESET, 'run of whitespace'],
    ['entities', `a${'&nbsp;'.repeat(MANY)}b`, { ...PRESET, decodeEntities: true }, 'run of whitespace'],
    ['line breaks', `a${'\n'.repeat(9000)}b`, { ...PRESET, preserveLineBreaks: true }, 'run of whitespace'],
    ['<%', `<script>${'<%'.repeat(MANY)}</script>`, LIKE_PRESET, 'server code'],
    ['<? after spaces', `${`${' '.repeat(999)}<?`.repeat(200)}`, lenient, 'server code'],
    ['custom fragments', '{{ '.repeat(MANY), { ignoreCustomFragments: [/\{\{.*?\}\}/] }, 'server code'],
    ['comments', '<!--a'.repeat(MANY), lenient, 'never closed'],
    ['quotes', `<a ${`b="<a c='" d='' `.repeat(MANY)}`, lenient, 'never closed'],
    ['end tags', '</a'.repeat(MANY), lenient, 'never closed'],
    ['a script', `<script>${'a'.repeat(MANY)}`, lenient, 'never closed'],
    [
      'a nested script',
      `<!--[if IE]><script>${'a'.repeat(MANY)}<![endif]-->`,
      { processConditionalComments: true },
      'never closed',
    ],
    ['stray end tags', '<b>'.repeat(MANY / 10) + '</i>a'.repeat(MANY), LIKE_PRESET, 'unclosed elements'],
    ['nesting', '<div>'.repeat(MANY), PRESET, 'end tags or comments in a row'],
    ['attributes', `<meta${' a=b'.repeat(MANY)}>`, LIKE_PRESET, 'attributes'],
    ['digits', `<meta name=viewport content=${'1'.repeat(MANY)}>`, LIKE_PRESET, 'digits'],
    ['inline text', '<b>some words</b> '.repeat(MANY), LIKE_PRESET, 'a single block'],
  ])('%s', async ([, html, options, cause]) => {
    expect(await failureOf(html, options)).toContain(cause);
  });

  test('but the one-pass path has no need to refuse whitespace', async () => {
    expect(await minify(`<p class="a${' '.repeat(MANY)}b">c${'\n'.repeat(MANY)}d</p>`, true)).toBe(
      '<p class="a b">c d</p>',
    );
  });
});

describe('the guards around the library', { timeout: 0 }, () => {
  test.for<[string, string, Options]>([
    [
      'every option',
      shell('<p>a</p>'),
      {
        ...PRESET,
        decodeEntities: true,
        minifyCSS: true,
        minifyJS: true,
        removeOptionalTags: true,
        sortAttributes: true,
        preserveLineBreaks: true,
        processConditionalComments: true,
      },
    ],
    ['a long page', shell('<p>a <b>b</b>\n<ul><li>c<li>d</ul>'.repeat(500)), LIKE_PRESET],
    ['ignored markup', '<p> <!-- htmlmin:ignore --> <a " < <!-- htmlmin:ignore --> </p>', PRESET],
    ['server code', '<a <% if (a < b) { %>href="<?= "c" ?>"<% } %>> d </a>', PRESET],
    ['custom fragments', '<a {{ "<" }}> b </a>', { ...PRESET, ignoreCustomFragments: [/\{\{[\s\S]*?\}\}/] }],
    [
      'custom attributes',
      '<a {{#if a}}b="c"{{/if}}> d </a>',
      { customAttrSurround: [[/\{\{#if \w+\}\}/, /\{\{\/if\}\}/]] as never },
    ],
    ['continueOnParseError', '<p> 1 < 2 </p>', { ...PRESET, continueOnParseError: true }],
  ])('let through %s', async ([, html, options]) => {
    expect(await minify(html, options)).toBe(await library(html, options));
  });

  test('refuse only what the library fails on or damages, and agree with the one-pass path', async () => {
    await fc.assert(
      fc.asyncProperty(fc.oneof(page, soup), async (html) => {
        const guarded = await (minify(html, LIKE_PRESET) as Promise<string>).catch((error: Error) => error);
        const quick = await minifyInOnePass(html, PRESET);
        if (quick !== undefined) expect(guarded).toBe(quick);
        if (typeof guarded === 'string') {
          expect(guarded).not.toContain('htmlweave');
          return;
        }
        expect(guarded.message).toMatch(/^\[htmlweave] cannot minify line \d+ /);
        const mayBeDamaged =
          /lacks its ">"/.test(guarded.message) ||
          /<!\[|--!>|<(?:title|textarea|xmp)|<\/script[^>]|<script\/>/.test(html);
        if (!mayBeDamaged) await expect(library(html, PRESET)).rejects.toThrow();
      }),
      fuzzing(400),
    );
  });
});
