import HtmlPlugin from '@htmlweave/webpack';
import html from './html.config.js';

export default {
  mode: 'production',
  output: { path: `${import.meta.dirname}/dist/webpack`, filename: '[name].[contenthash].js', clean: true },
  experiments: { css: true },
  module: { rules: [{ test: /\.ts$/, loader: 'esbuild-loader' }] },
  plugins: [new HtmlPlugin(html)],
};
