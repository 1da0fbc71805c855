import { Markup } from '../html/markup.ts';
import type { Plugin } from '../model/config.ts';
import type { Tag } from '../model/tag.ts';
import { checkArgument, isRecord, type Rule } from './arguments.ts';
import { STAGES } from './stages.ts';

const VALUE: Rule = [
  (value) => ['string', 'number', 'boolean'].includes(typeof value),
  'a string, a number or a boolean; pass anything else through JSON.stringify',
];
/** A noncharacter. It stands for `%` in values already filled in, so that they are not searched again. */
const PERCENT = '\uFDD0';

/** Fills `%NAME%` placeholders with the values given. A name with no value is left as it is. */
export function env(values: Readonly<Record<string, string | number | boolean | null | undefined>>): Plugin {
  checkArgument('env', 'the argument', values, [isRecord, 'an object such as { PUBLIC_URL: "/app" }']);
  const texts = new Map<string, string>();
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined || value === null) continue;
    checkArgument('env', name, value, VALUE);
    texts.set(`%${name}%`, String(value));
  }
  // Only the known names are searched for: in `a%20b%NAME%`, `%20b%` would take the sign that opens the placeholder.
  const placeholder = new RegExp([...texts.keys()].map((key) => key.replace(/\W/g, '\\$&')).join('|') || '(?!)', 'g');
  const fill = (text: string): string => text.replace(placeholder, (key) => texts.get(key) as string);
  const fillOnce = (text: string): string =>
    text.replace(placeholder, (key) => (texts.get(key) as string).replaceAll('%', PERCENT));

  const fillPage = (html: string): string => {
    if (!html.match(placeholder)?.some((key) => /^$|["'<>\s]/.test(texts.get(key) as string))) return fill(html);
    // Such a value could end the attribute, script or title that it is in.
    const markup = new Markup(html);
    for (const element of markup.find()) {
      for (const [name, value] of Object.entries(element.attributes))
        if (fillOnce(value) !== value) element.setAttribute(name, fillOnce(value));
      if (fillOnce(element.text) !== element.text) element.setText(fillOnce(element.text));
    }
    return fill(markup.toString()).replaceAll(PERCENT, '%');
  };
  const fillTag = (tag: Tag): Tag => ({
    ...tag,
    attributes: Object.fromEntries(
      Object.entries(tag.attributes ?? {}).map(([name, value]) => [
        name,
        typeof value === 'string' ? fill(value) : value,
      ]),
    ),
    innerHTML: tag.innerHTML && fill(String(tag.innerHTML)),
  });

  return {
    name: 'env',
    stage: STAGES.env,
    afterTemplateExecution(data) {
      data.html = fillPage(data.html);
      data.headTags = data.headTags.map(fillTag);
      data.bodyTags = data.bodyTags.map(fillTag);
    },
  };
}
