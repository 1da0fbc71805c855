// Usage: npm run bench -- [scenario...] [--bundler rollup] [--runs 21] [--no-peers] [--write]
import { readFileSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { drawChart } from './chart.js';
import { NAMES, SCENARIOS } from './scenarios.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    bundler: { type: 'string', multiple: true, default: Object.keys(NAMES) },
    runs: { type: 'string', default: '21' },
    'no-peers': { type: 'boolean' },
    write: { type: 'boolean' },
  },
});
const unknown = positionals.find((name) => !SCENARIOS[name]) ?? values.bundler.find((name) => !NAMES[name]);
if (unknown)
  throw new Error(`Unknown: ${unknown}. Scenarios: ${Object.keys(SCENARIOS)}. Bundlers: ${Object.keys(NAMES)}.`);

const docs = path.join(import.meta.dirname, '..', 'docs');

/** Replaces what stands between a pair of comments in docs/performance.md. */
function publish(name, text) {
  console.log(`\n${name}\n\n${text}`);
  if (!values.write) return;
  const file = path.join(docs, 'performance.md');
  const section = new RegExp(`(?<=<!-- ${name} -->\\n)[^]*?(?=<!-- /${name} -->)`);
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace(section, () => `${text}\n`),
  );
}

const versionOf = (name) =>
  `${name} ${JSON.parse(readFileSync(path.join(import.meta.dirname, 'node_modules', name, 'package.json'), 'utf8')).version}`;
const measured = [
  'webpack',
  '@rspack/core',
  'rollup',
  'vite',
  'html-webpack-plugin',
  'html-rspack-plugin',
  '@rollup/plugin-html',
  'vite-plugin-html',
];
publish(
  'machine',
  `${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${os.type()}, Node ${process.versions.node}; ${measured.map(versionOf).join(', ')}.`,
);

for (const name of positionals.length > 0 ? positionals : Object.keys(SCENARIOS)) {
  const { header, rows, results } = await SCENARIOS[name]({
    bundlers: values.bundler,
    runs: Number(values.runs),
    peers: !values['no-peers'],
  });
  publish(name, [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n'));
  if (name === 'site' && values.write) writeFileSync(path.join(docs, 'performance.svg'), drawChart(results));
}
