import { Markup, type MarkupElement } from '@htmlweave/core';
import { serverCode } from '@htmlweave/core/internal/templates';

/** The core's name for the attribute on an element that `sources` is to see to. */
export const MARK = 'htmlweave-source';

/**
 * Keeps Vite away from some elements of a page, and gives them back as they were, with `MARK` on each. The page's
 * server code must be masked.
 */
export class HiddenElements {
  /** `vite-ignore` does not cover CSS, and Vite cannot read past a server's quotes, so those are taken out. */
  readonly #taken: Array<{ text: string | undefined; attributes: Array<[string, string]> }> = [];

  hide(element: MarkupElement): void {
    const text = element.tagName === 'style' ? element.text : undefined;
    const attributes = Object.entries(element.attributes).filter(
      ([name, value]) => value && (name === 'style' || serverCode.unmask(value) !== value),
    );
    if (text !== undefined) element.setText('');
    for (const [name] of attributes) element.setAttribute(name, '');
    element.setAttribute('vite-ignore', true);
    element.setAttribute(MARK, String(this.#taken.push({ text, attributes }) - 1));
  }

  restore(html: string): string {
    if (this.#taken.length === 0) return html;
    // Vite removes `vite-ignore` from the tags that it knows, and leaves the space.
    const markup = new Markup(html.replace(/ (?:vite-ignore)?(?= htmlweave-source=)/g, ''));
    for (const element of markup.find()) {
      const { text, attributes = [] } = this.#taken[Number(element.attributes[MARK])] ?? {};
      if (text !== undefined) element.setText(text);
      for (const [name, value] of attributes) element.setAttribute(name, value);
    }
    return markup.toString();
  }
}

/** Call once `sources` has seen to the elements. */
export function withoutMarks(html: string): string {
  return html.replace(/ htmlweave-source="\d+"/g, '');
}
