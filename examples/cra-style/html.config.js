import { defineConfig } from '@htmlweave/core';
import { check, env, publicDir } from '@htmlweave/core/plugins';

export default defineConfig({
  template: 'public/index.html',
  entry: './src/index.js',
  title: 'Notes',
  description: 'A place for notes',
  plugins: [env({ PUBLIC_URL: '.', REACT_APP_VERSION: '1.2.0' }), publicDir(), check()],
});
