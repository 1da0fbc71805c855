import path from 'node:path';
import { manifestIn } from './packages.js';

/**
 * To `import` one of Node's modules runs all its lazy getters, which load parts of Node that no build uses. To `import`
 * the core, which is CommonJS, starts Node's lexer for it. On esbuild, that is a tenth of our time for one page.
 */
const withoutSlowImports = {
  name: 'without-slow-imports',
  renderChunk(code, { fileName }) {
    if (!fileName.endsWith('.js')) return null;
    const imports = /^import (\w+|\{[^}]+\}) from ("(?:node:|@htmlweave\/core|\.\.\/core\/)[\w/.-]*");$/gm;
    return code.replace(imports, (_, names, id) => {
      const load = id.startsWith('"node:') ? '' : '("node:module").createRequire(import.meta.url)';
      return `const ${names.replaceAll(' as ', ': ')} = process.getBuiltinModule${load}(${id});`;
    });
  },
};

/** The modules that go in one file, with all that they import. In an adapter, those are all that is shared. */
const COMMON = {
  '@htmlweave/core': { test: /[\\/](?:adapter|for-bundlers|file-kinds|url-lists)\.ts$/ },
  '@htmlweave/compat': { test: /[\\/]loader-names\.ts$/ },
};
const SHARED = { test: /(?<!\.d)\.ts$/, minShareCount: 2 };

/** The sources of built files, where they are not `src/NAME.ts` or are no exports. */
const ENTRIES = {
  '@htmlweave/webpack': {
    'sources-loader': 'src/sources/loader.ts',
    chunksorter: 'src/lib/chunksorter.ts',
    hooks: 'src/lib/hooks.ts',
    'html-tags': 'src/lib/html-tags.ts',
  },
  '@htmlweave/cli': { bin: 'src/bin.ts' },
};

/**
 * Jest cannot `require` an ES module, and webpack configs are loaded in tests. These packages are built as CommonJS
 * alone, since a second build would have a second state. Node finds their named exports for `import`.
 */
const COMMONJS = ['@htmlweave/core', '@htmlweave/compat', '@htmlweave/webpack', '@htmlweave/rspack'];

/** The properties of the class and of the loader. For `import`, Node finds names by reading the text. */
const PROPERTIES = {
  'index.js': ['version', 'getHooks', 'getCompilationHooks', 'createHtmlTagObject'],
  'loader.js': ['raw'],
};

const asCommonJs = {
  name: 'as-commonjs',
  // What one file takes from another would go through a getter, at each use. No export is ever assigned again.
  renderChunk: (code) =>
    code.replace(
      /^Object\.defineProperty\(exports, ["']([\w$]+)["'], \{\s+enumerable: true,\s+get: function\s*\(\) \{\s+return ([\w$.]+);\s+\}\s+\}\);$/gm,
      'exports.$1 = $2;',
    ),
  generateBundle(_, bundle) {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' });
    for (const [file, names] of Object.entries(PROPERTIES))
      if (bundle[file]?.exports.includes('default')) bundle[file].code += `\n0 && (module.exports = { ${names} });\n`;
  },
};

/** A default import of `export =` compiles only with esModuleInterop. */
const requireTypes = {
  name: 'require-types',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle))
      chunk.code &&= chunk.code.replace(/^import (\w+) from (".+");$/gm, 'import $1 = require($2);');
  },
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
  const isCommonJs = COMMONJS.includes(name);
  return {
    entry: { ...Object.fromEntries(built.map((file) => [file, `src/${file}.ts`])), ...ENTRIES[name] },
    platform: 'node',
    target: 'node20.19',
    format: isCommonJs ? 'cjs' : 'esm',
    outExtensions: () => ({ js: '.js', dts: '.d.ts' }),
    // The bundlers read both `default` and `pitch` from a loader's exports.
    checks: { legacyCjs: false, mixedExports: false, pluginTimings: false },
    hash: false,
    dts: built.length > 0 && { oxc: true },
    plugins: [isCommonJs ? asCommonJs : withoutSlowImports],
    // The declarations of CommonJS have a build of their own, which leaves out `plugins`.
    inputOptions: (options, _, { cjsDts }) => ({ ...options, plugins: [options.plugins, cjsDts && requireTypes] }),
    outputOptions: {
      codeSplitting: {
        groups: [{ name: 'common', ...(COMMON[name] ?? SHARED) }],
      },
      strict: isCommonJs,
      dynamicImportInCjs: false,
      comments: { jsdoc: false },
    },
    deps: { neverBundle: [/^[@\w][^:]*$/] },
  };
}
