import type { PageHooks } from '../hooks/hooks.ts';
import { withTrueCharset } from '../html/charset.ts';
import { injectTags } from '../html/inject-tags.ts';
import { minify } from '../minify/minify.ts';
import { followOutput } from '../options/script-loading.ts';
import { loadSources } from '../sources/load-sources.ts';
import { generateTags, groupTags } from '../tags/generate-tags.ts';
import type { Templates } from '../templates/templates.ts';
import { pageFiles } from './page-files.ts';
import type { PageRun } from './page-run.ts';
import { runTemplate } from './run-template.ts';

/** The steps from a page's entries to its text. An `await` is not free, so a hook with no tap is not called. */
export async function renderPage(run: PageRun, hooks: PageHooks, templates: Templates): Promise<string> {
  const { options, outputName, publicPath, page } = run;
  const { plugin } = page;
  const { bundle } = run.output;

  let { files: assets, preloads } = pageFiles(run);
  if (hooks.uses('beforeAssetTagGeneration')) {
    ({ assets } = await hooks.run('beforeAssetTagGeneration', { assets, outputName, plugin }));
    followOutput(plugin, bundle.scriptLoading);
  }

  let assetTags = generateTags(assets, preloads, options);
  if (hooks.uses('alterAssetTags'))
    ({ assetTags } = await hooks.run('alterAssetTags', { assetTags, outputName, publicPath, plugin }));

  let { headTags, bodyTags } = groupTags(assetTags, options);
  if (hooks.uses('alterAssetTagGroups'))
    ({ headTags, bodyTags } = await hooks.run('alterAssetTagGroups', {
      headTags,
      bodyTags,
      outputName,
      publicPath,
      plugin,
    }));

  const sources = options.sources ? await loadSources() : undefined;
  let html = sources?.takeRendered(run, hooks) ?? (await runTemplate(run, templates, assets, { headTags, bodyTags }));
  if (sources && !page.sources?.found.plain) html = await sources.rewriteSources(html, run, templates);
  if (sources && run.output.setup.serving)
    ({ headTags, bodyTags } = sources.withoutWritten({ headTags, bodyTags }, html));
  if (hooks.uses('afterTemplateExecution'))
    ({ html, headTags, bodyTags } = await hooks.run('afterTemplateExecution', {
      html,
      headTags,
      bodyTags,
      plugin,
      outputName,
    }));

  let rest = '';
  if (options.inject) ({ html, rest } = injectTags(html, { headTags, bodyTags }, assets.manifest, options.xhtml));
  if (bundle.transformPage) {
    const whole = html + rest;
    const info = { name: outputName, entries: run.allEntries(), plugin, parts: [html, rest] };
    const transformed = await bundle.transformPage(whole, info);
    if (transformed !== whole) [html, rest] = [transformed, ''];
  }
  const how = options.minify === 'auto' ? bundle.minify : options.minify;
  html = how ? await minify(html, how, rest) : html + rest;
  if (hooks.uses('beforeEmit')) ({ html } = await hooks.run('beforeEmit', { html, plugin, outputName }));

  return withTrueCharset(html);
}
