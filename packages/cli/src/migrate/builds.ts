/** Runs the two builds so that neither can pass off old files or a cache as its own work. */
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isFolder, isPage, listFiles, listProjectFiles } from '../files.ts';
import { Refusal } from '../refusal.ts';
import { Backup } from './backup.ts';
import { PLUGIN } from './find-users.ts';
import { trackedFiles } from './git.ts';
import { manifestIn, type Project, upFrom } from './project.ts';
import type { Shell } from './shell.ts';

const USUAL_OUTPUTS = ['dist', 'build', 'out', 'storybook-static', 'web-build', '.webpack'];
const NEVER_OUTPUT = /^(?:node_modules|coverage|\.(?!webpack$|output$).*)$/;
/** Create React App names its caches by mode. */
const BUNDLER_CACHE = /^(?:webpack|rspack|storybook)$|-(?:production|development)$/;

/** Loaded into each Node process of the first build, to learn whether that build uses the plugin at all. */
const WITNESS = `process.on('exit', () => {
  const isPlugin = (file) => /[\\\\/]${PLUGIN}[\\\\/]/.test(file);
  if (Object.keys(require.cache).some(isPlugin)) require('fs').writeFileSync(__filename + '.seen', '');
});`;

export function buildCommand({ folder, manager }: Project, given: string | undefined): string {
  if (given?.trim()) return given;
  const script = ['build', 'build-storybook'].find((name) => manifestIn(folder).scripts?.[name]);
  if (!script) throw new Refusal('package.json has no "build" script. Give the command with --build "<command>".');
  return `${manager} run ${script}`;
}

export function outputFolder({ folder }: Project, given: string | undefined): string | undefined {
  const out = given === undefined ? undefined : path.resolve(given);
  if (out && upFrom(folder).includes(out)) {
    throw new Refusal(`--out is "${given}", which holds the project itself. Give the folder that the build writes.`);
  }
  return out;
}

export class Builds {
  /** Each output folder, and the copy of what the first build left in it. */
  readonly outputs: { folder: string; copy: string }[] = [];
  readonly #project: Project;
  readonly #shell: Shell;
  readonly #command: string;
  readonly #out: string | undefined;
  #oldPages = new Backup([]);
  /** What the first build wrote. */
  #written = new Set<string>();
  #secondStart: Map<string, string> | undefined;

  constructor(project: Project, shell: Shell, command: string, out: string | undefined) {
    this.#project = project;
    this.#shell = shell;
    this.#command = command;
    this.#out = out;
  }

  /** Resolves to whether the build was seen to load the plugin. */
  async first(): Promise<boolean> {
    const { folder, workspaces } = this.#project;
    // webpack does not write a file again if it is unchanged, and then nothing shows which pages are this build's.
    const likely = this.#out
      ? [this.#out]
      : workspaces.flatMap((at) => USUAL_OUTPUTS.map((name) => path.join(at, name)));
    const tracked = trackedFiles(this.#project.root);
    const oldPages = [...this.#stamps().keys()].filter(
      (file) => isPage(file) && !tracked.has(file) && likely.some((at) => file.startsWith(at + path.sep)),
    );
    this.#oldPages = new Backup(oldPages);
    for (const page of oldPages) rmSync(page);

    const witness = path.join(this.#shell.scratch, 'witness.cjs');
    writeFileSync(witness, WITNESS);
    const start = this.#stamps();
    await this.#build('Building as it is', `--require ${JSON.stringify(witness)}`);
    this.#written = new Set(this.#writtenSince(start));

    const folders = new Set([...this.#written].filter(isPage).map((page) => this.#out ?? this.#outputOf(page)));
    if (folders.size === 0) {
      throw new Refusal(
        `"${this.#command}" wrote no page in ${this.#out ?? folder}. Give the command with --build and its folder ` +
          'with --out. If that folder is committed, delete its pages first, since a build skips unchanged files.',
      );
    }
    for (const output of folders) {
      const copy = path.join(this.#shell.scratch, 'before', String(this.outputs.length + 1));
      mkdirSync(copy, { recursive: true });
      for (const file of listFiles(output))
        cpSync(path.join(output, file), path.join(copy, file), { dereference: true });
      this.outputs.push({ folder: output, copy });
    }
    return existsSync(`${witness}.seen`);
  }

  async second(): Promise<void> {
    for (const file of this.#inOutputs([...this.#written])) rmSync(file, { force: true });
    this.#secondStart = this.#stamps();
    await this.#build('Building with htmlweave', '');
    for (const { folder } of this.outputs) mkdirSync(folder, { recursive: true });
  }

  /** Leaves the output as the first build wrote it. */
  undoSecond(): void {
    if (!this.#secondStart) return;
    for (const file of this.#inOutputs(this.#writtenSince(this.#secondStart))) rmSync(file, { force: true });
    for (const { folder, copy } of this.outputs) cpSync(copy, folder, { recursive: true, force: false });
    this.#clearCaches();
  }

  /** Puts back the pages that were set aside and turned out not to be the build's. */
  returnOldPages(): void {
    this.#oldPages.restore(this.#oldPages.changed().filter((file) => !existsSync(file) && !this.#written.has(file)));
  }

  async #build(title: string, nodeOptions: string): Promise<void> {
    const { folder, root } = this.#project;
    const bins = [folder, root].map((at) => path.join(at, 'node_modules/.bin'));
    const pathName = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
    this.#clearCaches();
    await this.#shell.run(title, this.#command, folder, {
      [pathName]: [...bins, process.env[pathName]].join(path.delimiter),
      NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} ${nodeOptions}`.trim(),
      TURBO_FORCE: 'true',
      NX_SKIP_NX_CACHE: 'true',
    });
  }

  #clearCaches(): void {
    const caches = this.#project.workspaces.flatMap((at) =>
      ['node_modules', '.yarn'].map((name) => path.join(at, name, '.cache')),
    );
    for (const cache of caches.filter(isFolder)) {
      for (const name of readdirSync(cache)) {
        if (BUNDLER_CACHE.test(name)) rmSync(path.join(cache, name), { recursive: true, force: true });
      }
    }
  }

  #stamps(): Map<string, string> {
    const folder = this.#out ?? this.#project.folder;
    const files = isFolder(folder) ? listProjectFiles(folder, NEVER_OUTPUT) : [];
    return new Map(
      files.map((name) => {
        const file = path.join(folder, name);
        const { ino, mtimeNs, ctimeNs } = statSync(file, { bigint: true });
        return [file, `${ino} ${mtimeNs} ${ctimeNs}`];
      }),
    );
  }

  #writtenSince(start: Map<string, string>): string[] {
    return [...this.#stamps()].filter(([file, stamp]) => start.get(file) !== stamp).map(([file]) => file);
  }

  #inOutputs(files: string[]): string[] {
    return files.filter((file) => this.outputs.some(({ folder }) => file.startsWith(folder + path.sep)));
  }

  /** The highest folder below the page's package, less those that hold nothing but the next, as in `dist/apps/shop`. */
  #outputOf(page: string): string {
    const folders = upFrom(path.dirname(page));
    const below = folders.slice(
      0,
      folders.findIndex((folder) => this.#project.workspaces.includes(folder)),
    );
    const output = below.findLast((folder) => readdirSync(folder).length > 1) ?? below[0];
    if (!output) throw new Refusal(`The build wrote ${page} beside package.json. Give a folder of pages with --out.`);
    return output;
  }
}
