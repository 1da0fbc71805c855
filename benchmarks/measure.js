import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { checkOutput, finishedPages } from './check-output.js';
import { CONTENDERS } from './contenders/index.js';
import { writeProject } from './fixture.js';

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

/** A generated project in a temporary folder, and the processes that build it. */
export class Workbench {
  constructor(shape) {
    this.root = mkdtempSync(path.join(os.tmpdir(), 'htmlweave-benchmark-'));
    this.pages = writeProject(this.root, shape);
    process.once('exit', () => rmSync(this.root, { recursive: true, force: true }));
  }

  /** Times a whole process, from before Node starts until it has exited. */
  run(script, ...given) {
    rmSync(path.join(this.root, 'dist'), { recursive: true, force: true });
    const flags = script === 'watch-once.js' ? ['--expose-gc'] : [];
    const start = performance.now();
    const printed = execFileSync(process.execPath, [...flags, path.join(import.meta.dirname, script), ...given], {
      cwd: this.root,
      encoding: 'utf8',
      stdio: 'pipe',
      timeout: 15 * 60_000,
    });
    return { milliseconds: performance.now() - start, ...JSON.parse(printed.trim().split('\n').at(-1)) };
  }

  async prepareFloor(bundler) {
    this.run('build-once.js', bundler, 'htmlweave');
    writeFileSync(
      path.join(this.root, `finished-${bundler}.json`),
      JSON.stringify(await finishedPages(this.root, this.pages)),
    );
  }

  /**
   * Medians by contender. Contenders take turns, starting one further along each round. `rounds` maps name to count.
   * `multiple` compares each run with the floor's in the same round, since a machine's speed drifts between rounds.
   * `clock` is `milliseconds` for the time that passes, or `cpu` for the time that Node's process works.
   */
  async builds(bundler, rounds, clock = 'milliseconds') {
    await this.prepareFloor(bundler);
    const names = Object.keys(rounds);
    const samples = Object.fromEntries(names.map((name) => [name, []]));
    for (let round = 0; round < Math.max(...Object.values(rounds)); round++) {
      for (const [index] of names.entries()) {
        const name = names[(index + round) % names.length];
        if (round >= rounds[name]) continue;
        samples[name].push(this.run('build-once.js', bundler, name));
        if (round === 0) checkOutput(this.root, this.pages, CONTENDERS[bundler][name]);
      }
    }
    const medianOf = (name, key) => median(samples[name].map((sample) => sample[key]));
    const multipleOf = (name) =>
      median(samples.floor.slice(0, rounds[name]).map((floor, round) => samples[name][round][clock] / floor[clock]));
    return Object.fromEntries(
      names.map((name) => [
        name,
        {
          milliseconds: medianOf(name, clock),
          loading: medianOf(name, 'loading'),
          hooks: medianOf(name, 'hooks'),
          multiple: multipleOf(name),
          megabytes: medianOf(name, 'megabytes'),
        },
      ]),
    );
  }
}
