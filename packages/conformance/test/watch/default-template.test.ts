import { expect } from 'vitest';
import { watching } from '../../src/watch.ts';

watching('a default template that is created while watching is used', {
  run: (watcher) =>
    watcher.edit({ 'src/index.ejs': '<title>Made</title>' }, (site) => expect(site.page().title).toBe('Made')),
});
