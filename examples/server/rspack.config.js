import HtmlPlugin from '@htmlweave/rspack';
import html from './html.config.js';

export default {
  mode: 'production',
  output: { path: `${import.meta.dirname}/dist/rspack`, filename: '[name].[contenthash].js', clean: true },
  module: { rules: [{ test: /\.css$/, type: 'css' }] },
  plugins: [new HtmlPlugin(html)],
};
