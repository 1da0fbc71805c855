import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { FileStamps, type Stamps } from '../build/file-stamps.ts';
import { HtmlweaveError } from '../errors.ts';
import { toPosix } from '../urls.ts';
import { decodeText, MAX_TEMPLATE_BYTES } from './read-text.ts';
import type { TemplateScope } from './types.ts';

/** Work that stays good for as long as the files that it read, and the URLs that it was given, are the same. */
interface Memo {
  stamps: Stamps;
  urls: Map<string, string>;
  value?: unknown;
  /** A failure is kept for one build, so that a thousand pages do not each repeat it. */
  failure?: { error: unknown; build: FileStamps };
}

/** Reads files for templates, remembers what was made of them, and tells the current page what it depends on. */
export class TemplateFiles {
  readonly root: string;
  stamps: FileStamps = new FileStamps();
  /** The page being rendered. Pages render one at a time. */
  scope: TemplateScope | undefined;
  readonly #memos = new Map<string, Memo>();
  readonly #open = new Set<Memo>();
  /** The legacy encoding of the template being rendered: a partial has no `<meta charset>` of its own. */
  encoding: string | undefined;

  constructor(root: string) {
    this.root = root;
  }

  /** A path as messages show it. */
  display(file: string): string {
    const relative = path.relative(this.root, file);
    return relative.startsWith('..') ? file : toPosix(relative);
  }

  /** Whether a file exists. Either answer is something to watch. */
  exists(file: string): boolean {
    const found = this.stamps.isFile(file);
    if (found || !statSync(file, { throwIfNoEntry: false })?.isDirectory()) this.depend(file);
    return found;
  }

  depend(file: string): void {
    for (const memo of this.#open) memo.stamps.set(file, this.stamps.stamp(file));
    this.scope?.watch(file);
  }

  /** Emits a file, and returns its URL on the current page. */
  url(file: string): string {
    const url = (this.scope as TemplateScope).fileUrl(file);
    for (const memo of this.#open) memo.urls.set(file, url);
    return url;
  }

  read(file: string): string {
    const { text, legacyEncoding } = this.memo(`text ${file}`, () => {
      if (!this.exists(file)) throw new HtmlweaveError(`there is no file at ${file}. Check the path.`);
      if (statSync(file).size > MAX_TEMPLATE_BYTES) {
        throw new HtmlweaveError(
          `${this.display(file)} is over the limit of ${MAX_TEMPLATE_BYTES / 2 ** 20} MB for a template. Check that it is the file you meant.`,
        );
      }
      return decodeText(readFileSync(file), this.display(file), this.encoding);
    });
    this.encoding ??= legacyEncoding;
    return text;
  }

  memo<Value>(key: string, compute: () => Value): Value {
    const known = this.#memos.get(key);
    if (known && this.#stillGood(known)) {
      for (const file of known.stamps.keys()) this.depend(file);
      if (known.failure) throw known.failure.error;
      return known.value as Value;
    }
    const memo: Memo = { stamps: new Map(), urls: new Map() };
    const close = (): void => {
      this.#open.delete(memo);
      this.#memos.set(key, memo);
    };
    const fail = (error: unknown): never => {
      memo.failure = { error, build: this.stamps };
      close();
      throw error;
    };
    this.#open.add(memo);
    try {
      memo.value = compute();
    } catch (error) {
      fail(error);
    }
    if (memo.value instanceof Promise) memo.value = memo.value.catch(fail).finally(close);
    else close();
    return memo.value as Value;
  }

  #stillGood({ stamps, urls, failure }: Memo): boolean {
    if ((failure && failure.build !== this.stamps) || !this.stamps.unchanged(stamps)) return false;
    for (const [file, url] of urls) if (this.url(file) !== url) return false;
    return true;
  }
}
