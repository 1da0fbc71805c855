import { readFileSync } from 'node:fs';
import path from 'node:path';
import { digest, FinishedBuild, type OutputFolder, toPosix } from '@htmlweave/core/adapter';
import type { BuildResult, OnEndResult, OutputFile, PluginBuild } from 'esbuild';

/** A build's files are on disk, where esbuild has written them, or with `write: false` in its result. */
export function filesOf({ outputFiles }: BuildResult, names: string[], folder: OutputFolder): FinishedBuild {
  const inMemory = new Map(outputFiles?.map((file) => [folder.nameOf(file.path), file.contents]));
  return new FinishedBuild(names, (name) => inMemory.get(name) ?? readFileSync(folder.fileOf(name)));
}

/** Carries the changes into the metafile and `outputFiles`. */
export function amend(
  result: BuildResult,
  { added, deleted }: FinishedBuild,
  folder: OutputFolder,
  root: string,
): void {
  const outputs = result.metafile?.outputs ?? {};
  const keyOf = (name: string): string => toPosix(path.relative(root, folder.fileOf(name)));
  for (const name of deleted) delete outputs[keyOf(name)];
  for (const [name, content] of added) {
    const key = keyOf(name);
    outputs[key] = { inputs: {}, imports: [], exports: [], ...outputs[key], bytes: Buffer.byteLength(content) };
  }
  if (!result.outputFiles) return;
  const gone = new Set([...deleted, ...added.keys()].map((name) => folder.fileOf(name)));
  const ours = [...added].map(([name, content]) => outputFile(folder.fileOf(name), Buffer.from(content)));
  result.outputFiles = [...result.outputFiles.filter((file) => !gone.has(file.path)), ...ours];
}

function outputFile(file: string, contents: Buffer): OutputFile {
  return {
    path: file,
    contents,
    hash: digest(contents),
    get text() {
      return Buffer.from(this.contents).toString();
    },
  };
}

/** After a single build esbuild has closed its log, and would show no message of ours. */
export async function print(
  { esbuild, initialOptions }: PluginBuild,
  { errors = [], warnings = [] }: OnEndResult,
): Promise<void> {
  const { logLevel, color = process.stderr.isTTY } = initialOptions;
  for (const [kind, messages] of [
    ['warning', logLevel === 'error' ? [] : warnings],
    ['error', errors],
  ] as const) {
    if (logLevel === 'silent' || messages.length === 0) continue;
    const named = messages.map((message) => ({ ...message, pluginName: 'htmlweave' }));
    process.stderr.write((await esbuild.formatMessages(named, { kind, color })).join(''));
  }
}
