import { defineConfig } from '@htmlweave/core';
import { check, publicDir } from '@htmlweave/core/plugins';

export default defineConfig({
  template: 'index.html',
  sources: true,
  plugins: [publicDir(), check()],
});
