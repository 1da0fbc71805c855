import { existsSync, readFileSync } from 'node:fs';
import type { Built } from '@htmlweave/core/adapter';
import { HtmlweaveError, withoutQuery } from '@htmlweave/core/adapter';
import type { PluginContext, TransformResult } from 'rollup';
import type { Flavor } from '../flavor.ts';
import { idOf } from '../inputs.ts';
import type { ExportedUrl } from './exported-url.ts';

/** A module that is in no chunk, and takes as long to load as the assets do. */
export const HOLD = '\0htmlweave-hold';

/** Loads files as modules that are in no chunk, to learn what the build's plugins make of them. */
export class Trials {
  /** What `HOLD` waits for. */
  held: Promise<unknown> | undefined;
  readonly #flavor: Flavor;
  readonly #codeOf: (id: string) => string | undefined;
  readonly #tried = new Set<string>();
  readonly #assets = new Map<string, ExportedUrl>();

  constructor(flavor: Flavor, codeOf: (id: string) => string | undefined) {
    this.#flavor = flavor;
    this.#codeOf = codeOf;
  }

  /** Whether some plugin turns the file into JavaScript. */
  async canLoad(id: string, context: PluginContext): Promise<boolean> {
    if (isEarlyRolldown(context))
      throw new HtmlweaveError('the stylesheets of a page with sources need Rolldown 1.4 or later. Update it.');
    if (this.#codeOf(id) !== undefined || id.startsWith('\0')) return (await this.#load(id, context)) !== undefined;
    // rollup-plugin-import-css, which is for imports only, throws on a path with no importer.
    const resolved = await context.resolve(id).catch(() => null);
    return resolved !== null && (await this.#load(resolved.id, context)) !== undefined;
  }

  async loadAssets(ids: string[], context: PluginContext): Promise<void> {
    if (ids.length === 0) return;
    const { exportedUrl } = await import('./exported-url.ts');
    const load = async (id: string): Promise<void> => {
      for (const request of this.#flavor.assetRequests?.(idOf(id)) ?? [idOf(id)]) {
        const code = await this.#load(request, context);
        const url = code === undefined ? undefined : exportedUrl(code, context);
        if (url) return void this.#assets.set(id, url);
      }
    };
    this.held = Promise.all(ids.map(load));
    if (!isEarlyRolldown(context)) return void (await this.held);
    // `HOLD` reports a failure, and keeps the build open meanwhile.
    for (const work of [this.held, context.load({ id: HOLD })]) work.catch(() => {});
  }

  built(id: string, context: PluginContext): Built | undefined {
    const url = this.#assets.get(id);
    return url && 'reference' in url ? { name: context.getFileName(url.reference) } : url;
  }

  /** For a file that no plugin has loaded. Rolldown would fail the build on a query, or on bytes that are not text. */
  read(id: string): string | undefined {
    if (!this.#tried.has(id)) return undefined;
    const file = existsSync(id) ? id : withoutQuery(id);
    return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
  }

  /** Sees each module after every other plugin has. A file that is still as it was would fail to parse. */
  inspect(code: string, id: string): TransformResult {
    if (!this.#tried.has(id)) return null;
    const source = this.#codeOf(id) ?? this.read(id);
    const untouched = code.replace(/^\uFEFF/, '') === source?.replace(/^\uFEFF/, '');
    // Rolldown would go by the extension, and refuse even an empty stylesheet.
    const empty = { code: '', map: null, moduleType: 'js', meta: { htmlweave: 'untouched' } };
    return untouched ? empty : null;
  }

  async #load(id: string, context: PluginContext): Promise<string | undefined> {
    this.#tried.add(id);
    const { code, meta } = await context.load({ id });
    return meta.htmlweave === 'untouched' ? undefined : (code ?? '');
  }
}

/** Before 1.4, and so in early Vite 8, it loads nothing until its inputs are resolved. To wait for a module then hangs. */
function isEarlyRolldown({ meta }: PluginContext): boolean {
  return /^1\.[0-3]\./.test((meta as { rolldownVersion?: string }).rolldownVersion ?? '');
}
