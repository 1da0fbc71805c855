import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts'],
    globalSetup: 'packages/conformance/src/global-setup.ts',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
    // Loading four bundlers takes longer than most test files run.
    isolate: false,
    // Tests use the built packages as Node loads them for a user, not through Vitest's transforms.
    server: { deps: { external: [/\/dist\//, /\/\.tmp\//] } },
  },
});
