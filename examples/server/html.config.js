import { defineConfig } from '@htmlweave/core';
import { check, integrity, manifest } from '@htmlweave/core/plugins';

export default defineConfig({
  entry: './src/index.js',
  // The server renders pages at any depth, so URLs start from the root.
  publicPath: '/',
  plugins: [manifest({ keepPages: false }), integrity(), check()],
});
