import html from '@htmlweave/rolldown';
import css from 'rollup-plugin-import-css';
import config from './html.config.js';

export default {
  output: { dir: 'dist/rolldown', entryFileNames: '[name].[hash].js' },
  // Rolldown has no CSS support of its own, so the plugin turns a stylesheet into JavaScript.
  moduleTypes: { '.css': 'js' },
  plugins: [css({ output: 'index.css' }), html(config)],
};
