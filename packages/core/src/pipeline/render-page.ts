import { withTrueCharset } from '../html/charset.ts';
import { generateTags, groupTags } from '../html/generate-tags.ts';
import { injectTags } from '../html/inject-tags.ts';
import type { PageRun } from '../model/page-run.ts';
import type { Templates } from '../templates/templates.ts';
import type { PageHooks } from './hooks/page-hooks.ts';
import { followBase } from './steps/follow-base.ts';
import { linkSources } from './steps/link-sources.ts';
import { listFiles } from './steps/list-files.ts';
import { minifyPage } from './steps/minify-page.ts';
import { transformPage } from './steps/transform-page.ts';
import { writePage } from './steps/write-page.ts';

/** The steps from a page's entries to its text, and the hooks between them. */
export async function renderPage(
  run: PageRun,
  hooks: PageHooks,
  templates: Templates,
  isRepeat = false,
): Promise<string> {
  const { options, publicPath } = run;

  templates.warnIfEmpty(run.page.template, run);
  const { files, preloads } = listFiles(run);
  const { assets } = await hooks.run('beforeAssetTagGeneration', { assets: files });

  const generated = generateTags(assets, preloads, options);
  const { assetTags } = await hooks.run('alterAssetTags', { assetTags: generated, publicPath });

  const groups = await hooks.run('alterAssetTagGroups', { ...groupTags(assetTags, options), publicPath });

  const written = await writePage(run, hooks, templates, assets, groups);
  if (!isRepeat && followBase(run, written)) return renderPage(run, hooks, templates, true);
  const linked = await linkSources(run, templates, written, groups);
  const { html, ...tags } = await hooks.run('afterTemplateExecution', linked);

  const injected = injectTags(html, tags, assets.manifest, options);
  const transformed = await transformPage(run, injected);
  const final = await hooks.run('beforeEmit', { html: await minifyPage(run, transformed) });

  return withTrueCharset(final.html);
}
