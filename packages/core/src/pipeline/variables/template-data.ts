import type { Open } from '../../model/basics.ts';
import type { PageFiles, ResolvedOptions } from '../../model/config.ts';
import { errorAt, HtmlweaveError, show } from '../../model/errors.ts';
import type { TagGroups } from '../../model/tag.ts';
import type { TemplateData } from '../../model/template.ts';
import { standardVariables } from '../options/defaults.ts';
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
