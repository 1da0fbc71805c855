import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Separate workers, since add-ons find html-webpack-plugin among the modules that a process has loaded.
    projects: [
      {
        extends: true,
        test: {
          name: 'product',
          globalSetup: 'packages/conformance/src/global-setup.ts',
          include: ['packages/{core,conformance}/test/**/*.test.ts'],
        },
      },
      { extends: true, test: { name: 'add-ons', include: ['packages/add-on-tests/test/**/*.test.ts'] } },
    ],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
    // Loading four bundlers takes longer than most test files run.
    isolate: false,
    // Tests use the built packages as Node loads them for a user, not through Vitest's transforms.
    server: { deps: { external: [/\/dist\//, /\/\.tmp\//] } },
  },
});
