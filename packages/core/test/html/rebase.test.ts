import { expect, test } from 'vitest';
import { rebaseScript, rebaseStyle } from '../../src/html/rebase.ts';

test.for([
  ['main.js', './a.js', '../b.js', '/c.js'],
  ['js/main.js?v=a/b', './js/a.js', './b.js', '/c.js'],
  ['../js/main.js', '../js/a.js', '../b.js', '/c.js'],
  ['/app/js/main.js', '/app/js/a.js', '/app/b.js', '/c.js'],
  ['https://cdn.test/js/main.js', 'https://cdn.test/js/a.js', 'https://cdn.test/b.js', 'https://cdn.test/c.js'],
  ['//cdn.test/js/main.js', '//cdn.test/js/a.js', '//cdn.test/b.js', '//cdn.test/c.js'],
])('imports of a script at %s keep their targets', async ([fileUrl, ...moved]) => {
  const code = (a, b, c) => `import "${a}"; export * from '${b}'; import(\`${c}\`); import "pkg"; log("./a.js");`;
  expect(await rebaseScript(code('./a.js', '../b.js', '/c.js'), fileUrl)).toBe(code(...moved));
});

test.for([
  ['import(name)', './js/./a.js'],
  ['import(`./${"a"}.js`)', './js/./a.js'],
  ['import(/* why */ name // why\n, {})', './js/./a.js'],
  ['import(name, )', './js/./a.js'],
  ['import("./" + "a.js")', './js/./a.js'],
  ['import("p" + "kg")', 'pkg'],
  ['import(import(name))', './js/./js/./a.js'],
])('the computed %s is resolved as it runs', async ([code, expected]) => {
  const moved = (await rebaseScript(code, 'js/main.js')).replaceAll('import(', 'load(');
  expect(new Function('load', 'name', `return ${moved}`)((url) => url, './a.js')).toBe(expected);
});

test('import.meta speaks of the file', async () => {
  const moved = await rebaseScript('[import.meta.url, import.meta.resolve("./a.js")]', '../js/main.js');
  const url = 'http://site.test/shop/';
  const meta = { url, resolve: (specifier) => new URL(specifier, url).href };
  const run = new Function('meta', moved.replaceAll('import.meta', 'meta').replace('[meta.url', 'return [meta.url'));
  expect(run(meta)).toEqual(['http://site.test/js/main.js', 'http://site.test/js/a.js']);
});

test('a strict script that asks for its element stays strict', async () => {
  const code = '/* a */\n"use strict";return [document.currentScript.src, (function () { return this })()]';
  const run = new Function('document', await rebaseScript(code, 'js/main.js'));
  expect(run({ currentScript: { baseURI: 'http://site.test/' } })).toEqual(['http://site.test/js/main.js', undefined]);
});

test('only the final source map comment moves', async () => {
  const quoted = 'log("//# sourceMappingURL=x.map");\n';
  expect(await rebaseScript(quoted, 'js/a.js')).toBe(quoted);
  expect(await rebaseScript(`${quoted}//# sourceMappingURL=a.js.map\n`, 'js/a.js')).toBe(
    `${quoted}//# sourceMappingURL=js/a.js.map\n`,
  );
});

test('URLs in CSS keep their targets', () => {
  const others = 'url(#id) url(data:a/b,c) url(https://x.test/a) url(/a.png)';
  expect(
    rebaseStyle(
      `\uFEFF@import "b.css";a{b:url(../f.woff?a/../b#c) ${others}}/*# sourceMappingURL=a.map*/`,
      '../c(1)/a.css',
    ),
  ).toBe(`@import "../c%281%29/b.css";a{b:url(../f.woff?a/../b#c) ${others}}/*# sourceMappingURL=../c%281%29/a.map*/`);
});
