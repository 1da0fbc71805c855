/** One project, built and served with a given list of plugins. */
import path from 'node:path';
import { build, createLogger, createServer, type InlineConfig, mergeConfig } from 'vite';
import { onTestFinished } from 'vitest';
import { serve } from '../../conformance/src/browser.ts';
import { type Files, Project } from '../../conformance/src/project.ts';
import { Site } from '../../conformance/src/site.ts';

export function projectOf(files: Files): Project {
  return new Project(files, path.join(import.meta.dirname, '..'));
}

export function configOf(project: Project, config: InlineConfig, logs: string[] = []): InlineConfig {
  // On a busy machine, Rolldown warns of the time that plugins took.
  const note = (message: string) => void (message.includes('PLUGIN_TIMINGS') || logs.push(message));
  return mergeConfig(
    {
      root: project.root,
      configFile: false,
      logLevel: 'warn',
      cacheDir: project.path('node_modules/.vite'),
      customLogger: { ...createLogger('silent'), warn: note, warnOnce: note, error: note },
      // Vite 6 would still be searching for a PostCSS config when a short test deletes its project.
      css: { postcss: {} },
    },
    config,
  );
}

/** A failed build gives a site with `errors`. */
export async function buildApp(project: Project, config: InlineConfig): Promise<Site> {
  const warnings: string[] = [];
  const errors = await build(configOf(project, config, warnings)).then(
    () => [],
    (error) => [error.message],
  );
  return new Site('vite', project, { errors, warnings });
}

/** The URL of a built site. One with a relative base is put in a folder, as it may be. */
export function hostApp({ project }: Site, { base = '/' }: InlineConfig): Promise<string> {
  return serve(project.dist, base.startsWith('/') ? base : '/any/where/');
}

/** The URL of a dev server, which runs until the test ends. */
export async function serveApp(project: Project, config: InlineConfig): Promise<string> {
  const server = await createServer(configOf(project, mergeConfig(config, { server: { host: '127.0.0.1', port: 0 } })));
  onTestFinished(() => server.close());
  await server.listen();
  return server.resolvedUrls?.local[0] as string;
}
