import { createRequire } from 'node:module';
import type { TestContext } from 'vitest';
import type { Bundler } from './configs.ts';

/** What the oldest supported bundlers themselves lack, and the release that brought it. */
const FEATURES = {
  'native CSS': { webpack: '5.66' },
  'imports between module chunks': { webpack: '5.41' },
  'an HTML module type': { webpack: '5.107' },
} satisfies Record<string, Partial<Record<Bundler, string>>>;

export type Feature = keyof typeof FEATURES;

const require = createRequire(import.meta.url);

export function has(bundler: Bundler, feature: Feature): boolean {
  const since: string | undefined = FEATURES[feature][bundler];
  const { version } = require(`${bundler === 'rspack' ? '@rspack/core' : bundler}/package.json`);
  return !since || version.localeCompare(since, 'en', { numeric: true }) >= 0;
}

export function needFeature(context: TestContext, bundler: Bundler, feature: Feature | undefined): void {
  if (feature && !has(bundler, feature)) context.skip(`${feature} came with ${bundler} ${FEATURES[feature][bundler]}`);
}
