import { expect, test } from 'vitest';
import { minifyWithLibrary } from '../../../core/src/minify/library/library.ts';
import { minifyInOnePass } from '../../../core/src/minify/one-pass/one-pass.ts';
import { POPULAR_OPTIONS } from '../../../core/test/minify/popular-options.ts';
import { EXAMPLES, unminifiedExample } from './examples.ts';

test.for(EXAMPLES)("one pass gives the library's bytes for %s", async (example) => {
  const site = await unminifiedExample(example);
  for (const name of site.pages) {
    const html = site.read(name);
    for (const [tool, options] of Object.entries(POPULAR_OPTIONS)) {
      expect(await minifyInOnePass(html, options), `${name}, ${tool}`).toBe(await minifyWithLibrary(html, options));
    }
  }
});
