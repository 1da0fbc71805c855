import html from '@htmlweave/rollup';
import css from 'rollup-plugin-import-css';
import config from './html.config.js';

export default {
  output: { dir: 'dist/rollup', entryFileNames: '[name].[hash].js' },
  plugins: [css({ output: 'index.css' }), html(config)],
};
