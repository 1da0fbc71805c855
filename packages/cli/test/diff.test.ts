import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { type Files, folders, htmlweave } from './command.ts';
import { DIFFERENT, SAME } from './diff-cases.ts';

const folder = folders();
const diff = (a: Files, b: Files, ...flags: string[]) => htmlweave(folder(), ['diff', folder(a), folder(b), ...flags]);
const report = async (a: Files, b: Files, ...flags: string[]) =>
  JSON.parse((await diff(a, b, '--json', ...flags)).stdout);

describe('pairs of pages', () => {
  const pairs = Object.entries({ ...SAME, ...DIFFERENT });
  const site = (index: number) =>
    Object.fromEntries(
      pairs.flatMap(([name, sides]) => {
        const [page, files] = Array.isArray(sides[index]) ? sides[index] : [sides[index], {}];
        return Object.entries({ 'index.html': page, ...files }).map(([file, text]) => [`${name}/${file}`, text]);
      }),
    );
  let found: { differences: { file: string; kind: string }[]; brokenInBoth: object[]; compared: number };
  const differencesOf = (name: string) => found.differences.filter(({ file }) => file === `${name}/index.html`);
  beforeAll(async () => {
    found = await report(site(0), site(1));
  });

  test('are all compared, and all their URLs are understood', () => {
    expect(found.compared).toBe(Object.keys(SAME).length + Object.keys(DIFFERENT).length);
    expect(found.brokenInBoth).toEqual([]);
  });
  test.for(Object.keys(SAME))('ignores %s', (name) => expect(differencesOf(name)).toEqual([]));
  test.for(Object.keys(DIFFERENT))('shows %s', (name) => {
    expect([...new Set(differencesOf(name).map(({ kind }) => kind))]).toEqual(DIFFERENT[name][2] ?? ['changed']);
  });
});

describe('public paths', () => {
  const site = (root: string, hash: string, files: Files = { [`js/main.${hash}.js`]: '' }) => ({
    'shop/index.html': `<script src="${root}js/main.${hash}.js"></script><a href="${root}shop/">Shop</a>`,
    ...files,
  });

  test.for(['/', '/app/v1/', 'https://cdn.example.test/app/'])('%s is seen through', async (root) => {
    expect(await report(site(root, '1a2b3c4d'), site(root, '5e6f7a8b'))).toMatchObject({
      same: true,
      brokenInBoth: [],
    });
    expect((await report(site(root, '1a2b3c4d'), site(root, '1a2b3c4d', {}))).differences).toContainEqual({
      file: 'shop/index.html',
      kind: 'broken',
      url: `${root}js/main.1a2b3c4d.js`,
      reason: 'not-found',
    });
  });

  test.for(['../', '/app/'])('a change from / to %s shows', async (root) => {
    const { differences } = await report(site('/', '1a2b3c4d'), site(root, '1a2b3c4d'));
    expect(differences.map(({ kind }) => kind)).toEqual(['changed', 'changed']);
  });
});

test('prints the worst first, and what pages share once', async () => {
  const page = (title: string) => `<title>${title}</title><script src="/main.js"></script><a href="/login">in</a>`;
  const { code, stdout } = await diff(
    { 'a.html': page('Shop'), 'b.html': page('Shop'), 'old.html': '', 'main.js': '' },
    { 'a.html': page('App\x1b'), 'b.html': page('App\x1b'), 'new.html': '' },
  );
  expect(stdout).toBe(`old.html: missing from the second folder

a.html, b.html: /main.js leads nowhere

new.html: only in the second folder

a.html, b.html: changed in head
  - <title>Shop</title>
  + <title>App\\u{1b}</title>

In both folders, 1 URL cannot be loaded: /login

Differences in 4 of 4 pages.
`);
  expect(code).toBe(1);
});

test('pairs pages whose names have hashes, follows links, and passes a URL that is broken in both', async () => {
  const page = '<a href="/login">in</a>';
  const [a, b] = [folder({ 'x/index.1a2b3c4d.html': page }), folder()];
  symlinkSync(folder({ 'index.5e6f7a8b.html': page }), path.join(b, 'x'), 'junction');
  symlinkSync(b, path.join(b, 'loop'), 'junction');
  expect(await htmlweave(a, ['diff', '.', b])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('No differences in 1 page.'),
  });
});

test('keeps a huge report short, shows where long lines part, and gives all of it as JSON', async () => {
  const site = (word: string) => ({
    'a.html': `<p>${'long '.repeat(5000)}${word}${' long'.repeat(5000)}`,
    'b.html': Array.from({ length: 3000 }, (_, index) => `<p>${word} ${index}`).join(''),
    ...Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`c${index}.html`, `${word} ${index}`])),
  });
  const { stdout } = await diff(site('old'), site('new'));
  expect(stdout.length).toBeLessThan(2500);
  expect(stdout).toMatch(/- ….*long old long.*…\n {2}\+ ….*long new long.*…/);
  expect(stdout).toContain('… and 87 more differences');
  const { differences } = await report(site('old'), site('new'));
  expect(differences).toHaveLength(102);
  expect(differences[1].after).toContain('<p>new 2999</p>');
});

test('--exact compares the bytes of every file', async () => {
  const before = { 'a.html': '<p id=a>', 'same.js': '', 'a.js': 'a', 'b.1a2b3c4d.js': '' };
  expect(await diff(before, before, '--exact')).toMatchObject({ code: 0, stdout: 'No differences in 4 files.\n' });
  const after = { 'a.html': '<p id="a">', 'same.js': '', 'a.js': 'ab', 'b.5e6f7a8b.js': '' };
  expect((await report(before, after, '--exact')).differences).toEqual([
    { file: 'a.html', kind: 'bytes', offset: 6, before: ['<p id=a>'], after: ['<p id="a">'] },
    { file: 'a.js', kind: 'bytes', offset: 1, before: ['a'], after: ['ab'] },
    { file: 'b.1a2b3c4d.js', kind: 'missing' },
    { file: 'b.5e6f7a8b.js', kind: 'added' },
  ]);
});

test.for([
  [['diff', '.', 'nowhere'], 'nowhere is not a folder'],
  [['diff', '.', '.'], 'has a page'],
  [['diff', '.'], "missing required argument 'B'"],
  [['diff', '.', '.', '--exakt'], 'Did you mean --exact?'],
  [[], 'Usage: htmlweave'],
])('exits with 2 for %j', async ([given, message]: [string[], string]) => {
  expect(await htmlweave(folder(), given)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});
