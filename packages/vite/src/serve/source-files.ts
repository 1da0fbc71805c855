import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Content, type Entry, isStylesheet, nameIn } from '@htmlweave/core/adapter';
import { isFileLoadingAllowed, normalizePath, type ViteDevServer } from 'vite';
import { INLINE_FILE, inlineFiles } from '../sources/served-sources.ts';

/** Stands for a file that the server may not hand out. */
export const DENIED = '@htmlweave/denied/';

/** The names under which Vite's dev server hands out source files. */
export class SourceFiles {
  readonly #server: ViteDevServer;

  constructor(server: ViteDevServer) {
    this.#server = server;
  }

  /** Whether `server.fs` lets a file out. Warns if not. */
  allows(file: string): boolean {
    const { config, environments } = this.#server;
    if (nameIn(config.publicDir, file) || isFileLoadingAllowed(environments.client.config, normalizePath(file)))
      return true;
    config.logger.warnOnce(
      `[htmlweave] ${file} is not served, because server.fs does not allow it. Move it, or add its folder to server.fs.allow.`,
    );
    return false;
  }

  /** `read` gives the text of a file that the core made up. */
  nameOf(file: string, read?: () => Content): string {
    const isMissing = !existsSync(file);
    if (isMissing && read && INLINE_FILE.test(file)) inlineFiles.set(normalizePath(file), String(read()));
    else if (!path.isAbsolute(file)) return `@id/${normalizePath(file).replace('\0', '__x00__')}`;
    // A plugin's module, such as /@app/boot.
    else if (isMissing && !existsSync(path.dirname(file)) && !nameIn(this.#server.config.root, file))
      return normalizePath(file).slice(1);
    const { publicDir, root } = this.#server.config;
    // Vite allows whatever file a page refers to, so the real URL must not appear in one.
    if (!this.allows(file)) return DENIED + path.basename(file);
    return nameIn(publicDir, file) ?? nameIn(root, file) ?? path.posix.join('@fs', normalizePath(file));
  }

  /** An entry as one source module. `id` is its file, or anything else that a plugin resolves. */
  entry(name: string, id: string): Entry {
    const cssOnly = isStylesheet(id);
    const served = (): string[] => [this.nameOf(id)];
    // A request needs the entries of one page only.
    return {
      name,
      get js() {
        return cssOnly ? [] : served();
      },
      get css() {
        return cssOnly ? served() : [];
      },
      imports: [],
      dependsOn: [],
      loadsDependencies: true,
      cssOnly,
      lazyFiles: () => [],
    };
  }
}
