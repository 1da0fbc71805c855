/** The stand-in beside the original. Its types are tested on the packed tarball, in the conformance package. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const original = (file: string) => require(`html-webpack-plugin/${file}`);

test("its version is 5.x, and at least the original's", () => {
  const { version } = require('../package.json');
  expect(version).toMatch(/^5\./);
  expect(version.localeCompare(original('package.json').version, 'en', { numeric: true })).toBeGreaterThanOrEqual(0);
});

test('it is the adapter, for require and for import', async () => {
  expect(require('..')).toBe(require('@htmlweave/webpack'));
  expect((await import('@htmlweave/webpack')).default).toBe(require('..'));
});

describe.for(['..', '@htmlweave/webpack'])('the deep paths of %s', (name) => {
  test.for(['html-tags', 'hooks', 'chunksorter'])('lib/%s has the same exports, with and without .js', (file) => {
    expect(Object.keys(require(`${name}/lib/${file}`)).sort()).toEqual(Object.keys(original(`lib/${file}`)).sort());
    expect(require(`${name}/lib/${file}.js`)).toBe(require(`${name}/lib/${file}`));
  });

  test('they give the same results', () => {
    const results = (load) => {
      const { createHtmlTagObject, htmlTagObjectToString, HtmlTagArray } = load('lib/html-tags');
      const { auto, none, manual } = load('lib/chunksorter');
      const tags = [createHtmlTagObject('link', { a: 'b', c: true, d: false }), createHtmlTagObject('p', {}, 'x')];
      const compilation = { entrypoints: new Set(['a', 'b']) };
      return [
        tags,
        [false, true].map((xhtml) => String(HtmlTagArray.from(tags, (tag) => htmlTagObjectToString(tag, xhtml)))),
        [auto, none, manual].flatMap((sort) =>
          ['all', ['b', 'x', 'a']].map((chunks) => sort(['a', 'b'], compilation, { chunks })),
        ),
      ];
    };
    expect(results((file) => require(`${name}/${file}`))).toEqual(results(original));
  });

  test('lib/hooks gives the hooks of the class, and lib/loader is a function', () => {
    const compilation = {};
    const hooks = require(`${name}/lib/hooks`).getHtmlWebpackPluginHooks(compilation);
    expect(hooks).toBe(require(name).getHooks(compilation));
    expect(Object.keys(hooks).sort()).toEqual(Object.keys(original('index.js').getHooks({})).sort());
    expect(require(`${name}/lib/loader.js`)).toBeTypeOf('function');
  });

  test('default_index.ejs gives the same page', () => {
    const text = (from) => readFileSync(require.resolve(`${from}/default_index.ejs`), 'utf8');
    expect(text(name)).toBe(text('html-webpack-plugin'));
  });
});
