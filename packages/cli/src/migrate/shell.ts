import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Refusal } from '../refusal.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const IS_WINDOWS = process.platform === 'win32';

/** Ends a command with all that it started, so that nothing writes to the project while it is being put back. */
async function stop({ pid }: ChildProcess): Promise<void> {
  if (pid === undefined) return;
  if (IS_WINDOWS) return void spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  try {
    process.kill(-pid, 'SIGTERM');
    for (let tries = 0; tries < 10; tries++) {
      await setTimeout(200);
      process.kill(-pid, 0);
    }
    process.kill(-pid, 'SIGKILL');
  } catch {
    // They have all ended.
  }
}

/** Runs the commands of a migration, and turns a signal into an error so that the project can be put back. */
export class Shell {
  /** A folder for this run's own files. */
  readonly scratch: string = mkdtempSync(path.join(os.tmpdir(), 'htmlweave-'));
  /** The exit code for the signal that came, if one did. */
  signalCode: number | undefined;
  #interrupt = new AbortController();
  readonly #onSignal = (signal: (typeof SIGNALS)[number]) => {
    this.signalCode ??= 128 + os.constants.signals[signal];
    this.#interrupt.abort(new Refusal('Interrupted.'));
  };

  constructor() {
    for (const signal of SIGNALS) process.on(signal, this.#onSignal);
  }

  /** Lets commands run again after a signal, until the next one. */
  resume(): void {
    this.#interrupt = new AbortController();
  }

  /** Throws if a signal has come, also during work that did not wait. */
  async check(): Promise<void> {
    await setTimeout(1);
    this.#interrupt.signal.throwIfAborted();
  }

  async run(title: string, command: string, cwd: string, variables: Record<string, string> = {}): Promise<void> {
    await this.check();
    console.log(`${title}: ${command}`);
    // What `npx` sets for itself would send a package manager to the wrong package.
    const inherited = Object.entries(process.env).filter(([name]) => !/^npm_config_(?:package|call)$/i.test(name));
    // A file rather than a pipe, which a daemon that the build starts would hold open.
    const log = path.join(this.scratch, 'command.log');
    const output = openSync(log, 'w');
    const child = spawn(command, {
      cwd,
      env: { ...Object.fromEntries(inherited), ...variables },
      shell: true,
      detached: !IS_WINDOWS,
      stdio: ['ignore', output, output],
    });
    closeSync(output);

    const started = Date.now();
    const seconds = () => Math.round((Date.now() - started) / 1000);
    const ticker = setInterval(() => console.log(`  still running after ${seconds()} s`), 20_000);
    try {
      const [code, signal] = await once(child, 'exit', { signal: this.#interrupt.signal });
      if (code !== 0) {
        const tail = readFileSync(log, 'utf8').trimEnd().split('\n').slice(-40).join('\n');
        throw new Refusal(`${title} failed: "${command}" ended with ${signal ?? `code ${code}`}.\n${tail}`.trimEnd());
      }
      console.log(`  done in ${seconds()} s`);
    } catch (error) {
      if (this.#interrupt.signal.aborted) await stop(child);
      this.#interrupt.signal.throwIfAborted();
      throw error;
    } finally {
      clearInterval(ticker);
      rmSync(log, { force: true });
    }
  }

  close(): void {
    for (const signal of SIGNALS) process.off(signal, this.#onSignal);
  }
}
