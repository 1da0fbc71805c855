import { readdirSync } from 'node:fs';
import path from 'node:path';
import { BUNDLERS, buildExample } from './bundlers.js';

const example = process.argv[2] ?? 'shop';
const root = path.join(import.meta.dirname, '..');

console.log(`\nThe pages of examples/${example}:\n`);
for (const bundler of BUNDLERS) {
  const folder = await buildExample(example, bundler);
  const pages = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.html'));
  for (const page of pages) console.log(`  ${bundler.padEnd(8)} ${path.relative(root, path.join(folder, page))}`);
}
console.log(`\nBrowsers load ES modules only over HTTP. To open them all: npx serve examples/${example}/dist\n`);
