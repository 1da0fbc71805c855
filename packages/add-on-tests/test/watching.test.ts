import { csp } from '@htmlweave/core/plugins';
import { expect, test } from 'vitest';
import { SELECTED } from '../../conformance/src/conformance.ts';
import { Watcher } from '../../conformance/src/watch.ts';
import { create, project } from '../src/harness.ts';

test.for(SELECTED)('an add-on that deletes what it inlined does so again beside csp(), on %s', async (bundler) => {
  const page = (text: string) => ({ 'page.html': `<head></head><body>${text}</body>` });
  const watcher = new Watcher(bundler, project({ 'src/app.js': 'console.log("app-ran");', ...page('one') }));
  const plugins = [create('html-inline-script-webpack-plugin'), csp()];
  await watcher.start({ entries: { main: './src/app.js' }, html: { template: 'page.html', plugins } });
  const site = await watcher.edit(page('two'), (site) => expect(site.read('index.html')).toContain('two'));
  expect(site.errors).toEqual([]);
  expect(site.page().all('script')).toMatchObject([{ text: expect.stringContaining('app-ran') }]);
});
