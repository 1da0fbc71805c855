import html from '@htmlweave/vite';
import config from './html.config.js';

export default {
  build: { outDir: 'dist/vite' },
  plugins: [html(config)],
};
