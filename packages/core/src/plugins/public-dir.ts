import { existsSync } from 'node:fs';
import path from 'node:path';
import type { AfterPagesData, Plugin } from '../model/config.ts';
import { show } from '../model/errors.ts';
import { isInside, samePath } from '../model/paths.ts';
import type { SiteBuild } from '../model/plugin-api.ts';
import { toPosix, withoutQuery } from '../model/urls.ts';
import { checkArgument } from './arguments.ts';
import { isTemplate, type PublicFile, publicFiles, readPublicFile } from './public-files.ts';
import { STAGES } from './stages.ts';

/** By path. A bundler does not write a file again if it gets the very bytes that it got in the last build. */
type Copies = Map<string, { stamp: string; bytes: Buffer }>;

/** Copies a folder's files to the output as they are, apart from templates. */
export function publicDir(folder = 'public'): Plugin {
  checkArgument('publicDir', 'the folder', folder, [
    (value) => typeof value === 'string' && value !== '',
    'its path from the project root, such as "public"',
  ]);
  let copies: Copies = new Map();
  return {
    name: 'publicDir',
    stage: STAGES.publicDir,
    publicDir: folder,
    afterPages(data, build) {
      const source = path.resolve(build.root, folder);
      const holds = (inner: string): boolean => samePath(source, inner) || isInside(source, inner);
      if (holds(build.root) || holds(build.outputPath)) {
        const what = holds(build.root) ? 'the whole project' : 'the output folder';
        return build.error(
          `publicDir(): ${show(folder)} holds ${what}. Keep the public files in a folder of their own.`,
        );
      }
      build.watch(source);
      // Git keeps no empty folder, so the default one may well be missing.
      if (folder !== 'public' && !existsSync(source))
        build.warn(`publicDir(): there is no folder ${source}. Check the path; it starts from ${build.root}.`);
      // Several instances may name one folder.
      copies = build.once(`publicDir ${source}`, () => copyFolder(source, copies, data, build));
    },
  };
}

function copyFolder(folder: string, last: Copies, { pages, templates }: AfterPagesData, build: SiteBuild): Copies {
  const copies: Copies = new Map();
  const read = (item: PublicFile): Buffer => {
    const known = last.get(item.file);
    const bytes = known?.stamp === item.stamp ? known.bytes : readPublicFile(item, build);
    copies.set(item.file, { stamp: item.stamp, bytes });
    return bytes;
  };
  const isBundlers = build.publicDir !== undefined && samePath(build.publicDir, folder);
  const names = [...build.assetNames(), ...pages.map(({ outputName }) => outputName)];
  const taken = new Map(names.map((name) => [withoutQuery(name), name]));

  for (const [name, item] of publicFiles(folder, build)) {
    if (isTemplate(item, templates)) continue;
    const shown = toPosix(path.relative(build.root, item.file));
    const other = taken.get(name);
    if (other !== undefined) {
      // The same bytes are no clash: the `favicon` option often names a public file.
      if (!read(item).equals(Buffer.from(build.readAsset(other) ?? '')))
        build.error(
          `publicDir(): ${shown} and a file of the build would both be written to ${name}. Rename one of them.`,
        );
    } else if (isBundlers) continue;
    else if (/[?#]/.test(name))
      build.warn(`publicDir() leaves out ${shown}: bundlers cut a name at "?" or "#". Rename it.`);
    else build.emitAsset(name, read(item));
  }
  return copies;
}
