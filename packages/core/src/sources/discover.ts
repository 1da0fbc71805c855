import { lstatSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { Markup } from '../html/markup.ts';
import type { Setup } from '../model/bundler.ts';
import type { Instance } from '../model/config.ts';
import type { Discovery, EarlyText, PageSources, PlannedPage } from '../model/page.ts';
import type { TemplateLookup } from '../model/template.ts';
import { UNKNOWN_URL } from '../model/urls.ts';
import { type Folders, locate } from './locate.ts';
import { findReferences } from './references.ts';
import { inlineModule, isModuleTag, runsUnbundled } from './scripts.ts';

interface Planning {
  /** Runs the template with no build behind it. `final` says that it did not miss one. */
  render(): Promise<EarlyText>;
  prepare(html: string): string | Promise<string>;
  addEntry(file: string, kind: { linked: boolean; code?: string }): string;
  watched: Set<string>;
}

export class SourceFinder {
  readonly #templates: TemplateLookup;
  readonly #known = new WeakMap<Instance, Discovery>();

  constructor(templates: TemplateLookup) {
    this.#templates = templates;
  }

  async find(page: PlannedPage, setup: Setup, { render, prepare, addEntry, watched }: Planning): Promise<PageSources> {
    let found = this.#known.get(page.plugin);
    const sameTemplate =
      found?.template.request === page.template.request && found?.template.loaded === page.template.loaded;
    if (
      !found ||
      !sameTemplate ||
      page.native ||
      !page.plugin.options.cache ||
      !this.#templates.files.stamps.unchanged(found.stamps)
    ) {
      found = await this.#discover(page, setup, async () => {
        const early = await render();
        return { ...early, html: await prepare(early.html) };
      });
      this.#known.set(page.plugin, found);
    }
    for (const file of found.stamps.keys()) watched.add(file);
    return {
      entries: new Map(found.files.map((source) => [source.file, addEntry(source.file, source)])),
      hasScripts: found.files.some(({ linked }) => !linked),
      found,
    };
  }

  async #discover(page: PlannedPage, setup: Setup, render: Planning['render']): Promise<Discovery> {
    const { root, stamps: files } = this.#templates.files;
    const { html, final, stamps } = await render();
    const watch = (file: string): void => void stamps.set(file, files.stamp(file));
    const references = findReferences(html, new Markup(html), page.native !== undefined);
    const found: Discovery = {
      template: page.template,
      stamps,
      final,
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
}

export function foldersOf(page: PlannedPage, templates: TemplateLookup, { publicDir }: Setup): Folders {
  const file = templates.fileOf(page.template);
  const isLink = templates.files.stamps.isFile(file) && lstatSync(file).isSymbolicLink();
  const target = isLink ? path.dirname(realpathSync.native(file)) : undefined;
  return { base: path.dirname(file), target, root: templates.files.root, publicDir, disk: templates.files.stamps };
}
