import { readFileSync } from 'node:fs';
import path from 'node:path';

/**
 * The tsdown config of a package: one entry for each of its exports. Sources are bundled because every file that
 * Node has to load shows in the time of a small build; `import()` still splits off what is needed rarely.
 */
export function packageBuild(folder) {
  const { exports } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const names = Object.values(exports).flatMap((target) =>
    target.default ? path.basename(target.default, '.js') : [],
  );
  return {
    entry: names.map((name) => `src/${name}.ts`),
    platform: 'node',
    target: 'node20.19',
    fixedExtension: false,
    dts: { oxc: true },
    deps: { skipNodeModulesBundle: true, neverBundle: [/^@htmlweave\//] },
  };
}
