import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { minify } from 'html-minifier-terser';
import { fill } from './fixture.js';

const PRESET = {
  collapseWhitespace: true,
  keepClosingSlash: true,
  removeComments: true,
  removeRedundantAttributes: true,
  removeScriptTypeAttributes: true,
  removeStyleLinkTypeAttributes: true,
  useShortDoctype: true,
};

export const minifyWithLibrary = (html) => minify(html, PRESET);

const read = (root, page) => readFileSync(path.join(root, 'dist', `${page.name}.html`), 'utf8');
const lettersOf = (html) => html.replace(/<[^>]*>|&#?\w+;|[^a-z]/gi, '');

/** Every page has its own title and article, and one script, which leads to its entry. */
export function checkOutput(root, pages, { minifies, shows = [] }) {
  for (const page of pages) {
    const html = read(root, page);
    assert.ok(html.includes(`<title>${page.heading}</title>`), `${page.name} has the wrong title`);
    assert.ok(lettersOf(html).includes(lettersOf(page.article)), `${page.name} has the wrong article`);
    assert.equal(
      html.includes('<!-- The header'),
      !minifies,
      `${page.name} is minified against expectation, or is not`,
    );
    for (const sign of shows) assert.match(html, sign, `${page.name} lacks the effect of its config`);
    const scripts = [...html.matchAll(/<script[^>]* src="?([^\s">]+)/g)].map(([, url]) => path.join(root, 'dist', url));
    assert.ok(scripts.length > 0 && scripts.every(existsSync), `${page.name} has a broken script`);
    assert.ok(
      scripts.some((file) => reaches(file, page.entry)),
      `${page.name} does not load its entry`,
    );
  }
}

function reaches(file, entry) {
  const code = readFileSync(file, 'utf8');
  const imports = [...code.matchAll(/import\s*["'`](\.[^"'`]+)/g)].map(([, url]) => path.join(file, '..', url));
  return new RegExp(`["'\`]${entry}["'\`]`).test(code) || imports.some((other) => reaches(other, entry));
}

/** The pages that htmlweave has just built, for the floor to emit. A sample is held to the library's bytes. */
export async function finishedPages(root, pages) {
  for (const page of pages.slice(0, 100)) {
    const html = read(root, page);
    const [script] = /<script[^>]* src=[^>]*><\/script>/.exec(html);
    assert.equal(html, await minifyWithLibrary(fill(page).replace('</head>', `${script}</head>`)));
  }
  return pages.map((page) => [`${page.name}.html`, read(root, page)]);
}
