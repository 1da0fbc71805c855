import html from '@htmlweave/vite';
import config from './html.config.js';

export default {
  base: './',
  build: { outDir: 'dist/vite' },
  plugins: [html(config)],
};
