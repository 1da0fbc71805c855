import { Markup } from '../html/markup.ts';
import { checkTag, createHtmlTagObject, renderTag } from '../html/tags.ts';
import type { Plugin } from '../model/config.ts';
import { errorAt } from '../model/errors.ts';
import type { Attributes, Tag } from '../model/tag.ts';
import { isLocalUrl } from '../model/urls.ts';
import { checkArgument, checkOptions, isRecord, type Rule } from './arguments.ts';
import { prependToHead, withEarlyCharset } from './head-start.ts';
import { STAGES } from './stages.ts';

/** A string is the URL of a script or stylesheet. */
type Item = string | (Pick<Tag, 'tagName'> & Partial<Tag>);
/** What is false, null or undefined is skipped. */
type Items = Item | ReadonlyArray<Item | false | null | undefined>;

/** `head` and `body` are the ends of those elements, after the generated tags. */
export type TagPlaces = { [Place in 'headStart' | 'head' | 'bodyStart' | 'body']?: Items | undefined };

const SHORTHAND = /^[^?#]*\.(m?js|css)(?:[?#]|$)/i;
const TAG_KEYS = ['tagName', 'attributes', 'innerHTML', 'voidTag', 'meta'];
const ITEM: Rule = [
  (item) =>
    typeof item === 'string'
      ? SHORTHAND.test(item)
      : isRecord(item) && Object.keys(item).every((key) => TAG_KEYS.includes(key)),
  'a URL that ends in .js, .mjs or .css, or { tagName, attributes, innerHTML }',
];
const ANY: Rule = [() => true, ''];

/** Adds tags to the end of the head, or to the start or end of the head or body. */
export function tags(given: Items | TagPlaces): Plugin {
  checkArgument('tags', 'the argument', given, [Boolean, 'a URL, a tag, a list of these, or { head, body }']);
  const places = (isRecord(given) && !('tagName' in given) ? given : { head: given }) as TagPlaces;
  checkOptions('tags', places, { headStart: ANY, head: ANY, bodyStart: ANY, body: ANY });
  const lists = [places.headStart, places.head, places.bodyStart, places.body].map(checkedItems);

  return {
    name: 'tags',
    stage: STAGES.tags,
    afterTemplateExecution(data, build) {
      const { inject, xhtml } = data.plugin.options;
      const [headStart = [], head = [], bodyStart = [], body = []] = lists.map((items) =>
        items.map((item) => tagOf(item, build.page.publicPath)),
      );
      const markup = new Markup(data.html);
      const render = (list: Tag[]): string => list.map((tag) => renderTag(tag, xhtml)).join('');
      if (headStart.length > 0) prependToHead(markup, render(headStart));
      if (bodyStart.length > 0) markup.insert('body-start', render(bodyStart));
      if (inject) {
        data.headTags = [...data.headTags, ...head];
        data.bodyTags = [...data.bodyTags, ...body];
      } else {
        if (head.length > 0) markup.insert('head-end', render(head));
        if (body.length > 0) markup.insert('body-end', render(body));
      }
      data.html = headStart.length > 0 ? withEarlyCharset(markup.toString(), xhtml) : markup.toString();
    },
  };
}

function checkedItems(given: Items | undefined): Item[] {
  const items = [given].flat().filter(Boolean) as Item[];
  for (const item of items) {
    checkArgument('tags', 'a tag', item, ITEM);
    try {
      if (typeof item !== 'string') checkTag(item);
    } catch (error) {
      throw errorAt('tags()', error);
    }
  }
  return items;
}

/** Each page gets its own tags, as later plugins may change them. */
function tagOf(item: Item, publicPath: string): Tag {
  if (typeof item !== 'string') {
    const tag = createHtmlTagObject(item.tagName, { ...item.attributes }, item.innerHTML, { ...item.meta });
    return { ...tag, voidTag: item.voidTag ?? tag.voidTag };
  }
  // A leading placeholder stands for a public path of its own.
  const url = isLocalUrl(item) && !/^[/%{<$]/.test(item) ? publicPath + item.replace(/^\.\//, '') : item;
  const extension = SHORTHAND.exec(item)?.[1]?.toLowerCase();
  if (extension === 'css') return createHtmlTagObject('link', { href: url, rel: 'stylesheet' });
  const attributes: Attributes = extension === 'mjs' ? { type: 'module', src: url } : { src: url };
  return createHtmlTagObject('script', attributes);
}
