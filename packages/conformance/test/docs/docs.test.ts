/** Builds every config in the docs. A block's first line names its file; the other blocks of its page are the project. */
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { PUBLISHED, ROOT } from '../../../../scripts/packages.js';
import { build, runBundler } from '../../src/build.ts';
import { SELECTED } from '../../src/conformance.ts';
import { Project } from '../../src/project.ts';
import { Site } from '../../src/site.ts';

const DOCS = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(path.join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...PUBLISHED.map((name) => `packages/${name}/README.md`),
];

/** The published add-ons are installed in a package of their own. */
const homeOf = (doc: string) => path.join(ROOT, 'packages', doc.includes('add-ons') ? 'add-on-tests' : 'conformance');

function blocksOf(text: string) {
  return [...text.matchAll(/^```(\w*)\n([\s\S]*?)^```/gm)].map(([, language, code]) => {
    const [first, ...rest] = code.split('\n');
    const file = /^(?:\/\/-?|<!--|\/\*|\{#|\{\{!) ([\w./-]+\.\w+)(?: -->| \*\/| #\}| \}\})?$/.exec(first)?.[1];
    return {
      language,
      file,
      code: file ? rest.join('\n') : code,
      expected: /^<!-- dist\/(\S+) has -->$/.exec(first)?.[1],
    };
  });
}

/** The root package holds the same code as those that the tests can reach. */
function asWorkspace(code: string): string {
  return code
    .replace(/'htmlweave\/(plugins|adapter)'/g, "'@htmlweave/core/$1'")
    .replaceAll("'htmlweave/", "'@htmlweave/");
}

function expectWorking(site: Site) {
  expect(site.errors).toEqual([]);
  expect(site.pages).not.toEqual([]);
}

describe.for(DOCS)('%s', (doc) => {
  const text = readFileSync(path.join(ROOT, doc), 'utf8');
  const blocks = blocksOf(text);
  const projectWith = (block) => {
    const others = blocks.filter(
      ({ file }) => file && !/^(?:webpack|rspack|rollup|rolldown|vite|esbuild)\.config/.test(file),
    );
    // Of two blocks with one name, the one nearest above counts.
    const ordered = [
      ...others.filter((other) => blocks.indexOf(other) > blocks.indexOf(block)).reverse(),
      ...others.filter((other) => blocks.indexOf(other) < blocks.indexOf(block)),
      block,
    ];
    const files = Object.fromEntries(ordered.map(({ file, code }) => [file, asWorkspace(code)]));
    return new Project(
      { 'package.json': '{ "type": "module" }', 'src/main.js': 'console.log("main");', ...files },
      homeOf(doc),
    );
  };
  const load = async (project: Project, file: string) => (await import(pathToFileURL(project.path(file)).href)).default;

  test('names the file of each js block, and links to what exists', () => {
    expect(blocks.filter(({ language, file }) => language === 'js' && !file)).toEqual([]);
    const links = [...text.replace(/^```[\s\S]*?^```/gm, '').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)];
    for (const [link, target, anchor] of links) {
      const file = target ? path.join(ROOT, path.dirname(doc), target) : path.join(ROOT, doc);
      expect(existsSync(file), link).toBe(true);
      if (!anchor) continue;
      const headings = [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
      expect(headings, link).toContain(anchor);
    }
  });

  for (const [index, block] of blocks.entries()) {
    const name = `block ${index + 1}, ${block.file}`;
    const own = SELECTED.find((bundler) => block.file === `${bundler}.config.js`);
    if (block.file === 'html.config.js') {
      test.for(SELECTED)(`${name}, on %s`, async (bundler) => {
        const project = projectWith(block);
        const site = await build(bundler, project, { mode: 'production', html: await load(project, block.file) });
        expectWorking(site);
        const { expected, code } = blocks[index + 1] ?? {};
        for (const line of expected ? code.trim().split('\n').slice(1) : [])
          expect(site.read(expected)).toContain(line);
      });
    } else if (own) {
      test(name, async () => {
        const project = projectWith(block);
        const inline = own === 'vite' ? { configFile: false, logLevel: 'warn' } : {};
        expectWorking(
          new Site(own, project, await runBundler(own, { ...inline, ...(await load(project, block.file)) })),
        );
      });
    } else if (block.file === 'build.js') {
      test(name, () => {
        const project = projectWith(block);
        execFileSync(process.execPath, [block.file]);
        expect(new Site('rollup', project, { errors: [], warnings: [] }).page().loadScripts()).toEqual([
          expect.stringContaining('main'),
        ]);
      });
    }
  }
});
