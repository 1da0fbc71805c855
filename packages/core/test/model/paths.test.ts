import { win32 } from 'node:path';
import { expect, test } from 'vitest';
import { isInside, nameIn, otherFiles, samePath } from '../../src/model/paths.ts';

test.for([
  ['C:/app/public', 'C:\\app\\public\\img\\a.png', 'img/a.png'],
  ['c:\\App', 'C:/app/Page.html', 'Page.html'],
  ['C:/app', 'C:/app/..a/b', '..a/b'],
  ['C:/app', 'C:/application/a', undefined],
  ['C:/app', 'D:/app/a.html', undefined],
  ['C:/app', 'C:/app', undefined],
  ['C:/app/src', 'C:/app', undefined],
  ['', 'C:/app/a', undefined],
])('on Windows, from %s, %s is %s', ([folder, file, name]) => {
  expect([nameIn(folder, file, win32), isInside(folder, file, win32)]).toEqual([name, name !== undefined]);
});

test('on Windows, neither case nor slashes make another path', () => {
  expect([samePath('C:/app/About.html', 'c:\\app\\about.html', win32), samePath('C:/a', 'D:/a', win32)]).toEqual([
    true,
    false,
  ]);
});

test('a page that is renamed only in case is not deleted where that would delete the new one', () => {
  const on = (system) => otherFiles(['About.html', 'old.html'], ['about.html'], system);
  expect([on('win32'), on('darwin'), on('linux')]).toEqual([['old.html'], ['old.html'], ['About.html', 'old.html']]);
});
