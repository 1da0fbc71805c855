import { describe, expect, test } from 'vitest';
import { needBrowser } from '../../conformance/src/browser.ts';
import { SELECTED } from '../../conformance/src/conformance.ts';
import { devServer, type Server, shows } from '../../conformance/src/dev-server.ts';
import { Site } from '../../conformance/src/site.ts';
import { create, load, project } from '../src/harness.ts';
import { PUBLISHED } from '../src/published.js';
import { SUPPORT } from '../src/support-table.ts';

function serve(name: string, files = PUBLISHED[name].files, addOn?: object): Promise<Server> {
  const { html, entries } = PUBLISHED[name];
  const made = project(files);
  return devServer('vite', made, { entries, html: { ...html, plugins: [addOn ?? create(name, made.root)] } });
}

/** Saves the page and what it links to, each of which must be served, so that it can be checked like a build. */
async function download(server: Server): Promise<Site> {
  const { status, text } = await server.get('/');
  expect(status, text).toBe(200);
  const site = () => new Site('vite', server.project, { errors: [], warnings: [] }, server.project.path('.saved'));
  server.project.write({ '.saved/index.html': text });
  for (const { attributes } of site().page().elements) {
    const url = attributes.src ?? attributes.href;
    if (!url || url.includes('@vite')) continue;
    const { pathname } = new URL(url, server.origin);
    const file = await server.get(pathname, '*/*');
    expect(file.status, url).toBe(200);
    server.project.write({ [`.saved${pathname}`]: file.text });
  }
  return site();
}

describe.runIf(SELECTED.includes('vite'))("Vite's dev server", () => {
  test.for([...SUPPORT])('%s', async ([name, { dev }]) => {
    const server = await serve(name);
    await server.get('/');
    const site = await download(server);
    if (dev === 'yes') {
      expect(PUBLISHED[name].shows(site), site.read('index.html')).toBe(true);
      expect(server.logs).toEqual([]);
      return;
    }
    expect(dev).toBe('warns');
    expect(server.logs).toEqual([
      expect.stringContaining(`does not show the effect of the add-on ${name.replace('react-dev-utils/', '')}`),
    ]);
    const script = site.page().all('script').at(-1);
    expect(script.attributes).toEqual({ type: 'module', src: expect.stringMatching(/^\/src\//) });
  });

  test('an add-on that edits written files warns', async () => {
    const name = 'html-webpack-inline-svg-plugin';
    const server = await serve(name, undefined, new (load(name))());
    expect((await server.get('/')).text).toContain('<img inline');
    expect(server.logs).toEqual([expect.stringContaining(name)]);
  });

  test.for(['csp-html-webpack-plugin', 'strict-csp-html-webpack-plugin'])(
    'a page runs under %s',
    async (name, context) => {
      needBrowser(context);
      const server = await serve(name);
      const { page, problems } = await server.open();
      await shows(page, 'globalThis.ran', 'main-ran');
      expect(problems).toEqual([]);
    },
  );

  test('an add-on that fails is reported in the page', async () => {
    const addOn = { name: 'mine', apply: (compiler) => compiler.hooks.normalModuleFactory };
    const server = await serve('csp-html-webpack-plugin', undefined, addOn);
    expect((await server.get('/')).text).toContain('the add-on mine failed');
  });
});

test.for(SELECTED.filter((bundler) => /pack$/.test(bundler)))(
  'a listed add-on acts once on each rebuild: %s',
  async (bundler) => {
    const made = project({ 'page.html': '<title>one</title><body></body>' });
    const server = await devServer(bundler, made, {
      html: { template: 'page.html', plugins: [create('inject-body-webpack-plugin')] },
    });
    expect((await server.get('/')).text).toContain('<body><main></main></body>');
    made.write({ 'page.html': '<title>two</title><body></body>' });
    await expect.poll(async () => (await server.get('/')).title, { timeout: 30_000 }).toBe('two');
    expect((await server.get('/')).text).toContain('<body><main></main></body>');
  },
);
