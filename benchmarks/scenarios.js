/** Each scenario gives a table: a header and rows. */
import { CONTENDERS } from './contenders/index.js';
import { median, Workbench } from './measure.js';
import { measureMinifier } from './minifier.js';

export const NAMES = { webpack: 'webpack', rspack: 'Rspack', rollup: 'Rollup', vite: 'Vite' };
const ms = (value) => `${Math.round(value).toLocaleString('en')} ms`;
const mb = (value) => `${Math.round(value)} MB`;
const times = (value, floor) => (value / floor).toFixed(2);

/** A peer's run takes many seconds and its result is not close, so peers get fewer rounds. */
async function sideBySide(shape, { bundlers, runs, peers }, { instances = false, factor = 1 } = {}) {
  const bench = new Workbench(shape);
  const results = [];
  for (const bundler of bundlers) {
    const names = Object.keys(CONTENDERS[bundler]).filter((name) => instances || !name.includes('instance'));
    const isPeer = (name) => name !== 'floor' && !name.startsWith('htmlweave');
    const peerRuns = shape.pages === 1 ? runs * factor : Math.min(runs, 3);
    const rounds = names
      .filter((name) => peers || !isPeer(name))
      .map((name) => [name, isPeer(name) ? peerRuns : runs * factor]);
    const medians = await bench.builds(bundler, Object.fromEntries(rounds));
    for (const [name, result] of Object.entries(medians))
      results.push({ bundler, name, ...result, floor: medians.floor });
  }
  return {
    results,
    header: ['Bundler', 'Contender', 'Minifies', 'Time', '× floor', 'Peak memory', '× floor'],
    rows: results.map(({ bundler, name, milliseconds, multiple, megabytes, floor }) => [
      NAMES[bundler],
      name,
      name === 'floor' ? '' : CONTENDERS[bundler][name].minifies ? 'yes' : 'no',
      ms(milliseconds),
      multiple.toFixed(2),
      mb(megabytes),
      times(megabytes, floor.megabytes),
    ]),
  };
}

export const SCENARIOS = {
  site: (options) => sideBySide({ pages: 1000 }, options, { instances: true }),
  single: (options) => sideBySide({ pages: 1 }, options, { factor: 2 }),
  entries: (options) => sideBySide({ pages: 200, ownEntries: true }, options),

  async scale({ bundlers, runs }) {
    const benches = [0, 1000, 10_000].map((pages) => new Workbench({ pages }));
    const rows = [];
    for (const bundler of bundlers) {
      const results = [];
      for (const bench of benches)
        results.push(await bench.builds(bundler, { floor: Math.min(runs, 3), htmlweave: Math.min(runs, 3) }));
      const [, some, many] = results.map(({ htmlweave }) => htmlweave.milliseconds - results[0].floor.milliseconds);
      const { floor, htmlweave } = results[2];
      rows.push([
        NAMES[bundler],
        ms(some),
        ms(many),
        (many / some).toFixed(1),
        htmlweave.multiple.toFixed(2),
        times(htmlweave.megabytes, floor.megabytes),
      ]);
    }
    return {
      header: [
        'Bundler',
        '1,000 pages add',
        '10,000 pages add',
        'Ratio',
        'Time at 10,000, × floor',
        'Memory at 10,000, × floor',
      ],
      rows,
    };
  },

  async watch({ bundlers, runs }) {
    const bench = new Workbench({ pages: 1000 });
    const rows = [];
    for (const bundler of bundlers) {
      await bench.prepareFloor(bundler);
      const samples = { floor: [], htmlweave: [] };
      for (let round = 0; round < Math.min(runs, 3); round++) {
        for (const [name, list] of Object.entries(samples))
          list.push(...bench.run('watch-once.js', bundler, name, 'script', '15').times);
      }
      const [floor, ours] = Object.values(samples).map(median);
      rows.push([NAMES[bundler], ms(floor), ms(ours), times(ours, floor)]);
    }
    return { header: ['Bundler', 'Floor', 'htmlweave', '× floor'], rows };
  },

  async heap({ bundlers }) {
    const bench = new Workbench({ pages: 1000 });
    const rows = bundlers.map((bundler) => {
      const { heaps } = bench.run('watch-once.js', bundler, 'htmlweave', 'template', '200');
      return [NAMES[bundler], mb(heaps[0]), mb(heaps[4]), mb(heaps[9])];
    });
    return { header: ['Bundler', 'Heap after 20 edits', 'After 100', 'After 200'], rows };
  },

  minifier: measureMinifier,
};
