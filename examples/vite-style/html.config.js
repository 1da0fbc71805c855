import { defineConfig } from '@htmlweave/core';
import { publicFolder } from '../public-folder.js';

export default defineConfig({
  template: 'index.html',
  sources: true,
  plugins: [publicFolder],
});
