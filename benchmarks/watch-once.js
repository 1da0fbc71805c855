// Watches the working directory, edits a file many times, and prints the rebuild times or the heap's size.
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { BUNDLERS } from './contenders/bundlers.js';
import { CONTENDERS } from './contenders/index.js';

const [bundler, contender, kind, count] = process.argv.slice(2);
const [edited, shownIn] = kind === 'template' ? ['template.ejs', 'dist/page-0.html'] : ['src/main.js', 'dist/main.js'];
const original = readFileSync(edited, 'utf8');
const config = BUNDLERS[bundler].config(true);
await CONTENDERS[bundler][contender].add(config);

let start;
let next = deferred();
await BUNDLERS[bundler].watch(
  config,
  () => {
    start = performance.now();
  },
  (error) => (error ? next.reject(error) : next.resolve(performance.now() - start)),
);
await next.promise;

const times = [];
const heaps = [];
try {
  for (let edit = 0; edit < Number(count); edit++) {
    // Watchers need a moment to attach again after a build.
    await sleep(edit === 0 ? 1500 : 100);
    const mark = `edit-${edit}-mark`;
    next = deferred();
    writeFileSync(
      edited,
      kind === 'template' ? original.replace('Manual', mark) : `${original}console.log('${mark}');\n`,
    );
    let time = await next.promise;
    for (next = deferred(); !readFileSync(shownIn, 'utf8').includes(mark); next = deferred()) time = await next.promise;
    times.push(time);
    if (kind !== 'template' || (edit + 1) % 20 !== 0) continue;
    globalThis.gc();
    heaps.push(process.memoryUsage().heapUsed / 2 ** 20);
  }
} finally {
  writeFileSync(edited, original);
}
console.log(JSON.stringify({ times, heaps }));
process.exit();

function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}
