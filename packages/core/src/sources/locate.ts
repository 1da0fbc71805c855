/** Finds what a URL names: a file beside the template, as in a browser, or else what the bundler's resolver says. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import { decodeReferences } from '../html/escape.ts';
import type { Disk } from '../model/disk.ts';
import { isModule } from '../model/file-kinds.ts';
import { isInside, samePath } from '../model/paths.ts';
import type { Resolve, SourceKind } from '../model/source.ts';
import { splitUrl, toPosix, withoutQuery } from '../model/urls.ts';
import { isServersUrl } from './server-code.ts';

export interface Located {
  /** `public` is in a folder that is copied as it is. `server` is plainly for a server or a later step, and `doubtful` may be. */
  status: 'source' | 'public' | 'server' | 'doubtful' | 'missing';
  /** What the bundler is asked for. */
  id: string;
  /** The file on disk, or the place where it was looked for. */
  file: string;
  /** The URL's query and fragment. */
  suffix: string;
}

/** Where the URLs of one file lead. */
export interface Origin {
  /** The file that they are written in. */
  file: string;
  /** The folders that a relative URL may start from, the likeliest first. */
  folders: string[];
  root: string;
  publicDirs: string[];
  disk: Disk;
  resolve?: Resolve | undefined;
}

export class Locator {
  readonly origin: Origin;
  readonly #found = new Map<string, Located>();
  readonly #asked = new Set<string>();

  constructor(origin: Origin) {
    this.origin = origin;
  }

  /** What the disk says, or what `resolve` has learnt of the URL. */
  find(url: string, kind: SourceKind): Located {
    const key = `${kind} ${url}`;
    const found = this.#found.get(key) ?? onDisk(url, this.origin);
    this.#found.set(key, found);
    return found;
  }

  async resolve(url: string, kind: SourceKind): Promise<Located> {
    const key = `${kind} ${url}`;
    const found = this.find(url, kind);
    if (this.#asked.has(key)) return found;
    const resolved = (await fromBundler(url, found, kind, this.origin)) ?? found;
    this.#asked.add(key);
    this.#found.set(key, resolved);
    return resolved;
  }
}

/** Browsers drop line breaks and tabs, and take a backslash for a slash. */
function partsOf(url: string): [name: string, suffix: string] {
  const [name] = splitUrl(
    decodeReferences(url)
      .replace(/[\t\n\r]/g, '')
      .replace(/^[^?#]*/, toPosix),
  );
  // The suffix goes back into the page, so it stays as it was written.
  return [name, /(?:\?|(?<!&)#).*/s.exec(url)?.[0] ?? ''];
}

function onDisk(url: string, { folders, root, publicDirs, disk }: Origin): Located {
  const [name, suffix] = partsOf(url);
  const fromRoot = name.startsWith('/');
  const places = (fromRoot ? [root] : folders).map((folder) => path.join(folder, name));
  const existing = places.find((file) => disk.isFile(file));
  const file = existing ?? (places[0] as string);
  const found = (status: Located['status']): Located => ({ status, id: file, file, suffix });

  const inPublic = publicDirs.some((folder) => disk.isFile(path.join(folder, name)));
  if (fromRoot && inPublic) return found('public');
  if (existing) return found(publicDirs.some((folder) => isInside(folder, file)) ? 'server' : 'source');
  // The `?` of PHP's opening tag starts no query.
  if (inPublic || isServersUrl(url.slice(0, url.length - suffix.length + 2))) return found('server');
  // ASP.NET's own root, or a scheme that may be an app's.
  if (/^(?:~\/|[a-z][a-z\d+.-]*:)/i.test(name)) return found('doubtful');
  const isInProject = !samePath(path.dirname(file), root) && existsSync(path.dirname(file));
  return found(fromRoot && !isInProject ? 'doubtful' : 'missing');
}

async function fromBundler(
  url: string,
  found: Located,
  kind: SourceKind,
  origin: Origin,
): Promise<Located | undefined> {
  const { resolve, disk } = origin;
  const { status, suffix } = found;
  const query = isServersUrl(suffix) ? '' : decodeReferences(suffix.replace(/(?<!&)#.*/s, ''));
  if (!resolve || status === 'public' || status === 'server' || (status === 'source' && !query)) return undefined;
  const [name] = partsOf(url);
  // An alias or a package may have the name, and `~` in front of one is an old way to say so.
  const requests = status === 'source' ? [found.file] : [found.file, name, name.replace(/^~(?!\/)/, '')];
  for (const request of new Set(requests)) {
    // Most of Rollup's resolvers know nothing of queries.
    const id =
      (query && (await resolve(request + query, origin.file, kind))) ||
      (status !== 'source' && (await resolve(request, origin.file, kind)));
    if (!id) continue;
    const file = path.normalize(disk.isFile(id) ? id : withoutQuery(id));
    // To a resolver, a server's `/data/x` is a file of this machine, and `/about` may be about.js.
    const isChance =
      (request === name && name.startsWith('/') && samePath(file, name)) ||
      (kind !== 'script' && isModule(file) && !isModule(name) && disk.isFile(file));
    if (!isChance) return { status: 'source', id, file, suffix };
  }
  return undefined;
}
