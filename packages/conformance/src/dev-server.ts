import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { liveReload } from '@htmlweave/esbuild';
import { rspack } from '@rspack/core';
import { context as esbuildContext } from 'esbuild';
import type { Page } from 'playwright-core';
import { createLogger, createServer, preview } from 'vite';
import { describe, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { needBrowser, type Visit, visit } from './browser.ts';
import { type Bundler, configFor, type Spec } from './configs.ts';
import { bundlersFor, type Case } from './conformance.ts';
import { type Files, Project } from './project.ts';
import { has, needFeature } from './versions.ts';
import { backdate, eventually } from './watch.ts';

export interface Reply {
  status: number;
  headers: Headers;
  text: string;
  title: string | undefined;
}

/** A real server on loopback, until the test ends. */
export class Server {
  readonly bundler: Bundler;
  readonly project: Project;
  readonly origin: string;
  /** Vite's warnings and errors. */
  readonly logs: string[];

  constructor(bundler: Bundler, project: Project, address: unknown, logs: string[] = []) {
    this.bundler = bundler;
    this.project = project;
    this.origin = `http://127.0.0.1:${(address as AddressInfo).port}`;
    this.logs = logs;
  }

  async get(url: string, accept = 'text/html'): Promise<Reply> {
    const response = await fetch(this.origin + url, { headers: { accept } });
    const text = await response.text();
    return { status: response.status, headers: response.headers, text, title: /<title>(.*?)</.exec(text)?.[1] };
  }

  /** Writes files, and waits for their effect. A watcher drops a save that closely follows another, so it is repeated. */
  async edit(files: Files, effect: () => Promise<unknown>): Promise<void> {
    this.project.write(files);
    const again = setInterval(() => this.project.write(files), 2000);
    await effect().finally(() => clearInterval(again));
  }

  /** Opens a page, and waits until it would hear of an edit. */
  async open(url = '/'): Promise<Visit> {
    const tab = await visit('about:blank');
    const connected = listening(tab.page);
    await tab.page.goto(this.origin + url);
    await connected;
    return tab;
  }
}

/** Resolves when the next document in a tab has its first message from the server. */
export function listening(page: Page): Promise<unknown> {
  return new Promise((resolve) => {
    page.on('websocket', (socket) => socket.once('framereceived', resolve));
    // A page with no entry has no socket to webpack's server, and esbuild's has a stream of events.
    page.on('response', (response) => /\/(?:versions\.json|esbuild)$/.test(response.url()) && resolve(response));
  });
}

/** Waits for an expression to have a value in a tab, through any reloads. */
export function shows(page: Page, expression: string, value: unknown): Promise<void> {
  return eventually(async () => {
    const actual = await page.evaluate(expression);
    if (actual !== value) throw new Error(`${expression} is ${JSON.stringify(actual)}, not ${JSON.stringify(value)}`);
  });
}

function viteConfig(project: Project, spec: Spec, logs: string[]) {
  const note = (message: string) => void logs.push(message);
  const customLogger = { ...createLogger('silent'), warn: note, warnOnce: note, error: note };
  return { customLogger, ...configFor('vite', project, spec) };
}

/** Starts the bundler's own dev server. Rollup and Rolldown have none. */
export async function devServer(bundler: Bundler, project: Project, spec: Spec): Promise<Server> {
  backdate(project);
  const where = { host: '127.0.0.1', port: 0 };
  if (bundler === 'vite') {
    const logs: string[] = [];
    const config = viteConfig(project, spec, logs);
    const server = await createServer({ ...config, server: { ...where, ...config.server } });
    onTestFinished(() => server.close());
    await server.listen();
    await eventually(() => {
      if (!server.watcher.getWatched()[path.join(server.config.root, 'src')]?.length)
        throw new Error('Vite is not watching yet');
    });
    return new Server(bundler, project, server.httpServer?.address(), logs);
  }
  const config = configFor(bundler, project, spec);
  if (bundler === 'esbuild') {
    const context = await esbuildContext({ ...config, plugins: [...config.plugins, liveReload()] });
    onTestFinished(() => context.dispose());
    await context.watch();
    return new Server(bundler, project, await context.serve({ ...where, servedir: project.dist }));
  }
  const DevServer =
    bundler === 'webpack'
      ? (await import('webpack-dev-server')).default
      : (await import('@rspack/dev-server')).RspackDevServer;
  const quiet = { stats: 'none', infrastructureLogging: { level: 'none' }, watchOptions: { aggregateTimeout: 5 } };
  const compiler = (bundler === 'webpack' ? webpack : rspack)({ ...quiet, ...config });
  const server = new DevServer({ ...where, static: false, setupExitSignals: false, ...config.devServer }, compiler);
  onTestFinished(() => server.stop());
  await server.start();
  return new Server(bundler, project, server.server.address());
}

/** Starts `vite preview` on a project that has been built. */
export async function previewServer(project: Project, spec: Spec): Promise<Server> {
  const server = await preview({ ...viteConfig(project, spec, []), preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  return new Server('vite', project, server.httpServer.address());
}

export interface ServeCase extends Spec {
  files?: Files;
  on?: Bundler[];
  needs?: Case['needs'];
  browser?: boolean;
  run(server: Server): Promise<unknown>;
}

/** Serves one project with each bundler that has a dev server. */
export function serving(name: string, given: ServeCase | (() => ServeCase)): void {
  const make = typeof given === 'function' ? given : () => given;
  const bundlers = bundlersFor(make().on).filter((bundler) => has(bundler, 'a dev server'));
  if (bundlers.length === 0) return;
  describe(name, () => {
    test.for(bundlers)('%s', async (bundler, context) => {
      const { files, needs, browser, run, ...spec } = make();
      needFeature(context, bundler, needs);
      if (browser) needBrowser(context);
      await run(await devServer(bundler, new Project({ 'src/main.js': 'console.log("main");', ...files }), spec));
    });
  });
}
