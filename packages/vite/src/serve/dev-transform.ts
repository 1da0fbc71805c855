import path from 'node:path';
import { type EarlyPage, HtmlweaveError, samePath } from '@htmlweave/core/adapter';
import type { ViteDevServer } from 'vite';
import { envFiller } from '../html/built-in-steps.ts';
import type { LastPreHook } from '../html/last-pre-hook.ts';
import { leaveToVite } from './dev-html.ts';
import { servedName } from './routes.ts';

/**
 * One page's way through `server.transformIndexHtml`. That call stops after the `pre` hooks, so that `sources` and the
 * generated tags come between those and the rest, as they do in a build.
 */
export class DevTransform {
  readonly #server: ViteDevServer;
  readonly #lastPreHook: LastPreHook;
  readonly #originalUrl: string | undefined;
  #goOn: ((html: string) => Promise<string>) | undefined;

  constructor(server: ViteDevServer, lastPreHook: LastPreHook, originalUrl: string | undefined) {
    this.#server = server;
    this.#lastPreHook = lastPreHook;
    this.#originalUrl = originalUrl;
  }

  /** The template's text after the `pre` hooks and `%VITE_NAME%`. */
  async start(html: string, { name, template }: EarlyPage): Promise<string> {
    const { config } = this.#server;
    const filename = path.posix.join(config.root, servedName(name));
    // Vite cannot pre-transform the inline modules of a path with encoded characters.
    const url = `/${servedName(name).replace(/[%#]/g, encodeURIComponent)}`;
    const early = await new Promise<string>((stop, fail) => {
      this.#lastPreHook.set(filename, (text) => {
        stop(text);
        return new Promise((resume) => {
          this.#goOn = (linked) => {
            resume(linked);
            return whole;
          };
        });
      });
      const whole = this.#server.transformIndexHtml(url, html, this.#originalUrl);
      whole.then(() => fail(new HtmlweaveError("Vite did not run htmlweave's own HTML hook. Update htmlweave.")), fail);
    }).finally(() => this.#lastPreHook.delete(filename));
    // Vite warns of unknown names when it goes on.
    return leaveToVite(
      envFiller(config)(early, () => {}),
      samePath(filename, template),
    );
  }

  /** Vite's own work on the page, and the other hooks. */
  finish(html: string): Promise<string> | string {
    return this.#goOn?.(html) ?? html;
  }
}
