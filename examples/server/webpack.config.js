import HtmlPlugin from '@htmlweave/webpack';
import html from './html.config.js';

export default {
  mode: 'production',
  output: { path: `${import.meta.dirname}/dist/webpack`, filename: '[name].[contenthash].js', clean: true },
  experiments: { css: true },
  plugins: [new HtmlPlugin(html)],
};
