import path from 'node:path';
import { normalizePath, type ViteDevServer } from 'vite';
import { nameIn } from '../host.ts';

/** Tells when a file changes that the list of pages, or a page that has been served, was made from. */
export class WatchedFiles {
  readonly #server: ViteDevServer;
  readonly #paths = new Set<string>();
  /** Files that pages only point to. */
  readonly #linked = new Set<string>();

  constructor(server: ViteDevServer, onChange: (file: string) => void) {
    this.#server = server;
    server.watcher.on('all', (event, file) => {
      if (this.#covers(file) && !(event === 'change' && this.#isHot(file))) onChange(file);
    });
  }

  watch(file: string): void {
    if (this.#paths.has(file)) return;
    this.#paths.add(file);
    // Vite watches its root already.
    if (nameIn(this.#server.config.root, file) === undefined) this.#server.watcher.add(file);
  }

  link(file: string): void {
    this.#linked.add(file);
  }

  #covers(file: string): boolean {
    for (let at = path.resolve(file); at !== path.dirname(at); at = path.dirname(at))
      if (this.#paths.has(at)) return true;
    return false;
  }

  /** An edit to a script or stylesheet changes no URL, and Vite has its own updates for it. */
  #isHot(file: string): boolean {
    const { config, environments } = this.#server;
    const modules = environments.client.moduleGraph.getModulesByFile(normalizePath(file));
    return this.#linked.has(path.resolve(file)) && Boolean(modules?.size) && !config.assetsInclude(file);
  }
}
