/** html-webpack-plugin's `lib/html-tags`. */
import type { Tag } from '@htmlweave/core';

export { createHtmlTagObject, renderTag as htmlTagObjectToString } from '@htmlweave/core';

/** A list of tags that prints without commas. */
export class HtmlTagArray extends Array<Tag> {
  override toString(): string {
    return this.join('');
  }
}
