import { defaultExclude, defineConfig } from 'vitest/config';

const SLOW = 'packages/*/test/**/*.slow.test.ts';
const ADD_ONS = 'packages/add-on-tests/test/**/*.test.ts';

const project = (name, include, exclude = []) => ({
  extends: true,
  test: { name, include: [include], exclude: [...defaultExclude, ...exclude] },
});

export default defineConfig({
  test: {
    projects: [
      project('product', 'packages/*/test/**/*.test.ts', [ADD_ONS, SLOW]),
      // Separate workers, since add-ons find html-webpack-plugin among the modules that a process has loaded.
      project('add-ons', ADD_ONS, [SLOW]),
      project('slow', SLOW),
    ],
    globalSetup: 'packages/conformance/src/global-setup.ts',
    setupFiles: 'packages/conformance/src/worker-setup.ts',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    reporters: 'minimal',
    // For two cores: one worker is usually waiting for a watcher, a browser or the disk.
    maxWorkers: 3,
    // Builds make much short-lived garbage. The bundlers' deprecation notices are about the add-ons under test.
    execArgv: ['--max-semi-space-size=64', '--no-deprecation'],
    // Loading four bundlers takes longer than most test files run.
    isolate: false,
    // Tests use the built packages as Node loads them for a user, not through Vitest's transforms.
    server: { deps: { external: [/\/dist\//, /\/\.tmp\//] } },
  },
});
