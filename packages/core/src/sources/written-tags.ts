import { isInert, Markup } from '../html/markup.ts';
import type { Tag, TagGroups } from '../model/tag.ts';

/**
 * The generated tags, less those for files that the template loads itself. A build knows of these from its plan, but
 * a dev server only once the template has run.
 */
export function withoutWritten({ headTags, bodyTags }: TagGroups, html: string): TagGroups {
  const keyOf = ({ tagName, attributes }: Pick<Tag, 'tagName' | 'attributes'>): unknown =>
    tagName === 'script' ? attributes?.src : attributes?.rel === 'stylesheet' && attributes.href;
  const elements = new Markup(html).find('script', 'link');
  const written = new Set(elements.filter((element) => !isInert(element)).map(keyOf));
  const isNeeded = (tag: Tag): boolean => !keyOf(tag) || !written.has(keyOf(tag));
  return { headTags: headTags.filter(isNeeded), bodyTags: bodyTags.filter(isNeeded) };
}
