import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { checkSize, decodeText } from '../html/read-text.ts';
import type { Disk, Stamps } from '../model/disk.ts';
import { HtmlweaveError } from '../model/errors.ts';
import { nameIn } from '../model/paths.ts';
import type { TemplateScope } from '../model/template.ts';

/** Work that stays good for as long as the files that it read, and the URLs that it was given, are the same. */
interface Memo {
  stamps: Stamps;
  urls: Map<string, string>;
  value?: unknown;
  /** A failure is kept for one build, so that a thousand pages do not each repeat it. */
  failure?: { error: unknown; build: Disk };
}

const OF_TEXT = 'of text ';

/** Reads files for templates, remembers what was made of them, and tells the current page what it depends on. */
export class TemplateFiles {
  readonly root: string;
  #stamps: Disk;
  /** The page being rendered. Pages render one at a time. */
  scope: TemplateScope | undefined;
  readonly #memos = new Map<string, Memo>();
  readonly #open = new Set<Memo>();
  /** The legacy encoding of the template being rendered: a partial has no `<meta charset>` of its own. */
  encoding: string | undefined;

  constructor(root: string, stamps: Disk) {
    this.#stamps = stamps;
    this.root = root;
  }

  get stamps(): Disk {
    return this.#stamps;
  }

  /** Starts a build. Work on a text that is in no file is forgotten, since nothing would ever replace it. */
  set stamps(stamps: Disk) {
    this.#stamps = stamps;
    for (const key of this.#memos.keys()) if (key.startsWith(OF_TEXT)) this.#memos.delete(key);
  }

  /** A path as messages show it. */
  display(file: string): string {
    return nameIn(this.root, file) ?? file;
  }

  /** Whether a file exists. Either answer is something to watch. */
  exists(file: string): boolean {
    const found = this.stamps.isFile(file);
    // Watching a folder would walk all that is in it.
    if (found || !existsSync(file)) this.depend(file);
    return found;
  }

  depend(file: string): void {
    for (const memo of this.#open) memo.stamps.set(file, this.stamps.stamp(file));
    this.scope?.watch(file);
  }

  /** Emits a file, and returns its URL on the current page. */
  url(file: string): string {
    this.mustExist(file);
    this.realPath(file);
    const url = (this.scope as TemplateScope).fileUrl(file);
    for (const memo of this.#open) memo.urls.set(file, url);
    return url;
  }

  mustExist(file: string): void {
    if (!this.exists(file)) throw new HtmlweaveError(`there is no file at ${file}. Check the path.`);
  }

  /** Where a path leads once its symlinks are followed. Watchers do not follow them, so that is watched too. */
  realPath(file: string): string {
    return this.memo(`real ${file}`, () => {
      const real = this.exists(file) ? realpathSync.native(file) : file;
      if (real !== file) this.depend(real);
      return real;
    });
  }

  read(file: string): string {
    const { text, legacyEncoding } = this.memo(`read ${this.encoding} ${file}`, () => {
      this.mustExist(file);
      checkSize(statSync(file).size, this.display(file));
      return decodeText(readFileSync(this.realPath(file)), this.display(file), this.encoding);
    });
    this.encoding ??= legacyEncoding;
    return text;
  }

  /** What `compile` makes of a file, or of `text` in its place. */
  compiled<Value>(kind: string, file: string, text: string | undefined, compile: (source: string) => Value): Value {
    if (text !== undefined) return this.memo(`${OF_TEXT}${kind} ${text}`, () => compile(text));
    const { encoding } = this;
    // Reading even for a compiled template settles the encoding that its partials inherit.
    const source = this.read(file);
    return this.memo(`${kind} ${encoding} ${file}`, () => {
      this.realPath(file);
      return compile(source);
    });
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
