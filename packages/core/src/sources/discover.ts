/** Finds, before a build, what each page needs of it. */
import type { Setup } from '../model/bundler.ts';
import type { Instance, SourcesOptions } from '../model/config.ts';
import type { Discovery, EarlyText, PlannedPage } from '../model/page.ts';
import type { TemplateLookup } from '../model/template.ts';
import { UNKNOWN_URL } from '../model/urls.ts';
import { Gatherer, type Wants } from './gather.ts';
import { locatorsOf } from './locators.ts';
import { ScannedPage } from './references.ts';

interface Planning extends Wants {
  /** Runs the template with no build behind it. */
  render(): Promise<EarlyText>;
  prepare(html: string): string | Promise<string>;
}

/** The early text of each page that has references, as it was read. */
export const scans: WeakMap<Discovery, { page: ScannedPage; isEdited: boolean }> = new WeakMap();

export function optionsOf({ plugin }: PlannedPage): SourcesOptions {
  return typeof plugin.options.sources === 'object' ? plugin.options.sources : {};
}

export class SourceFinder {
  readonly #templates: TemplateLookup;
  /** `asked` is a text and what `prepare` made of it, if that may change at any time. */
  readonly #known = new WeakMap<
    Instance,
    { found: Discovery; needsScan: boolean; asked: [string, string] | undefined }
  >();

  constructor(templates: TemplateLookup) {
    this.#templates = templates;
  }

  async find(page: PlannedPage, setup: Setup, planning: Planning): Promise<Discovery> {
    const found = (await this.#recall(page, planning)) ?? (await this.#discover(page, planning));
    for (const file of found.stamps.keys()) planning.watch(file);
    const scanned = scans.get(found)?.page;
    // What a URL resolves to depends on files that nobody lists, so each build asks again.
    if (scanned)
      await new Gatherer(locatorsOf(setup, this.#templates).of(page, scanned.base), planning).gather(scanned);
    return found;
  }

  async #recall(page: PlannedPage, { prepare }: Planning): Promise<Discovery | undefined> {
    const { found, needsScan, asked } = this.#known.get(page.plugin) ?? {};
    if (!found || page.native || !page.plugin.options.cache || (needsScan && !scans.has(found))) return undefined;
    const isSame = found.template.request === page.template.request && found.template.loaded === page.template.loaded;
    const holds = isSame && this.#templates.files.stamps.unchanged(found.stamps);
    return holds && (!asked || (await prepare(asked[0])) === asked[1]) ? found : undefined;
  }

  async #discover(page: PlannedPage, { render, prepare }: Planning): Promise<Discovery> {
    const { html: written, final, stamps } = await render();
    const answer = prepare(written);
    const html = await answer;
    const scanned = new ScannedPage(html, optionsOf(page), page.native !== undefined);
    const afterPublicPath = final ? [] : html.split(UNKNOWN_URL).slice(1);
    const found: Discovery = {
      template: page.template,
      stamps,
      html: final ? html : undefined,
      plain: scanned.references.length === 0,
      outputUrls: new Set(afterPublicPath.map((rest) => /^[^\s"'<>)]*/.exec(rest)?.[0] ?? '')),
    };
    if (!found.plain) scans.set(found, { page: scanned, isEdited: false });
    this.#known.set(page.plugin, {
      found,
      needsScan: !found.plain,
      asked: typeof answer === 'string' ? undefined : [written, html],
    });
    return found;
  }
}
