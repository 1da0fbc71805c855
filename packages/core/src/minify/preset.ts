import type { Options } from 'html-minifier-terser';

/** html-webpack-plugin's default. */
export const PRESET: Readonly<Options> = {
  collapseWhitespace: true,
  keepClosingSlash: true,
  removeComments: true,
  removeRedundantAttributes: true,
  removeScriptTypeAttributes: true,
  removeStyleLinkTypeAttributes: true,
  useShortDoctype: true,
};
