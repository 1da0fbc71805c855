import { describe, expect, test } from 'vitest';
import { SELECTED } from '../../conformance/src/conformance.ts';
import { build, create, project } from '../src/harness.ts';
import { PUBLISHED } from '../src/published.js';
import { SUPPORT } from '../src/support-table.ts';

test('the table has a row for each add-on that is tested', () => {
  expect([...SUPPORT.keys()].sort()).toEqual(Object.keys(PUBLISHED).sort());
});

function buildWith(name: string, bundler, place: 'listed' | 'config' | 'nowhere') {
  const { files, html, entries, classic } = PUBLISHED[name];
  const made = project(files);
  return build(bundler, made, {
    entries,
    html: { ...html, plugins: place === 'listed' ? [create(name, made.root)] : [] },
    config: {
      webpacks: (config) => place === 'config' && config.plugins.push(create(name, made.root)),
      rollup: (config) => classic && Object.assign(config.output, { format: 'iife' }),
      esbuild: (config) => classic && Object.assign(config, { format: 'iife', splitting: false }),
      vite: (config) => classic && Object.assign(config.build.rollupOptions.output, { format: 'iife' }),
    },
  });
}

describe.each([...SUPPORT])('%s', (name, row) => {
  const { shows } = PUBLISHED[name];
  const works = async (bundler, place) => {
    const site = await buildWith(name, bundler, place);
    expect(site.errors).toEqual([]);
    expect(shows(site), site.read('index.html')).toBe(true);
  };

  for (const bundler of SELECTED) {
    const support = row[/pack$/.test(bundler) ? bundler : 'others'];
    if (support === 'error') {
      test(`${bundler}: the error names it and its replacement`, async () => {
        // webpack and Rspack do not go on after a throw in a compiler hook.
        const { errors } = await buildWith(name, bundler, 'listed').catch((error) => ({ errors: [error.message] }));
        expect(errors.join()).toContain(name);
        expect(errors.join()).toContain(`Use ${row.builtIn} from`);
      });
      continue;
    }
    test(`${bundler}: listed in our plugins`, () => {
      expect(support).toMatch(/^(?:yes|listed)$/);
      return works(bundler, 'listed');
    });
    if (support === 'yes' && /pack$/.test(bundler))
      test(`${bundler}: in the bundler's plugins`, () => works(bundler, 'config'));
    test(`${bundler}: without it there is no such effect`, async () => {
      const site = await buildWith(name, bundler, 'nowhere');
      expect(site.errors).toEqual([]);
      expect(shows(site)).toBe(false);
    });
  }
});
