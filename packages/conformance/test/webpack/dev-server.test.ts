/** webpack's and Rspack's dev servers, where the plugin cannot see how they were set up. */
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { rspack } from '@rspack/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { needBrowser } from '../../src/browser.ts';
import { messagesOf } from '../../src/build.ts';
import { configFor } from '../../src/configs.ts';
import { SELECTED } from '../../src/conformance.ts';
import { Server, shows } from '../../src/dev-server.ts';
import { Project } from '../../src/project.ts';
import { backdate } from '../../src/watch.ts';

const page = (text: string) => `<!DOCTYPE html><html><head></head><body><p>${text}</p></body></html>`;

/** Starts a server from Node, with options that are not in the config. */
async function start(bundler, html, options, prepare?) {
  const project = new Project({ 'src/main.js': 'console.log("main");', 'src/page.html': page('one') });
  backdate(project);
  const DevServer =
    bundler === 'webpack'
      ? (await import('webpack-dev-server')).default
      : (await import('@rspack/dev-server')).RspackDevServer;
  const quiet = { stats: 'none', infrastructureLogging: { level: 'none' } };
  const compiler = (bundler === 'webpack' ? webpack : rspack)({ ...quiet, ...configFor(bundler, project, { html }) });
  prepare?.(compiler);
  const built = new Promise((resolve) => compiler.hooks.done.tap('test', (stats) => resolve(messagesOf(stats))));
  const server = new DevServer(
    { host: '127.0.0.1', port: 0, static: false, setupExitSignals: false, ...options },
    compiler,
  );
  onTestFinished(() => server.stop());
  await server.start();
  return { server: new Server(bundler, project, server.server.address()), messages: await built };
}

describe.for(SELECTED.filter((bundler) => bundler === 'webpack' || bundler === 'rspack'))('%s', (bundler) => {
  test('a page with brackets in its name reloads, under a public path that only the server knows', async (context) => {
    needBrowser(context);
    const html = { template: 'src/page.html', filename: 'blog/[id].html' };
    const { server, messages } = await start(bundler, html, { devMiddleware: { publicPath: '/app/' } });
    expect(messages).toEqual({ errors: [], warnings: [] });
    const { page: tab } = await server.open('/app/blog/[id].html');
    await server.edit({ 'src/page.html': page('two') }, () => shows(tab, 'document.body.textContent', 'two'));
  });

  test('a server whose taps have other names gets a warning', async () => {
    const rename = ({ hooks }) => hooks.invalid.intercept({ register: (tap) => ({ ...tap, name: 'renamed' }) });
    const { messages } = await start(bundler, {}, {}, rename);
    expect(messages.warnings).toEqual([expect.stringContaining('does not recognise the server')]);
  });
});

test.runIf(SELECTED.includes('webpack'))(
  'a require.cache that lists nothing gets a warning, and an emptied one does not',
  async () => {
    const project = new Project({
      'src/index.js': '',
      'build.cjs': `const Module = require('node:module');
      const { createRequire } = Module;
      if (process.argv[2] === 'blind') Module.createRequire = (from) => Object.assign(createRequire(from), { cache: {} });
      const Html = require('@htmlweave/webpack');
      for (const file in require.cache) if (file.includes('dist')) delete require.cache[file];
      require('webpack')({ mode: 'none', plugins: [new Html()] }, (_, stats) => console.log(stats.compilation.warnings.join()));`,
    });
    const warnings = async (how) =>
      (await promisify(execFile)(process.execPath, [project.path('build.cjs'), how])).stdout;
    expect(await warnings('blind')).toContain('require.cache does not list the loaded modules');
    expect((await warnings('emptied')).trim()).toBe('');
  },
);
