import { readdirSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { rspack } from '@rspack/core';
import { context as esbuildContext } from 'esbuild';
import { watch as rolldownWatch } from 'rolldown';
import { watch as rollupWatch } from 'rollup';
import { build as viteBuild } from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import webpack from 'webpack';
import { esbuildMessages, messagesOf } from './build.ts';
import { type Bundler, configFor, type Spec } from './configs.ts';
import { bundlersFor, type Case } from './conformance.ts';
import { type Files, Project } from './project.ts';
import { type Messages, Site } from './site.ts';
import { needFeature } from './versions.ts';

/** Waits for a check to stop throwing, for as long as a loaded machine may need. */
export function eventually<Result>(check: () => Result | Promise<Result>): Promise<Result> {
  return vi.waitFor(check, { timeout: 20_000, interval: 15 });
}

/** webpack takes a file that is only moments older than the build for one that changed during it. */
export function backdate({ root }: Project): void {
  const past = new Date(Date.now() - 60_000);
  for (const name of ['', ...readdirSync(root, { recursive: true })])
    utimesSync(path.join(root, String(name)), past, past);
}

/** A real bundler in watch mode, until the test ends. */
export class Watcher {
  readonly bundler: Bundler;
  readonly project: Project;
  /** How many builds have started. */
  builds = 0;
  #messages: Messages | undefined;

  constructor(bundler: Bundler, project: Project) {
    this.bundler = bundler;
    this.project = project;
  }

  async start(spec: Spec): Promise<void> {
    const config = configFor(this.bundler, this.project, spec);
    backdate(this.project);
    if (this.bundler === 'webpack' || this.bundler === 'rspack') this.#watchCompiler(config);
    else if (this.bundler === 'esbuild') await this.#watchContext(config);
    else await this.#watchBundle(config);
    await this.until(() => {});
  }

  /** The output, once no build is running and it passes the check. */
  until(check: (site: Site) => unknown): Promise<Site> {
    return eventually(() => {
      if (!this.#messages) throw new Error(`Build ${this.builds} has not finished`);
      const site = new Site(this.bundler, this.project, this.#messages);
      check(site);
      return site;
    });
  }

  /** Writes files, or does what a function does, and waits for a build after it whose output passes the check. */
  async edit(change: Files | (() => void), check: (site: Site) => unknown = () => {}): Promise<Site> {
    const before = this.builds;
    const apply = typeof change === 'function' ? change : () => this.project.write(change);
    apply();
    // No watcher says when it is ready, so an edit that came too early is made again.
    const again = setInterval(() => this.builds === before && apply(), 1500);
    try {
      return await this.until((site) => {
        expect(this.builds, 'the number of builds').toBeGreaterThan(before);
        check(site);
      });
    } finally {
      clearInterval(again);
    }
  }

  #begin(): void {
    this.builds++;
    this.#messages = undefined;
  }

  #watchCompiler(config): void {
    const compiler = (this.bundler === 'webpack' ? webpack : rspack)(config);
    compiler.hooks.watchRun.tap('test', () => this.#begin());
    const watching = compiler.watch({ aggregateTimeout: 5, ...config.watchOptions }, (error, stats) => {
      this.#messages = error ? { errors: [error.message], warnings: [] } : messagesOf(stats);
    });
    onTestFinished(() => new Promise((resolve) => watching.close(() => resolve())));
  }

  async #watchContext(config): Promise<void> {
    const setup = ({ initialOptions, onStart, onEnd }) => {
      // The adapter's builds on the side are in memory.
      if (initialOptions.write === false) return;
      onStart(() => this.#begin());
      onEnd((result) => {
        this.#messages = esbuildMessages(result);
      });
    };
    const context = await esbuildContext({ ...config, plugins: [...config.plugins, { name: 'test', setup }] });
    onTestFinished(() => context.dispose());
    await context.watch();
  }

  async #watchBundle(config): Promise<void> {
    let messages: Messages = { errors: [], warnings: [] };
    const onwarn = ({ message }) => void messages.warnings.push(message);
    if (this.bundler === 'vite') {
      config.logLevel = 'silent';
      config.build.watch ??= {};
      config.build.rollupOptions.onwarn = onwarn;
    }
    const watch = this.bundler === 'rollup' ? rollupWatch : rolldownWatch;
    const watcher = this.bundler === 'vite' ? await viteBuild(config) : watch({ onwarn, ...config });
    watcher.on('event', (event) => {
      if (event.code === 'START') {
        messages = { errors: [], warnings: [] };
        this.#begin();
      } else if (event.code === 'ERROR') messages.errors.push(event.error.message);
      else if (event.code === 'END') this.#messages = messages;
    });
    onTestFinished(() => watcher.close());
  }
}

export interface WatchCase extends Spec {
  files?: Files;
  on?: Bundler[];
  needs?: Case['needs'];
  run(watcher: Watcher): Promise<unknown>;
}

/** Watches one project with each bundler. `run` starts after the first build. */
export function watching(name: string, given: WatchCase | (() => WatchCase)): void {
  const make = typeof given === 'function' ? given : () => given;
  const bundlers = bundlersFor(make().on);
  if (bundlers.length === 0) return;
  describe(name, () => {
    test.for(bundlers)('%s', async (bundler, context) => {
      const { files, needs, run, ...spec } = make();
      needFeature(context, bundler, needs);
      const watcher = new Watcher(bundler, new Project({ 'src/main.js': 'console.log("main");', ...files }));
      await watcher.start(spec);
      await run(watcher);
    });
  });
}
