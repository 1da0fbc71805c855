/**
 * Entries must be known before the build, and a template's references only once it has run. So a page with `sources`
 * is rendered early, with no build behind it. If the template did not look at the build, that text is the final one.
 */
import { lstatSync, realpathSync } from 'node:fs';
import path from 'node:path';
import type { Stamps } from '../build/file-stamps.ts';
import type { Setup } from '../build/model.ts';
import type { CreatedEntries } from '../entries/created-entries.ts';
import type { PageHooks } from '../hooks/hooks.ts';
import { Markup } from '../html/markup.ts';
import type { Instance } from '../options/types.ts';
import type { Page } from '../page/page.ts';
import type { PageRun } from '../page/page-run.ts';
import { templateData } from '../page/template-data.ts';
import type { Templates } from '../templates/templates.ts';
import { type Folders, locate } from './locate.ts';
import { findReferences } from './references.ts';
import { inlineModule, isModuleTag, runsUnbundled } from './scripts.ts';
import { StandIn, UNKNOWN_URL } from './stand-in.ts';

export interface PageSources {
  /** Source file to entry name. */
  entries: Map<string, string>;
  hasScripts: boolean;
  found: Discovery;
}

interface Discovery {
  template: Page['template'];
  stamps: Stamps;
  files: Array<{ file: string; linked: boolean; code?: string }>;
  /** The early text, until a rendering takes it. */
  html?: string | undefined;
  /** The early text has no local reference of any kind. */
  plain: boolean;
  /** What the template prints after the public path: URLs in the output, however like source files they look. */
  outputUrls: Set<string>;
}

export class SourceFinder {
  readonly #templates: Templates;
  readonly #standIns = new WeakMap<Setup, StandIn>();
  readonly #known = new WeakMap<Instance, Discovery>();

  constructor(templates: Templates) {
    this.#templates = templates;
  }

  async find(page: Page, setup: Setup, created: CreatedEntries, watched: Set<string>): Promise<PageSources> {
    let found = this.#known.get(page.plugin);
    const sameTemplate =
      found?.template.request === page.template.request && found?.template.loaded === page.template.loaded;
    if (
      !found ||
      !sameTemplate ||
      !page.plugin.options.cache ||
      !this.#templates.files.stamps.unchanged(found.stamps)
    ) {
      found = await this.#discover(page, setup);
      this.#known.set(page.plugin, found);
    }
    for (const file of found.stamps.keys()) watched.add(file);
    return {
      entries: new Map(found.files.map((source) => [source.file, created.add(source.file, source)])),
      hasScripts: found.files.some(({ linked }) => !linked),
      found,
    };
  }

  async #discover(page: Page, setup: Setup): Promise<Discovery> {
    const { root, stamps: files } = this.#templates.files;
    const stamps: Stamps = new Map();
    const watch = (file: string): void => void stamps.set(file, files.stamp(file));
    const { html, final } = await this.#renderEarly(page, setup, watch);
    const references = findReferences(html, new Markup(html));
    const found: Discovery = {
      template: page.template,
      stamps,
      files: [],
      html: final ? html : undefined,
      plain: references.length === 0,
      outputUrls: new Set(
        final
          ? []
          : html
              .split(UNKNOWN_URL)
              .slice(1)
              .map((rest) => /^[^\s"'<>)]*/.exec(rest)?.[0] ?? ''),
      ),
    };

    if (found.plain) return found;
    const folders = foldersOf(page, this.#templates, setup);
    for (const reference of references) {
      if (reference.kind === 'inline-module') {
        const module = await inlineModule(reference.element.text, folders);
        if (module) found.files.push({ ...module, linked: false });
      } else if (reference.kind === 'script' || reference.kind === 'stylesheet') {
        const { status, file } = locate(reference.url, folders, files);
        const isClassic = reference.kind === 'script' && !isModuleTag(reference.element);
        // An edit can turn a classic script into one that imports, and a missing file can appear.
        if (status === 'source' ? isClassic : files.kind(file) === 'missing' && file.startsWith(root)) watch(file);
        if (status === 'source' && !(isClassic && runsUnbundled(file)))
          found.files.push({ file, linked: reference.kind === 'stylesheet' });
      }
    }
    return found;
  }

  async #renderEarly(
    page: Page,
    setup: Setup,
    watch: (file: string) => void,
  ): Promise<{ html: string; final: boolean }> {
    const standIn = this.#standIns.get(setup) ?? new StandIn(setup);
    this.#standIns.set(setup, standIn);
    standIn.wasRead = false;
    const options = standIn.options(page.plugin.options);
    try {
      const data = await templateData(options, standIn.build);
      const html = await this.#templates.render(page.template, options, data, standIn.scope(watch));
      return { html, final: !standIn.wasRead };
    } catch {
      // It may only have missed the build. If it is really broken, the real rendering reports that.
      return { html: this.#templateText(page), final: false };
    }
  }

  #templateText(page: Page): string {
    const { templateContent } = page.plugin.options;
    if (typeof templateContent === 'string') return templateContent;
    try {
      return this.#templates.files.read(this.#templates.fileOf(page.template));
    } catch {
      return '';
    }
  }
}

export function foldersOf(page: Page, templates: Templates, { publicDir }: Setup): Folders {
  const file = templates.fileOf(page.template);
  const isLink = templates.files.stamps.isFile(file) && lstatSync(file).isSymbolicLink();
  const target = isLink ? path.dirname(realpathSync.native(file)) : undefined;
  return { base: path.dirname(file), target, root: templates.files.root, publicDir };
}

/** The early text, if it is what the template would give now. */
export function takeRendered(run: PageRun, hooks: PageHooks): string | undefined {
  const found = run.page.sources?.found;
  if (!found) return undefined;
  const { html } = found;
  found.html = undefined;
  // These hooks may change the options that the template reads.
  const altered =
    hooks.uses('beforeAssetTagGeneration') || hooks.uses('alterAssetTags') || hooks.uses('alterAssetTagGroups');
  if (html === undefined || altered) {
    found.plain = false;
    return undefined;
  }
  for (const file of found.stamps.keys()) run.watch(file);
  return html;
}
