import { errorAt, HtmlweaveError, show } from '../errors.ts';
import { standardVariables } from '../options/defaults.ts';
import type { Open, PageFiles, ResolvedOptions } from '../options/types.ts';
import type { TagGroups } from '../tags/tag.ts';
import type { TemplateData } from '../templates/types.ts';
import { hiddenProperty } from './hidden-property.ts';

/** What the build contributes to a template's variables. */
export interface BuildData {
  compilation: Open;
  files: PageFiles;
  tags: TagGroups;
  /** Entry name to script URL, for templates written for html-webpack-plugin 1. */
  entryUrls(): Record<string, string>;
}

/** Hidden, so that a template which prints the whole object prints what html-webpack-plugin would. */
const defineAssets = hiddenProperty('assets');

export function templateData(options: ResolvedOptions, build: BuildData): TemplateData | Promise<TemplateData> {
  const { templateParameters } = options;
  if (templateParameters === false) return {};
  if (typeof templateParameters === 'function' && templateParameters !== standardVariables)
    return callParameters(templateParameters, options, build);

  const data = standardVariables(build.compilation, build.files, build.tags, options);
  defineAssets(data.htmlWebpackPlugin, build.entryUrls);
  return Object.assign(data, templateParameters);
}

async function callParameters(
  parameters: CallableFunction,
  options: ResolvedOptions,
  build: BuildData,
): Promise<TemplateData> {
  try {
    const data: unknown = await parameters(build.compilation, build.files, build.tags, options);
    if (typeof data === 'object' && data !== null) return data;
    throw new HtmlweaveError(`it returned ${show(data)}. Return an object of variables.`);
  } catch (error) {
    throw errorAt('the templateParameters function failed', error);
  }
}
