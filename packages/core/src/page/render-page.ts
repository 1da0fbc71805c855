import type { PageHooks } from '../hooks/hooks.ts';
import { withTrueCharset } from '../html/charset.ts';
import { injectTags } from '../html/inject-tags.ts';
import { minify } from '../minify/minify.ts';
import { loadSources } from '../sources/load-sources.ts';
import { generateTags, groupTags } from '../tags/generate-tags.ts';
import type { Templates } from '../templates/templates.ts';
import { pageFiles } from './page-files.ts';
import type { PageRun } from './page-run.ts';
import { runTemplate } from './run-template.ts';

/** The steps from a page's entries to its text. */
export async function renderPage(run: PageRun, hooks: PageHooks, templates: Templates): Promise<string> {
  const { options, outputName, publicPath, page } = run;
  const { plugin } = page;
  const { bundle } = run.output;

  const { files, preloads } = pageFiles(run);
  const { assets } = await hooks.run('beforeAssetTagGeneration', { assets: files, outputName, plugin });
  const generated = generateTags(assets, preloads, options);
  const { assetTags } = await hooks.run('alterAssetTags', { assetTags: generated, outputName, publicPath, plugin });
  const grouped = groupTags(assetTags, options);
  const { headTags, bodyTags } = await hooks.run('alterAssetTagGroups', { ...grouped, outputName, publicPath, plugin });

  const sources = options.sources ? await loadSources() : undefined;
  let html = sources?.takeRendered(run, hooks) ?? (await runTemplate(run, templates, assets, { headTags, bodyTags }));
  if (sources) html = await sources.rewriteSources(html, run, templates);
  const executed = await hooks.run('afterTemplateExecution', { html, headTags, bodyTags, plugin, outputName });

  html = options.inject ? injectTags(executed.html, executed, assets.manifest, options.xhtml) : executed.html;
  if (bundle.transformPage)
    html = await bundle.transformPage(html, { name: outputName, entries: run.allEntries(), plugin });
  const how = options.minify === 'auto' ? bundle.minify : options.minify;
  if (how) html = await minify(html, how);

  return withTrueCharset((await hooks.run('beforeEmit', { html, plugin, outputName })).html);
}
