import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isFolder, isPage, listFiles } from '../files.ts';
import { Refusal } from '../refusal.ts';
import { readName } from './hashed-names.ts';

export function digestOf(content: string | Buffer, algorithm = 'sha256'): string {
  return createHash(algorithm).update(content).digest('base64');
}

/** An output folder. */
export class Site {
  readonly folder: string;
  readonly files: Set<string>;
  readonly pages: string[];
  /** The paths from which its pages have been seen to load its files. */
  readonly publicPaths: Set<string> = new Set(['/']);
  readonly byName: Map<string, string> = new Map();
  /** The hashes in its files' names, which a bundler's runtime lists apart from the names. */
  readonly hashes: Set<string> = new Set();
  readonly #digests = new Map<string, string>();
  readonly #codeDigests = new Map<string, Set<string>>();

  constructor(folder: string) {
    if (!isFolder(folder)) throw new Refusal(`${folder} is not a folder. Give the two folders that the builds wrote.`);
    this.folder = folder;
    this.files = new Set(listFiles(folder));
    this.pages = [...this.files].filter(isPage);
    for (const file of this.files) {
      const name = path.posix.basename(file);
      const { hashes, sure } = readName(name);
      this.byName.set(name, file);
      for (const hash of hashes) if (sure || /^[\da-f]{8,}$/.test(hash)) this.hashes.add(hash);
    }
  }

  read(file: string): Buffer {
    return readFileSync(path.join(this.folder, file));
  }

  digest(file: string, algorithm: string): string {
    const key = `${algorithm} ${file}`;
    const digest = this.#digests.get(key) ?? digestOf(this.read(file), algorithm);
    this.#digests.set(key, digest);
    return digest;
  }

  /** Whether one of its scripts or stylesheets has this digest. */
  hasDigest(algorithm: string, digest: string): boolean {
    let digests = this.#codeDigests.get(algorithm);
    if (!digests) {
      const code = [...this.files].filter((file) => /\.(?:[cm]?js|css)$/.test(file));
      digests = new Set(code.map((file) => this.digest(file, algorithm)));
      this.#codeDigests.set(algorithm, digests);
    }
    return digests.has(digest);
  }
}
