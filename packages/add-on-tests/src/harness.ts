import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import Html from '@htmlweave/webpack';
import { describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { needBrowser } from '../../conformance/src/browser.ts';
import { build as buildWithHarness, messagesOf } from '../../conformance/src/build.ts';
import { type Bundler, configFor, type Spec } from '../../conformance/src/configs.ts';
import { bundlersFor, type Case } from '../../conformance/src/conformance.ts';
import { type Files, Project } from '../../conformance/src/project.ts';
import { Site } from '../../conformance/src/site.ts';
import { needFeature } from '../../conformance/src/versions.ts';
import { FILES, PUBLISHED } from './published.js';

export const HOME = path.join(import.meta.dirname, '..');
export const load = createRequire(import.meta.url);

export function project(files?: Files): Project {
  return new Project({ ...FILES, ...files }, HOME);
}

/** Add-ons test `instanceof` with the webpack that they load, which may not be the harness's copy. */
export async function build(bundler: Bundler, made: Project, spec: Spec): Promise<Site> {
  if (bundler !== 'webpack') return buildWithHarness(bundler, made, spec);
  const stats = await promisify(webpack)(configFor(bundler, made, spec));
  return new Site(bundler, made, messagesOf(stats));
}

/** A published add-on, with the options that published.js gives it. */
export function create(name: string, root = process.cwd()) {
  return PUBLISHED[name].create(load(name), { Html, root });
}

/** Like `conformance`, for a project that can load the add-ons. */
export function addOnCase(name: string, { files, on, needs, browser, fails, check, ...spec }: Case): void {
  const bundlers = bundlersFor(on);
  if (bundlers.length === 0) return;
  describe(name, () => {
    test.for(bundlers)('%s', async (bundler, context) => {
      needFeature(context, bundler, needs);
      if (browser) needBrowser(context);
      const made = project(files);
      // webpack and Rspack do not go on after a throw in a compiler hook.
      const site = await build(bundler, made, spec).catch(
        (error) => new Site(bundler, made, { errors: [error.message], warnings: [] }),
      );
      if (fails) for (const part of [fails].flat()) expect(site.errors.join('\n')).toMatch(part);
      else expect(site.errors, site.errors.join()).toEqual([]);
      await check?.(site);
    });
  });
}
