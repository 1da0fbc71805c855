import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { manifestIn, PUBLISHED, ROOT, rootFields } from '../../../../scripts/packages.js';

test('the root package has the version and the dependencies of the others, and Changesets keeps theirs equal', () => {
  expect(manifestIn(ROOT), 'run node scripts/sync-root.js').toEqual({ ...manifestIn(ROOT), ...rootFields() });
  const { fixed } = JSON.parse(readFileSync(path.join(ROOT, '.changeset/config.json'), 'utf8'));
  expect(fixed).toEqual([PUBLISHED.map((name) => `@htmlweave/${name}`)]);
});
