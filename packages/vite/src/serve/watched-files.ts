import path from 'node:path';
import { nameIn } from '@htmlweave/core/adapter';
import { normalizePath, type ViteDevServer } from 'vite';

/** Tells when a file changes that the list of pages, or a page that has been served, was made from. */
export class WatchedFiles {
  readonly #server: ViteDevServer;
  readonly #paths = new Set<string>();
  /** Files that pages only point to. */
  readonly #linked = new Set<string>();

  /** `mayBeHot` marks an edit to a module in a watched folder, which need not matter to any page. */
  constructor(server: ViteDevServer, onChange: (file: string, mayBeHot: boolean) => void) {
    this.#server = server;
    server.watcher.on('all', (event, changed) => {
      const file = path.resolve(changed);
      if (!this.#covers(file)) return;
      const isHot = event === 'change' && this.#isModule(file);
      if (!(isHot && this.#linked.has(file))) onChange(file, isHot && !this.#paths.has(file));
    });
  }

  watch(given: string): void {
    // A module's id has forward slashes on Windows too.
    const file = path.resolve(given);
    if (this.#paths.has(file)) return;
    this.#paths.add(file);
    // Vite watches its root already.
    if (nameIn(this.#server.config.root, file) === undefined) this.#server.watcher.add(file);
  }

  link(file: string): void {
    this.#linked.add(path.resolve(file));
  }

  #covers(file: string): boolean {
    for (let at = file; at !== path.dirname(at); at = path.dirname(at)) if (this.#paths.has(at)) return true;
    return false;
  }

  /** An edit to a script or stylesheet changes no URL, and Vite has its own updates for it. */
  #isModule(file: string): boolean {
    const { config, environments } = this.#server;
    const modules = environments.client.moduleGraph.getModulesByFile(normalizePath(file));
    return Boolean(modules?.size) && !config.assetsInclude(file);
  }
}
