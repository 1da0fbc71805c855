import { rspack } from '@rspack/core';
import { version as esbuild } from 'esbuild';
import { VERSION as rolldown } from 'rolldown';
import { VERSION as rollup } from 'rollup';
import { version as vite } from 'vite';
import type { TestContext } from 'vitest';
import webpack from 'webpack';
import type { Bundler } from './configs.ts';

const NEVER = 'never';

/** What bundlers themselves lack, and a release from which on the tests expect it. docs/support.md gives each reason. */
const FEATURES = {
  'native CSS': { webpack: '5.66' },
  'imports between module chunks': { webpack: '5.100', rspack: '1.5' },
  'an HTML module type': { webpack: '5.107' },
  'build.chunkImportMap': { vite: '8' },
  "plugin-legacy's data: probe": { vite: '8' },
  'a preview that keeps to its folder': { vite: '6.4' },
  "what html-webpack-plugin's templates need": { webpack: '5.23' },
  'a list of all defined names': { webpack: '5.40' },
  'lazy chunks in module output': { webpack: '5.41' },
  'a stable persistent cache': { rspack: '2' },
  'freeing a closed child compiler': { rspack: '2' },
  extensionAlias: { webpack: '5.74', vite: '7' },
  'top-level await': { webpack: '5.83' },
  'URLs in extracted CSS': { webpack: '5.52' },
  'a dev server': { rollup: NEVER, rolldown: NEVER },
  'hot updates': { esbuild: NEVER },
  'error pages while serving': { esbuild: NEVER },
  'the system format': { rolldown: NEVER },
  'import.meta.url in classic output': { rolldown: NEVER, esbuild: NEVER },
  'chunks that import an entry': { esbuild: NEVER },
  'lazy CSS': { rollup: NEVER, rolldown: NEVER, esbuild: NEVER },
  'CSS tools for the text of a page': { esbuild: NEVER },
} satisfies Record<string, Partial<Record<Bundler, string>>>;

export type Feature = keyof typeof FEATURES;

const INSTALLED = { webpack: webpack.version, rspack: rspack.rspackVersion, rollup, vite, rolldown, esbuild };

export function has(bundler: Bundler, feature: Feature): boolean {
  const since: string | undefined = FEATURES[feature][bundler];
  return !since || (since !== NEVER && INSTALLED[bundler].localeCompare(since, 'en', { numeric: true }) >= 0);
}

export function needFeature(context: TestContext, bundler: Bundler, needs: Feature | Feature[] | undefined): void {
  const lacking = [needs ?? []].flat().find((feature) => !has(bundler, feature));
  if (!lacking) return;
  const since = FEATURES[lacking][bundler];
  context.skip(`${lacking}: ${since === NEVER ? `not on ${bundler}` : `tested from ${bundler} ${since}`}`);
}
