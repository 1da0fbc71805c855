import { readFileSync } from 'node:fs';
import * as esbuild from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { needBrowser } from '../../src/browser.ts';
import { configFor } from '../../src/configs.ts';
import { SELECTED } from '../../src/conformance.ts';
import { Server, serving, shows } from '../../src/dev-server.ts';
import { logs, page } from '../../src/plugin-cases.ts';
import { Project } from '../../src/project.ts';
import { watching } from '../../src/watch.ts';

const script = (name: string) => `<script type="module" src="${name}.js"></script>`;

async function contextOf(config) {
  const context = await esbuild.context(config);
  onTestFinished(() => context.dispose());
  return context;
}

describe.runIf(SELECTED.includes('esbuild'))('esbuild', () => {
  test('rebuild() follows the template and its entries, in memory too', async () => {
    const project = new Project({ 'page.html': page('', script('a')), 'a.js': logs('"a"'), 'b.js': logs('"b"') });
    const config = configFor('esbuild', project, { entries: false, html: { template: 'page.html', sources: true } });
    const context = await contextOf({ ...config, write: false });
    const names = async () => (await context.rebuild()).outputFiles.map(({ path }) => path.replace(/.*dist./, ''));
    expect(await names()).toEqual(['a.js', 'index.html']);
    project.write({ 'page.html': page('', script('b')) });
    project.remove('a.js');
    expect(await names()).toEqual(['b.js', 'index.html']);
  });

  test("esbuild's own line for reloading hears of an edit to a template", async (testContext) => {
    needBrowser(testContext);
    const listen = 'new EventSource("/esbuild").addEventListener("change", () => location.reload())';
    const project = new Project({ 'src/main.js': listen, 'page.html': page('', 'one') });
    const context = await contextOf(configFor('esbuild', project, { html: { template: 'page.html' } }));
    await context.watch();
    const server = new Server(
      'esbuild',
      project,
      await context.serve({ host: '127.0.0.1', port: 0, servedir: project.dist }),
    );
    const { page: tab } = await server.open();
    await server.edit({ 'page.html': page('', 'two') }, () => shows(tab, 'document.body.textContent', 'two'));
  });
});

serving('a script that a page gains shares its modules with the others, and edits to it reload', {
  on: ['esbuild'],
  browser: true,
  files: {
    'page.html': page('', script('a')),
    'a.js': `import "./shared.js"; ${logs('"a"')}`,
    'b.js': `import "./shared.js"; ${logs('"b"')}`,
    'shared.js': logs('"shared"'),
  },
  entries: false,
  html: { template: 'page.html', sources: true },
  async run(server) {
    const { page: tab } = await server.open();
    await server.edit({ 'page.html': page('', script('a') + script('b')) }, () =>
      shows(tab, 'String(window.log)', 'shared,a,b'),
    );
    await server.edit({ 'b.js': logs('"c"') }, () => shows(tab, 'String(window.log)', 'shared,a,c'));
  },
});

watching("a late entry goes through the user's plugins, which hear of one end a build", () => {
  let ends = 0;
  const setup = ({ onLoad, onEnd }) => {
    onLoad({ filter: /late\.js$/ }, () => ({ contents: readFileSync('word.txt', 'utf8'), watchFiles: ['word.txt'] }));
    onEnd(() => void ends++);
  };
  return {
    on: ['esbuild'],
    files: { 'page.html': page(), 'late.js': '', 'word.txt': logs('"one"') },
    html: { template: 'page.html', sources: true, chunks: [] },
    config: { esbuild: (config) => config.plugins.push({ name: 'word', setup }) },
    async run(watcher) {
      const loads = (word: string) => (site) =>
        expect([site.errors, site.page().loadScripts().join()]).toEqual([[], expect.stringContaining(word)]);
      await watcher.edit({ 'page.html': page('', script('late')) }, loads('one'));
      await watcher.edit({ 'word.txt': 'not code' }, (site) => expect(site.errors.join()).toContain('Expected'));
      await watcher.edit({ 'word.txt': logs('"two"') }, loads('two'));
      expect(ends).toBe(watcher.builds);
    },
  };
});
