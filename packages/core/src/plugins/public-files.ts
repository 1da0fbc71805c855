/** The files of folders that are copied to the output as they are. */
import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import path from 'node:path';
import type { ResolvedOptions } from '../model/config.ts';
import { samePath } from '../model/paths.ts';
import type { CommonBuild } from '../model/plugin-api.ts';

export interface PublicFile {
  file: string;
  /** Changes when the file does. */
  stamp: string;
}

/** The bundler's own public folder, and those of a page's plugins. */
export function publicFolders({ plugins }: ResolvedOptions, build: CommonBuild): string[] {
  const listed = plugins?.map((plugin) => (plugin && 'publicDir' in plugin ? plugin.publicDir : undefined)) ?? [];
  return [build.publicDir, ...listed].flatMap((folder) => (folder ? path.resolve(build.root, folder) : []));
}

/** A folder's files by their names in the output, listed once a build. A folder that does not exist has none. */
export function publicFiles(folder: string, build: CommonBuild): ReadonlyMap<string, PublicFile> {
  return build.once(`public files ${folder}`, () => new Map(walk(folder, '', [])));
}

export function isTemplate({ file }: PublicFile, templates: readonly string[]): boolean {
  return templates.some((template) => template.length === file.length && samePath(template, file));
}

/** A public file's bytes, read once a build. */
export function readPublicFile({ file }: PublicFile, build: CommonBuild): Buffer {
  return build.once(`public file ${file}`, () => readFileSync(file));
}

/** Links are followed, unless they lead back to a folder that is being listed. */
function* walk(file: string, name: string, ancestors: string[]): Generator<[string, PublicFile]> {
  const stats = stat(file);
  if (stats?.isFile() && name) yield [name, { file, stamp: `${stats.mtimeMs}:${stats.ctimeMs}:${stats.size}` }];
  if (!stats?.isDirectory()) return;
  const real = realpathSync(file);
  if (ancestors.includes(real)) return;
  for (const item of readdirSync(file))
    yield* walk(path.join(file, item), name ? `${name}/${item}` : item, [...ancestors, real]);
}

function stat(file: string): Stats | undefined {
  try {
    return statSync(file);
  } catch {
    // It is missing, or a link that leads nowhere.
    return undefined;
  }
}
