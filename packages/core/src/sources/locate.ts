import path from 'node:path';
import { decodeReferences } from '../html/escape.ts';
import type { Disk } from '../model/disk.ts';
import { splitUrl, toPosix } from '../model/urls.ts';

/** The folders that a page's URLs may lead into. */
export interface Folders {
  /** The folder of the file that the URL is written in. */
  base: string;
  /** If that file is a symlink, the folder that it leads to, which is tried first. */
  target?: string | undefined;
  root: string;
  publicDir: string | undefined;
  disk: Disk;
}

export interface Located {
  /** `public` is in the folder that the bundler copies. `foreign` is for a server or a later step to make sense of. */
  status: 'source' | 'public' | 'foreign' | 'missing';
  file: string;
  /** The URL's query and fragment. */
  suffix: string;
}

/** `%NAME%`, and the tags of server and client templates. */
const PLACEHOLDER = /%[A-Za-z_]\w*%|\{[{%]|<[?%]|\$\{|^[~@$[{]/;

export function locate(url: string, { base, target, root, publicDir }: Folders, files: Disk): Located {
  // Browsers take a backslash for a slash.
  const [name, suffix] = splitUrl(decodeReferences(url).replace(/^[^?#]*/, toPosix));
  const fromRoot = name.startsWith('/');
  const isBesideTarget = target !== undefined && files.isFile(path.join(target, name));
  const file = path.join(fromRoot ? root : isBesideTarget ? target : base, name);
  const found = (status: Located['status']): Located => ({ status, file, suffix });

  const inPublic = publicDir !== undefined && files.isFile(path.join(publicDir, name));
  if (fromRoot && inPublic) return found('public');
  if (files.isFile(file))
    return found(publicDir !== undefined && file.startsWith(publicDir + path.sep) ? 'foreign' : 'source');
  return found(fromRoot || inPublic || PLACEHOLDER.test(url) ? 'foreign' : 'missing');
}
