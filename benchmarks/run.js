// Usage: npm run bench -- [scenario...] [--bundler rollup] [--runs 21] [--peer-runs 3 | --no-peers] [--cpu] [--write]
import { readFileSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { drawChart } from './chart.js';
import { NAMES, PUBLISHED, SCENARIOS } from './scenarios.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    bundler: { type: 'string', multiple: true, default: Object.keys(NAMES) },
    runs: { type: 'string' },
    'peer-runs': { type: 'string', default: '1' },
    cpu: { type: 'boolean' },
    'no-peers': { type: 'boolean' },
    write: { type: 'boolean' },
  },
});
const unknown = positionals.find((name) => !SCENARIOS[name]) ?? values.bundler.find((name) => !NAMES[name]);
if (unknown)
  throw new Error(`Unknown: ${unknown}. Scenarios: ${Object.keys(SCENARIOS)}. Bundlers: ${Object.keys(NAMES)}.`);

if (values.write && values.cpu) throw new Error('The docs give the time that passes. Leave out --cpu or --write.');

const docs = path.join(import.meta.dirname, '..', 'docs');

/** Replaces what stands between a pair of comments in docs/performance.md, or adds a section. */
function publish(name, text) {
  console.log(`\n${name}\n\n${text}`);
  if (!values.write) return;
  const file = path.join(docs, 'performance.md');
  const section = new RegExp(`(?<=<!-- ${name} -->\\n)[^]*?(?=<!-- /${name} -->)`);
  const page = readFileSync(file, 'utf8');
  const added = `${page}\n## ${name}\n\n<!-- ${name} -->\n${text}\n<!-- /${name} -->\n`;
  writeFileSync(file, section.test(page) ? page.replace(section, () => `${text}\n`) : added);
}

const versionOf = (name) =>
  `${name} ${JSON.parse(readFileSync(path.join(import.meta.dirname, 'node_modules', name, 'package.json'), 'utf8')).version}`;
const measured = [
  'webpack',
  '@rspack/core',
  'rollup',
  'rolldown',
  'vite',
  'esbuild',
  'html-webpack-plugin',
  'html-rspack-plugin',
  '@rollup/plugin-html',
  'vite-plugin-html',
  '@craftamap/esbuild-plugin-html',
];
publish(
  'machine',
  `${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${os.type()}, Node ${process.versions.node}; ${measured.map(versionOf).join(', ')}.`,
);

for (const name of positionals.length > 0 ? positionals : PUBLISHED) {
  const { header, rows, results } = await SCENARIOS[name]({
    bundlers: values.bundler,
    ...(values.runs && { runs: Number(values.runs) }),
    peerRuns: values['no-peers'] ? 0 : Number(values['peer-runs']),
    clock: values.cpu ? 'cpu' : 'milliseconds',
  });
  publish(name, [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n'));
  if (name === 'site' && values.write) writeFileSync(path.join(docs, 'performance.svg'), drawChart(results));
}
