import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { folderOf, manifestIn, STAND_IN } from '../packages.js';

const CLI = path.join(folderOf('cli'), 'dist/bin.js');
const ENV = {
  // Without what npm sets for its own scripts, as in a user's shell.
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(?:package|lifecycle|command|config_(?:local_)?prefix)/i.test(name),
    ),
  ),
  // Create React App then fails on a warning.
  CI: 'true',
  DO_NOT_TRACK: '1',
  STORYBOOK_DISABLE_TELEMETRY: '1',
  SCARF_ANALYTICS: 'false',
  NO_UPDATE_NOTIFIER: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_ignore_scripts: 'true',
  npm_config_prefer_offline: 'true',
  npm_config_loglevel: 'error',
};

function run(cwd, command, given, env) {
  console.log(`> ${path.basename(command)} ${given.join(' ')}`);
  const { status, error } = spawnSync(command, given, { cwd, env: { ...ENV, ...env }, stdio: 'inherit' });
  assert.equal(status, 0, error ?? `${command} ${given.join(' ')} exited with ${status}`);
}

/** Packs what the toolchains install, and returns each tarball's path by the package's short name. */
export function packAll(home) {
  const pack = (name) => {
    const file = path.join(home, `${name}.tgz`);
    run(folderOf(name), 'npx', ['-y', 'pnpm@10', '--silent', 'pack', '--out', file]);
    return [name, file];
  };
  return Object.fromEntries(['core', 'compat', 'webpack', 'rspack', STAND_IN].map(pack));
}

/** A user's project, outside the checkout. */
export class Project {
  constructor(folder, tarballs) {
    this.folder = folder;
    this.tarballs = tarballs;
  }

  path(name) {
    return path.join(this.folder, name);
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(path.dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), text);
    }
  }

  /** Writes the project and installs. Whatever needs one of our packages gets the checkout's. */
  create(manifest, files) {
    const ours = Object.entries(this.tarballs).map(([name, file]) => [`@htmlweave/${name}`, `file:${file}`]);
    const whole = { name: 'site', version: '1.0.0', private: true, ...manifest, overrides: Object.fromEntries(ours) };
    this.write({ 'package.json': JSON.stringify(whole, null, 2), ...files });
    run(this.folder, 'npm', ['install']);
  }

  versionOf(name) {
    return manifestIn(this.path(`node_modules/${name}`)).version;
  }

  build() {
    run(this.folder, 'npm', ['run', 'build']);
  }

  /** Runs `htmlweave migrate`, which fails if the pages differ, and keeps the first build's output in `before`. */
  migrate(out) {
    const script = manifestIn(this.folder).scripts.build;
    const keep = `node -e "fs.existsSync('before') || fs.cpSync('${out}', 'before', { recursive: true })"`;
    const given = ['--force', '--spec', this.tarballs[STAND_IN], '--build', `${script} && ${keep}`, '--out', out];
    run(this.folder, process.execPath, [CLI, 'migrate', ...given]);
    const { name } = manifestIn(this.path(`node_modules/${STAND_IN}`));
    assert.equal(name, `@htmlweave/${STAND_IN}`);
  }

  /** Moves an output folder out of the next build's way. */
  setAside(out, name) {
    cpSync(this.path(out), this.path(name), { recursive: true });
    rmSync(this.path(out), { recursive: true });
  }

  /** Fails unless two folders have the same pages, each with its expected text. Says how close they are. */
  compare(before, after, expected) {
    run(this.folder, process.execPath, [CLI, 'diff', before, after]);
    const read = (folder, name) =>
      existsSync(this.path(`${folder}/${name}`)) && readFileSync(this.path(`${folder}/${name}`), 'utf8');
    for (const [name, patterns] of Object.entries(expected))
      for (const pattern of patterns) assert.match(read(after, name), pattern);
    const pages = readdirSync(this.path(after), { recursive: true }).filter((name) => name.endsWith('.html'));
    const isExact = pages.every((name) => read(before, name) === read(after, name));
    return { pages: pages.length, result: isExact ? 'The same bytes' : 'The same to a browser' };
  }

  /** Starts a dev server on loopback, and saves its first page in a folder. `argumentsFor` gets a free port. */
  async saveServed(folder, tool, argumentsFor) {
    const probe = createServer().listen(0, '127.0.0.1');
    await once(probe, 'listening');
    const { port } = probe.address();
    await once(probe.close(), 'close');

    const command = [this.path(`node_modules/.bin/${tool}`), ...argumentsFor(String(port))];
    const server = spawn(process.execPath, command, {
      cwd: this.folder,
      env: ENV,
      stdio: ['pipe', 'inherit', 'inherit'],
    });
    const exited = once(server, 'exit');
    try {
      const signal = AbortSignal.timeout(600_000);
      while (server.exitCode === null && !signal.aborted) {
        const response = await fetch(`http://127.0.0.1:${port}/`, { headers: { accept: 'text/html' }, signal }).catch(
          () => {},
        );
        if (response?.ok) return await response.text().then((page) => this.write({ [`${folder}/index.html`]: page }));
        await sleep(500);
      }
      throw new Error(`${tool} served no page`);
    } finally {
      server.kill();
      await exited;
    }
  }

  /** Takes the one script that htmlweave adds under a dev server out of a saved page, and fails if it is not there. */
  dropReloadScript(folder) {
    const page = readFileSync(this.path(`${folder}/index.html`), 'utf8');
    const script = /<script src="[^"]*__htmlweave\/[^>]*><\/script>/;
    assert.match(page, script);
    this.write({ [`${folder}/index.html`]: page.replace(script, '') });
  }
}
