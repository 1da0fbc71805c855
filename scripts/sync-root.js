// Gives the root package the version and the dependencies of the packages that it holds.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { manifestIn, ROOT, rootFields } from './packages.js';

writeFileSync(
  path.join(ROOT, 'package.json'),
  `${JSON.stringify({ ...manifestIn(ROOT), ...rootFields() }, null, 2)}\n`,
);
