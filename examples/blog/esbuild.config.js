import html from '@htmlweave/esbuild';
import config from './html.config.js';

export default {
  bundle: true,
  format: 'esm',
  splitting: true,
  outdir: 'dist/esbuild',
  entryNames: '[name].[hash]',
  plugins: [html(config)],
};
