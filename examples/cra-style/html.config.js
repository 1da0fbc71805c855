import { defineConfig } from '@htmlweave/core';
import { env } from '@htmlweave/core/plugins';
import { publicFolder } from '../public-folder.js';

export default defineConfig({
  template: 'public/index.html',
  entry: './src/index.js',
  title: 'Notes',
  description: 'A place for notes',
  plugins: [env({ PUBLIC_URL: '.', REACT_APP_VERSION: '1.2.0' }), publicFolder],
});
