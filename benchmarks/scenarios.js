/** Each scenario gives a table: a header and rows. */
import { FEATURES } from './contenders/htmlweave.js';
import { CONTENDERS } from './contenders/index.js';
import { median, Workbench } from './measure.js';
import { measureMinifier } from './minifier.js';

export const NAMES = {
  webpack: 'webpack',
  rspack: 'Rspack',
  rollup: 'Rollup',
  rolldown: 'Rolldown',
  vite: 'Vite',
  esbuild: 'esbuild',
};
const ms = (value) => `${Math.round(value).toLocaleString('en')} ms`;
const mb = (value) => `${Math.round(value)} MB`;
const times = (value, floor) => (value / floor).toFixed(2);
const isPeer = (name) => name !== 'floor' && !name.startsWith('htmlweave');
const isPlain = (name) => !name.includes(', ');

/** A peer's run takes many seconds and its result is not close, so peers have a number of rounds of their own. */
async function sideBySide(shape, wanted, { bundlers, runs, peerRuns, clock }) {
  const bench = new Workbench(shape);
  const results = [];
  for (const bundler of bundlers) {
    const names = Object.keys(CONTENDERS[bundler]).filter((name) => name === 'floor' || wanted(name));
    const rounds = names.map((name) => [name, isPeer(name) ? Math.min(runs, peerRuns) : runs]);
    const medians = await bench.builds(bundler, Object.fromEntries(rounds.filter(([, count]) => count > 0)), clock);
    for (const [name, result] of Object.entries(medians))
      results.push({ bundler, name, ...result, floor: medians.floor });
  }
  return {
    results,
    header: ['Bundler', 'Contender', 'Minifies', 'Time', '× floor', 'Loading', 'In hooks', 'Peak memory', '× floor'],
    rows: results.map(({ bundler, name, milliseconds, multiple, loading, hooks, megabytes, floor }) => [
      NAMES[bundler],
      name.replace(/(?<=, )\w+$/, (feature) => FEATURES[feature].title),
      name === 'floor' ? '' : CONTENDERS[bundler][name].minifies ? 'yes' : 'no',
      ms(milliseconds),
      multiple.toFixed(2),
      ...[loading, hooks].map((time) => (name.startsWith('htmlweave') ? ms(time) : '')),
      mb(megabytes),
      times(megabytes, floor.megabytes),
    ]),
  };
}

/** 1,000 pages with some features on. `runs` in the options overrides each scenario's own number of rounds. */
const withFeatures = (features) => (options) =>
  sideBySide({ pages: 1000 }, (name) => features.includes(name.split(', ')[1]), { runs: 5, ...options });

/** What a run with no names measures: about twelve minutes on two quiet cores. */
export const PUBLISHED = ['site', 'features', 'single', 'entries', 'scale', 'watch', 'minifier'];

export const SCENARIOS = {
  site: (options) =>
    sideBySide({ pages: 1000 }, (name) => isPlain(name) || /(?:page|full)$/.test(name), { runs: 5, ...options }),
  features: withFeatures(Object.keys(FEATURES)),
  ...Object.fromEntries(Object.keys(FEATURES).map((name) => [name, withFeatures([name])])),
  single: (options) => sideBySide({ pages: 1 }, isPlain, { runs: 9, ...options, peerRuns: options.peerRuns * 3 }),
  entries: (options) => sideBySide({ pages: 200, ownEntries: true }, isPlain, { runs: 3, ...options }),

  async scale({ bundlers, runs = 1, clock }) {
    const bench = new Workbench({ pages: 10_000 });
    const rows = [];
    for (const bundler of bundlers) {
      const rounds = { floor: runs, htmlweave: runs, 'htmlweave, hashes': runs };
      const { floor, htmlweave, 'htmlweave, hashes': hashes } = await bench.builds(bundler, rounds, clock);
      const columns = [htmlweave, hashes].flatMap(({ multiple, loading, hooks }) => [
        multiple.toFixed(2),
        ms(loading + hooks),
      ]);
      rows.push([NAMES[bundler], ms(floor.milliseconds), ...columns, times(htmlweave.megabytes, floor.megabytes)]);
    }
    const header = ['Bundler', 'Floor', '× floor', 'Own time', `With ${FEATURES.hashes.title}, × floor`, 'Own time'];
    return { header: [...header, 'Memory, × floor'], rows };
  },

  async watch({ bundlers, runs = 1 }) {
    const bench = new Workbench({ pages: 1000 });
    const rows = [];
    for (const bundler of bundlers) {
      await bench.prepareFloor(bundler);
      const samples = { floor: [], htmlweave: [] };
      for (let round = 0; round < runs; round++) {
        for (const [name, list] of Object.entries(samples))
          list.push(...bench.run('watch-once.js', bundler, name, 'script', '9').times);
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
