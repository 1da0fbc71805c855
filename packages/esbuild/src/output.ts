import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type Content, digest, type OutputFiles, OutputFolder, outputFiles, toPosix } from '@htmlweave/core/adapter';
import type { BuildOptions, BuildResult, Metafile, OutputFile } from 'esbuild';
import { type Folders, nameOf } from './chunks.ts';

export type Result = BuildResult & { metafile: Metafile };

/** A build's files: on disk, where esbuild has written them, or with `write: false` in its result. */
export class Output {
  readonly #folders: Folders;
  readonly #folder: OutputFolder;
  /** What the last builds added. */
  #ours = new Set<string>();

  constructor(folders: Folders) {
    this.#folders = folders;
    this.#folder = new OutputFolder(folders.outputPath);
  }

  open({ metafile, outputFiles: inMemory }: Result): OutputFiles {
    const contents = new Map(inMemory?.map((file) => [file.path, file.contents]));
    const names = Object.keys(metafile.outputs).map((file) => nameOf(file, this.#folders));
    return outputFiles(
      names,
      (name) => contents.get(this.#folder.fileOf(name)) ?? readFileSync(this.#folder.fileOf(name)),
    );
  }

  /** Carries out the changes. After a failure, a page may be absent only because it could not be listed, and stays. */
  close(result: Result, { added, deleted }: OutputFiles, state: { failed: boolean; watching: boolean }): void {
    const { outputs } = result.metafile;
    const keyOf = (name: string): string => toPosix(path.relative(this.#folders.root, this.#folder.fileOf(name)));
    for (const name of deleted) delete outputs[keyOf(name)];
    for (const [name, content] of added) {
      const key = keyOf(name);
      outputs[key] = { inputs: {}, imports: [], exports: [], ...outputs[key], bytes: Buffer.byteLength(content) };
    }
    if (result.outputFiles) {
      const gone = new Set([...deleted, ...added.keys()].map((name) => this.#folder.fileOf(name)));
      const ours = [...added].map(([name, content]) => outputFile(this.#folder.fileOf(name), content));
      result.outputFiles = [...result.outputFiles.filter((file) => !gone.has(file.path)), ...ours];
      return;
    }
    const absent = [...this.#ours].filter((name) => !outputs[keyOf(name)]);
    this.#ours = new Set([...added.keys(), ...(state.failed ? absent : [])]);
    this.#folder.remove([...deleted, ...(state.failed ? [] : absent)]);
    const changed = this.#folder.changed(added);
    this.#folder.write(changed);
    if (state.watching) this.#folder.remember(changed);
  }
}

/** The name that `assetNames` gives a file, with a hash that looks like esbuild's. */
export function assetName(file: string, content: Content, options: BuildOptions, root: string): string {
  const { dir, name, ext } = path.parse(path.relative(path.resolve(root, options.outbase ?? '.'), file));
  const hash = BigInt(`0x${digest(content)}`)
    .toString(26)
    .slice(-8)
    .replace(/\d/g, (digit) => 'QRSTUVWXYZ'[Number(digit)] as string);
  const parts = {
    dir: toPosix(dir).replaceAll('..', '_.._') || '.',
    name: name.replace(/[?#]/g, '_'),
    ext: ext.slice(1),
    hash: hash.toUpperCase(),
  };
  const pattern = options.assetNames ?? '[name]-[hash]';
  return path.posix.join('.', pattern.replace(/\[(dir|name|ext|hash)\]/g, (_, part: 'dir') => parts[part]) + ext);
}

function outputFile(file: string, content: Content): OutputFile {
  return {
    path: file,
    contents: Buffer.from(content),
    get hash() {
      return digest(this.contents);
    },
    get text() {
      return Buffer.from(this.contents).toString();
    },
  };
}
