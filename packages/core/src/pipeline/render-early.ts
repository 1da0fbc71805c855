/**
 * Entries must be known before the build, and a template's references only once it has run. So a page with `sources`
 * is rendered early, with no build behind it. If the template did not look at the build, that text is the final one.
 */
import type { Setup } from '../model/bundler.ts';
import type { Stamps } from '../model/disk.ts';
import type { EarlyText, PlannedPage } from '../model/page.ts';
import type { PageRun } from '../model/page-run.ts';
import type { EarlyPage } from '../model/source.ts';
import type { Templates } from '../templates/templates.ts';
import type { PageHooks } from './hooks/page-hooks.ts';
import { StandIn } from './variables/stand-in.ts';
import { templateData } from './variables/template-data.ts';

const standIns = new WeakMap<Setup, StandIn>();

export async function renderEarly(page: PlannedPage, templates: Templates, setup: Setup): Promise<EarlyText> {
  const stamps: Stamps = new Map();
  const watch = (file: string): void => void stamps.set(file, templates.files.stamps.stamp(file));
  const standIn = standIns.get(setup) ?? new StandIn(setup);
  standIns.set(setup, standIn);
  standIn.wasRead = false;
  const options = standIn.options(page.plugin.options);
  try {
    const data = await templateData(options, standIn.build);
    const html = await templates.render(page.template, options, data, standIn.scope(watch));
    return { html, final: !standIn.wasRead, stamps };
  } catch {
    // It may only have missed the build. If it is really broken, the real rendering reports that.
    return { html: templateText(page, templates), final: false, failed: true, stamps };
  }
}

function templateText(page: PlannedPage, templates: Templates): string {
  const { templateContent } = page.plugin.options;
  if (typeof templateContent === 'string') return templateContent;
  try {
    return templates.files.read(templates.fileOf(page.template));
  } catch {
    return '';
  }
}

/** The early text, if it is what the template would give now. */
export function takeEarlyText(run: PageRun, hooks: PageHooks): string | undefined {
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

export function earlyPageOf({ template, plugin }: PlannedPage, name: string, templates: Templates): EarlyPage {
  return { name, template: templates.fileOf(template), plugin };
}
