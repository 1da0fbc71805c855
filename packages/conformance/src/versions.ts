import { rspack } from '@rspack/core';
import { VERSION as rollup } from 'rollup';
import { version as vite } from 'vite';
import type { TestContext } from 'vitest';
import webpack from 'webpack';
import type { Bundler } from './configs.ts';

/** What the oldest supported bundlers themselves lack, and a release from which on the tests expect it. */
const FEATURES = {
  'native CSS': { webpack: '5.66' },
  'imports between module chunks': { webpack: '5.100', rspack: '1.5' },
  'an HTML module type': { webpack: '5.107' },
  'build.chunkImportMap': { vite: '8' },
  'a preview that keeps to its folder': { vite: '6.4' },
  "what html-webpack-plugin's templates need": { webpack: '5.23' },
  'a list of all defined names': { webpack: '5.40' },
  'lazy chunks in module output': { webpack: '5.41' },
  'a stable persistent cache': { rspack: '2' },
  'freeing a closed child compiler': { rspack: '2' },
  extensionAlias: { webpack: '5.74' },
  'top-level await': { webpack: '5.83' },
  'URLs in extracted CSS': { webpack: '5.52' },
} satisfies Record<string, Partial<Record<Bundler, string>>>;

export type Feature = keyof typeof FEATURES;

const INSTALLED = { webpack: webpack.version, rspack: rspack.rspackVersion, rollup, vite };

export function has(bundler: Bundler, feature: Feature): boolean {
  const since: string | undefined = FEATURES[feature][bundler];
  return !since || INSTALLED[bundler].localeCompare(since, 'en', { numeric: true }) >= 0;
}

export function needFeature(context: TestContext, bundler: Bundler, feature: Feature | undefined): void {
  if (feature && !has(bundler, feature))
    context.skip(`${feature}: tested from ${bundler} ${FEATURES[feature][bundler]}`);
}
