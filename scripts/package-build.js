import path from 'node:path';
import { manifestIn } from './packages.js';

/** To `import` one of Node's modules runs all its lazy getters, which load parts of Node that no build uses. */
const builtinsWithoutImport = {
  name: 'builtins-without-import',
  renderChunk: (code, { fileName }) =>
    fileName.endsWith('.js')
      ? code.replace(
          /^import (\w+|\{[^}]+\}) from ("node:[\w/]+");$/gm,
          (_, names, id) => `const ${names.replaceAll(' as ', ': ')} = process.getBuiltinModule(${id});`,
        )
      : null,
};

/** The modules that go in one file, with all that they import. In an adapter, those are all that is shared. */
const COMMON = {
  '@htmlweave/core': { test: /[\\/](?:adapter|file-kinds|url-lists)\.ts$/ },
  '@htmlweave/compat': { test: /[\\/]loader-names\.ts$/ },
};
const SHARED = { test: /(?<!\.d)\.ts$/, minShareCount: 2 };

/** Files that are found by their path, and are no exports. */
const PRIVATE_ENTRIES = {
  '@htmlweave/webpack': { 'sources-loader': 'src/sources/loader.ts' },
  '@htmlweave/cli': { bin: 'src/bin.ts' },
};

/**
 * The tsdown config of a package: one entry for each of its exports. Sources are bundled because every file that
 * Node has to load shows in the time of a small build; `import()` still splits off what is needed rarely.
 */
export function packageBuild(folder) {
  const { name, exports } = manifestIn(folder);
  const built = Object.values(exports)
    .flatMap((target) => target.default ?? [])
    .map((file) => path.basename(file, '.js'));
  return {
    entry: { ...Object.fromEntries(built.map((file) => [file, `src/${file}.ts`])), ...PRIVATE_ENTRIES[name] },
    platform: 'node',
    target: 'node20.19',
    fixedExtension: false,
    hash: false,
    dts: built.length > 0 && { oxc: true },
    plugins: [builtinsWithoutImport],
    outputOptions: {
      codeSplitting: {
        groups: [{ name: 'common', ...(COMMON[name] ?? SHARED) }],
      },
      comments: { jsdoc: false },
    },
    deps: { neverBundle: [/^[@\w][^:]*$/] },
  };
}
