import { Markup, type MarkupElement } from '@htmlweave/core';

/** The core's name for the attribute on an element that `sources` is to see to. */
export const MARK = 'htmlweave-source';

/** Keeps Vite away from some elements of a page, and gives them back as they were, with `MARK` on each. */
export class HiddenElements {
  /** `vite-ignore` does not cover CSS, so that is taken out. */
  readonly #css: Array<{ text: string | undefined; style: string | undefined }> = [];

  hide(element: MarkupElement): void {
    const text = element.tagName === 'style' ? element.text : undefined;
    const { style } = element.attributes;
    if (text !== undefined) element.setText('');
    if (style) element.setAttribute('style', '');
    element.setAttribute('vite-ignore', true);
    element.setAttribute(MARK, String(this.#css.push({ text, style }) - 1));
  }

  restore(html: string): string {
    if (this.#css.length === 0) return html;
    // Vite removes `vite-ignore` from the tags that it knows, and leaves the space.
    const markup = new Markup(html.replace(/ (?:vite-ignore)?(?= htmlweave-source=)/g, ''));
    for (const element of markup.find()) {
      const { text, style } = this.#css[Number(element.attributes[MARK])] ?? {};
      if (text !== undefined) element.setText(text);
      if (style) element.setAttribute('style', style);
    }
    return markup.toString();
  }
}
