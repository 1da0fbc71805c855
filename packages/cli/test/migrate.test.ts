/** What `migrate` does short of installing. The packages are put in place by hand. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { setValue } from '../src/migrate/set-value.ts';
import { commit, type Files, folders, git, htmlweave, write } from './command.ts';

const folder = folders();
const PLUGIN = 'html-webpack-plugin';
const MANIFEST = { name: 'app', scripts: { build: 'exit 3' }, dependencies: { toolchain: '1' } };
const project = (files: Files = {}) =>
  folder({
    '.gitignore': 'node_modules\ndist\n',
    'package.json': MANIFEST,
    'node_modules/toolchain/package.json': { name: 'toolchain', dependencies: { [PLUGIN]: '*' } },
    [`node_modules/${PLUGIN}/package.json`]: { name: PLUGIN, version: '5.6.0' },
    ...files,
  });

test('--dry-run shows the users and the edits, and changes nothing', async () => {
  const overrides = { [`@other/${PLUGIN}`]: '1', toolchain: { [`${PLUGIN}@>=5`]: { lodash: '4' } } };
  const root = commit(project({ 'package.json': { ...MANIFEST, devDependencies: { [PLUGIN]: '5' }, overrides } }));
  const { code, stdout } = await htmlweave(root, ['migrate', '--dry-run']);
  expect(stdout.replace(/npm \d+/, 'npm')).toBe(`Users of ${PLUGIN}, installed by npm:
  app loads ${PLUGIN} 5.6.0
  toolchain loads ${PLUGIN} 5.6.0
Would build with "npm run build", and write the alias "npm:@htmlweave/${PLUGIN}@^5":
  package.json: devDependencies > ${PLUGIN}
  package.json: overrides > ${PLUGIN}
  package.json: overrides > toolchain > ${PLUGIN}@>=5 > .
Would then run "npm install --include=dev --no-audit --no-fund", build again and compare. Nothing was changed.
`);
  expect(code).toBe(0);
  expect(git(root, 'status', '--porcelain')).toBe('');
});

test('refuses a dirty tree without --force, and loses no page to a build that fails', async () => {
  const root = write(commit(project()), { 'notes.txt': '', 'dist/index.html': 'old' });
  expect(await htmlweave(root, ['migrate'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('uncommitted changes: notes.txt'),
  });
  const { code, stderr } = await htmlweave(root, ['migrate', '--force', '--build', 'echo the cause && exit 3']);
  expect(stderr).toMatch(/ended with code 3\.\nthe cause\s+package\.json and the lock file are unchanged/);
  expect(code).toBe(2);
  expect(readFileSync(path.join(root, 'dist/index.html'), 'utf8')).toBe('old');
});

test.for<[string, Files, string[]]>([
  [
    'toolchain loads html-webpack-plugin 4.5.2',
    { [`node_modules/toolchain/node_modules/${PLUGIN}/package.json`]: { name: PLUGIN, version: '4.5.2' } },
    [],
  ],
  ['Nothing that is installed', { 'package.json': {} }, []],
  ['package.json cannot be read', { 'package.json': '{' }, []],
  ['uses bun', { 'bun.lock': '' }, []],
  ['no "build" script', { 'package.json': { ...MANIFEST, scripts: {} } }, []],
  ['which does not exist', {}, ['--spec', 'nowhere.tgz']],
  ['Give a package such as', {}, ['--spec', '../folder']],
  ['holds the project itself', {}, ['--out', '.']],
  ['wrote no page', {}, ['--build', 'exit 0']],
])('stops with: %s', async ([message, files, given]) => {
  expect(await htmlweave(project(files), ['migrate', ...given])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

describe('an edit changes no other byte', () => {
  test.for([
    ['{"x":[1, 2]}', '{"x":[1, 2],"a":{"b":"new"}}'],
    ['\uFEFF{\n    "x": [1, 2]\n}', '\uFEFF{\n    "x": [1, 2],\n    "a": {\n        "b": "new"\n    }\n}'],
    [
      '{\r\n\t"a": {},\r\n\t"x": "\\u00e9\\/"\r\n}\r\n',
      '{\r\n\t"a": {\r\n\t\t"b": "new"\r\n\t},\r\n\t"x": "\\u00e9\\/"\r\n}\r\n',
    ],
    ['{\n  "a": { "x": "1" }\n}\n', '{\n  "a": { "x": "1", "b": "new" }\n}\n'],
    ['{ "b": 1, "a" : { "b" : "old" } }', '{ "b": 1, "a" : { "b" : "new" } }'],
    ['', 'a:\n  b: "new"\n'],
    ['# note', '# note\na:\n  b: "new"\n'],
    ['x:\n    - y # note\n', 'x:\n    - y # note\na:\n    b: "new"\n'],
    ["a:\n  x: '1' # note\n\ny: 2\n", `a:\n  x: '1' # note\n  b: "new"\n\ny: 2\n`],
    ['a:\ny: 2\n', 'a: { "b": "new" }\ny: 2\n'],
  ])('in %j', ([before, after]) => expect(setValue(before, ['a', 'b'], 'new')).toBe(after));
});
