/** Elements that load nothing and change nothing for the tokenizer, and that most of a page is made of. */
export const PROSE: readonly string[] = (
  'a p li ul ol div span code pre em strong b i h1 h2 h3 h4 h5 h6 td tr th table thead tbody br hr blockquote ' +
  'dd dl dt nav header footer main section article aside figure figcaption form label button option small'
).split(' ');

/** Any attribute but a handler, a style, a background image or what may be a `javascript:` link. */
const PASSIVE_ATTRIBUTE = ' (?!on|style=|background=|href="[jJ])[a-z-]+="[^"]*"';

/** Matches a stretch of text and of plainly written tags with these names. */
export function proseRun(names: readonly string[]): RegExp {
  // The bound keeps the stack of the regular expression small.
  return new RegExp(`(?:[^<]*</?(?:${names.join('|')})(?:${PASSIVE_ATTRIBUTE}){0,20}>){1,500}`, 'y');
}

export const PROSE_RUN: RegExp = proseRun(PROSE);
