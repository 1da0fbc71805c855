/** Seeded, so that every run is the same. FUZZ_RUNS and FUZZ_SEED search further. */
import path from 'node:path';
import fc from 'fast-check';
import { parse } from 'parse5';
import { expect } from 'vitest';
import { conformance } from '../../src/conformance.ts';

const sample = (arbitrary) =>
  fc.sample(arbitrary, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
const joined = (...pieces) => fc.array(fc.oneof(...pieces), { maxLength: 6 }).map((parts) => parts.join(''));

const decoy = joined(
  fc.constantFrom('</head>', '</body>', '<head>', '<body>', '</HEAD >', '<html>', '>', ' ', '\n', 'é', '$&'),
);
const hiding = (...wrappers: string[]) =>
  fc.tuple(fc.constantFrom(...wrappers), decoy).map(([wrapper, text]) => wrapper.replace('%', () => text));
const inHead = hiding(
  '<!-- % -->',
  '<script>"%"</script>',
  '<style>%</style>',
  '<title>%</title>',
  '<meta content="%">',
  "<link href='%'>",
  '<template>%</template>',
  '\n',
);
const inBody = fc.oneof(
  inHead,
  hiding(
    '<textarea>%</textarea>',
    '<p title="%">text</p>',
    '<header>a < b</header>',
    '<svg><![CDATA[%]]></svg>',
    '<xmp>%</xmp>',
  ),
);
const optional = (...texts: string[]) => fc.constantFrom('', ...texts);

const documents = sample(
  fc
    .tuple(
      optional('<!doctype html>', '<!DOCTYPE html>\n'),
      joined(hiding('<!-- % -->')),
      optional('<html>', '<HTML lang="a>b">'),
      fc.oneof(
        fc.constant(''),
        fc
          .tuple(fc.constantFrom('<head>', '<HEAD id=x>'), joined(inHead), optional('</head>', '</Head\n>'))
          .map((parts) => parts.join('')),
      ),
      fc.constantFrom('<body>', '<BODY class="</body>">', '<div></div>'),
      joined(inBody),
      optional('</body>', '</body></html>', '</BODY >\n<!-- </body> -->'),
    )
    .map((parts) => parts.join('')),
);

const LINK = '<link id="probe">';
const SCRIPT = '<script id="probe"></script>';
const probe = {
  name: 'probe',
  alterAssetTagGroups: (data) => ({
    ...data,
    headTags: [{ tagName: 'link', attributes: { id: 'probe' } }],
    bodyTags: [{ tagName: 'script', attributes: { id: 'probe' } }],
  }),
};

conformance('tags land where parse5 finds the head and the body, and no other byte changes', {
  html: {
    sources: false,
    plugins: [probe],
    pages: documents.map((text, index) => ({ filename: `${index}.html`, templateContent: () => text })),
  },
  check(site) {
    for (const [index, text] of documents.entries()) {
      const page = site.page(`${index}.html`);
      const parents = page.elements
        .filter(({ attributes }) => attributes.id === 'probe')
        .map(({ tagName, parent }) => `${tagName} in ${parent}`);
      expect(parents, page.html).toEqual(['link in head', 'script in body']);
      const rest = page.html.replace(SCRIPT, '');
      expect([rest.replace(LINK, ''), rest.replace(`<head>${LINK}</head>`, '')]).toContain(text);
      expect(parse(page.html).mode, page.html).toBe(parse(text).mode);
    }
  },
});

// `&` is passed through by design, so entities are left out. HTML itself has no way to write CR or NUL.
const text = joined(
  fc.constantFrom(
    '</title>',
    '</script>',
    '</SCRIPT ',
    '<script>',
    '<!--',
    '-->',
    '"',
    "'",
    '<',
    '>',
    '\\',
    '$&',
    "$'",
    '& ',
    '<%= 1 %>',
    '\n',
    '\u2028',
  ),
  fc.string({ unit: 'grapheme', maxLength: 4 }).map((random) => random.replace(/[&\r\0]/g, '')),
);
const texts = sample(text);

conformance('any title, meta value or inline script parses back to itself', {
  html: {
    plugins: [
      {
        name: 'script',
        alterAssetTagGroups: ({ bodyTags, plugin }) =>
          void bodyTags.push({ tagName: 'script', innerHTML: JSON.stringify(plugin.options.title) }),
      },
    ],
    chunks: [],
    pages: texts.map((title, index) => ({ filename: `${index}.html`, title, meta: { note: title } })),
  },
  check(site) {
    for (const [index, given] of texts.entries()) {
      const page = site.page(`${index}.html`);
      const scripts = page.all('script').map((script) => new Function(`return ${script.text}`)());
      expect([page.title, page.all('meta', { name: 'note' })[0].attributes.content, ...scripts]).toEqual([
        given,
        given,
        given,
      ]);
    }
  },
});

const segment = fc
  .array(
    fc.constantFrom('a', 'b', 'Z', '9', ' ', '%', '%20', '+', '@', '&', '=', "'", '(', ',', ';', 'é', '日', '.x', '~'),
    { minLength: 1, maxLength: 3 },
  )
  .map((parts) => `n${parts.join('')}n`);
const names = sample(fc.array(segment, { minLength: 1, maxLength: 3 })).map(
  (parts, index) => `${path.posix.join(...parts)}${index}`,
);
const entryNames = names.slice(0, 20);

for (const publicPath of ['auto', '/base/']) {
  conformance(`every URL leads from its page to its file, with publicPath ${publicPath}`, {
    files: Object.fromEntries(
      entryNames.flatMap((_, n) => [
        [`src/${n}.js`, `console.log("script-${n}-")`],
        [`art/${path.basename(names[n])}.png`, `icon-${n}-`],
      ]),
    ),
    entries: Object.fromEntries(entryNames.map((name, n) => [name, `./src/${n}.js`])),
    html: {
      publicPath,
      pages: names.map((name, index) => ({
        filename: `${name}.html`,
        chunks: [entryNames[index % 20]],
        favicon: `art/${path.basename(names[index % 20])}.png`,
        hash: index % 2 === 0,
      })),
    },
    check(site) {
      for (const [index, name] of names.entries()) {
        const page = site.page(`${name}.html`, '/base/');
        expect(page.loadScripts()).toEqual([expect.stringContaining(`script-${index % 20}-`)]);
        expect(page.load(page.all('link', { rel: 'icon' })[0].attributes.href)).toBe(`icon-${index % 20}-`);
      }
    },
  });
}
