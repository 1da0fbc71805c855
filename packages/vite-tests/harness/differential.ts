/** Holds a project with htmlweave to what it does with plain Vite. */
import type { Options } from '@htmlweave/core';
import html from '@htmlweave/vite';
import { type InlineConfig, version } from 'vite';
import { describe, expect, test } from 'vitest';
import { needBrowser } from '../../conformance/src/browser.ts';
import type { Files, Project } from '../../conformance/src/project.ts';
import type { Site } from '../../conformance/src/site.ts';
import { buildApp, hostApp, projectOf, serveApp } from './app.ts';
import { observe, type Seen } from './observe.ts';

/** How the page gets from the template to the browser. */
export type Way = 'native' | 'shared';

export interface Comparison {
  /** A plain Vite project, with an index.html. */
  files: Files;
  /** Called for each build and server, since plugins keep state. */
  config?(project: Project): InlineConfig;
  /** More options for htmlweave than `template: 'index.html'`. */
  html?: Options;
  /** The page to open, from the base. */
  url?: string;
  /** The first major release of Vite that has the feature. */
  since?: number;
  /** Both by default. */
  ways?: Way[];
  /** `false` for a case about what only a build does. */
  dev?: boolean;
  /** An expression that holds once the page has done its late work. */
  ready?: string;
  /** What every site must show, plain Vite's too, so that two broken ones do not pass as equal. */
  shows: { title?: string; text?: string; log?: unknown[]; has?: Array<Record<string, string | number>> };
  /** Called for every build, plain Vite's too. */
  check?(site: Site): unknown;
}

export function differential(name: string, given: Comparison): void {
  const { files, config = () => ({}), url = '', ways = ['native', 'shared'], dev = true, ready, shows, check } = given;

  const configFor = (project: Project, way: Way | undefined): InlineConfig => {
    const own: InlineConfig = config(project);
    if (!way) return own;
    const ours = html({
      template: 'index.html',
      ...(way === 'shared' && { sources: { native: false } }),
      ...given.html,
    });
    // The list's order must not matter, so each way has another.
    return { ...own, plugins: way === 'native' ? [ours, own.plugins] : [own.plugins, ours] };
  };

  const compare = async (see: (way?: Way) => Promise<Seen>): Promise<void> => {
    const plain = await see();
    const { has = [], ...rest } = shows;
    expect(plain, 'plain Vite').toMatchObject({ ...rest, problems: [] });
    for (const element of has) expect(plain.elements, 'plain Vite').toContainEqual(expect.objectContaining(element));
    for (const way of ways) {
      const seen = await see(way);
      expect(seen, `${way}: ${JSON.stringify({ ...seen, elements: undefined })}`).toEqual(plain);
    }
  };

  describe.skipIf(Number.parseInt(version, 10) < (given.since ?? 0))(name, () => {
    test('built', async (context) => {
      needBrowser(context);
      let plain: Site | undefined;
      await compare(async (way) => {
        const project = projectOf(files);
        const full = configFor(project, way);
        const site = await buildApp(project, full);
        plain ??= site;
        expect(site.errors.length, `${way}: ${site.errors}`).toBe(0);
        expect(site.warnings.length, `${way}: ${site.warnings}`).toBeLessThanOrEqual(plain.warnings.length);
        await Promise.resolve()
          .then(() => check?.(site))
          .catch((error) => Promise.reject(Object.assign(error, { message: `${way ?? 'plain'}: ${error.message}` })));
        return observe((await hostApp(site, full)) + url, ready);
      });
    });

    if (!dev) return;
    test('served', async (context) => {
      needBrowser(context);
      await compare(async (way) => {
        const project = projectOf(files);
        return observe((await serveApp(project, configFor(project, way))) + url, ready);
      });
    });
  });
}
