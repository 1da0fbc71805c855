import { describe, expect, test } from 'vitest';
import { needBrowser } from './browser.ts';
import { build } from './build.ts';
import { BUNDLERS, type Bundler, likeOf, type Spec } from './configs.ts';
import { type Files, Project } from './project.ts';
import type { Site } from './site.ts';
import { type Feature, needFeature } from './versions.ts';

export interface Case extends Spec {
  /** The project. It has a src/main.js unless this gives another. */
  files?: Files;
  /** For a case about one bundler's own feature. A case for Rollup runs on Rolldown too. */
  on?: Bundler[];
  /** Skips the case on a bundler, or a release of one, that lacks this. */
  needs?: Feature | Feature[];
  /** The check opens the site in a browser. */
  browser?: boolean;
  /** The build must fail, with errors that hold all of these. */
  fails?: string | RegExp | Array<string | RegExp>;
  check?(site: Site): unknown;
}

/** Limits a run to some bundlers, as in `BUNDLERS=rollup,vite`. */
export const SELECTED = BUNDLERS.filter((bundler) => process.env.BUNDLERS?.split(',').includes(bundler) ?? true);

/** The selected bundlers that a case with this `on` is for. */
export function bundlersFor(on: Bundler[] | undefined): Bundler[] {
  return SELECTED.filter((bundler) => !on || on.includes(bundler) || on.includes(likeOf(bundler)));
}

/** Builds one project with each bundler, and holds each result to the same check. */
export function conformance(name: string, { files, on, needs, browser, fails, check, ...spec }: Case): void {
  if (!fails && !check) throw new Error(`"${name}" checks nothing`);
  const bundlers = bundlersFor(on);
  if (bundlers.length === 0) return;
  describe(name, () => {
    test.for(bundlers)('%s', async (bundler, context) => {
      needFeature(context, bundler, needs);
      if (browser) needBrowser(context);
      const site = await build(bundler, new Project({ 'src/main.js': 'console.log("main");', ...files }), spec);
      if (fails) for (const part of [fails].flat()) expect(site.errors.join('\n')).toMatch(part);
      else expect(site.errors, site.errors.join()).toEqual([]);
      await check?.(site);
    });
  });
}
