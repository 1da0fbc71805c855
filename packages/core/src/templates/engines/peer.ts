import { createRequire } from 'node:module';
import path from 'node:path';
import { HtmlweaveError } from '../../model/errors.ts';

/** An engine's package, or a file in it: the project's own copy, or else one that was installed beside the core. */
export function loadPeer<Exports>(name: string, root: string): Exports {
  for (const start of [path.join(root, 'package.json'), import.meta.url]) {
    const require = createRequire(start);
    try {
      require.resolve(name);
    } catch {
      continue;
    }
    return require(name);
  }
  throw new HtmlweaveError(`the template needs the package ${name}. Install it: npm install --save-dev ${name}`);
}
