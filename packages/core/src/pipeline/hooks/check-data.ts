import { checkTag } from '../../html/tags.ts';
import type { HookName } from '../../model/config.ts';
import { HtmlweaveError, show } from '../../model/errors.ts';
import { isObject } from '../../model/objects.ts';

type Kind = 'text' | 'urls' | 'tags';

const GROUPS: Record<string, Kind> = { headTags: 'tags', bodyTags: 'tags' };

/** What the pipeline goes on to use from each hook's result. */
const NEEDED: Record<HookName, Record<string, Kind>> = {
  beforeAssetTagGeneration: { 'assets.js': 'urls', 'assets.css': 'urls' },
  alterAssetTags: { 'assetTags.scripts': 'tags', 'assetTags.styles': 'tags', 'assetTags.meta': 'tags' },
  alterAssetTagGroups: GROUPS,
  afterTemplateExecution: { html: 'text', ...GROUPS },
  beforeEmit: { html: 'text' },
  afterEmit: {},
};
const WANTED: Record<Kind, string> = { text: 'a string', urls: 'a list of URLs', tags: 'a list of tags' };

export function checkHookData(hook: HookName, data: unknown): void {
  if (hook !== 'afterEmit' && !isObject(data)) {
    throw new HtmlweaveError(
      `it returned ${show(data)}. Change the data and return nothing, or return the whole data object.`,
    );
  }
  for (const [key, kind] of Object.entries(NEEDED[hook])) {
    const value = key.split('.').reduce((owner, name) => (isObject(owner) ? owner[name] : undefined), data);
    const isText = (item: unknown): boolean => typeof item === 'string';
    const fits = kind === 'text' ? isText(value) : Array.isArray(value) && (kind === 'tags' || value.every(isText));
    if (!fits) throw new HtmlweaveError(`it left ${key} as ${show(value)}. That must be ${WANTED[kind]}.`);
    if (kind === 'tags') for (const tag of value as unknown[]) checkTag(tag);
  }
}
