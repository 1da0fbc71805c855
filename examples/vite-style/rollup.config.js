import html from '@htmlweave/rollup';
import esbuild from 'rollup-plugin-esbuild';
import css from 'rollup-plugin-import-css';
import config from './html.config.js';

export default {
  output: { dir: 'dist/rollup', entryFileNames: '[name].[hash].js' },
  plugins: [esbuild(), css({ output: 'style.css' }), html(config)],
};
