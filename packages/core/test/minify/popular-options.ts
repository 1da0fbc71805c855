import type { Options } from 'html-minifier-terser';
import { PRESET } from '../../src/minify/preset.ts';

/** What these tools pass to html-webpack-plugin. */
export const POPULAR_OPTIONS = {
  'html-webpack-plugin': PRESET,
  'Create React App': {
    ...PRESET,
    removeScriptTypeAttributes: undefined,
    removeEmptyAttributes: true,
    minifyJS: true,
    minifyCSS: true,
    minifyURLs: true,
  },
  'Vue CLI': {
    collapseBooleanAttributes: true,
    collapseWhitespace: true,
    removeAttributeQuotes: true,
    removeComments: true,
    removeScriptTypeAttributes: true,
  },
  Storybook: { ...PRESET, keepClosingSlash: undefined, removeScriptTypeAttributes: false },
} satisfies Record<string, Options>;
