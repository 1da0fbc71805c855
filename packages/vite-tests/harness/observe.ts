/** What a visitor gets from a page, as data that two sites can be compared by. */
import { visit } from '../../conformance/src/browser.ts';

export interface Seen {
  title: string;
  text: string;
  /** What the case's scripts pushed to `window.log`, in order. */
  log: unknown[];
  /** Each element of the body that shows: its computed styles, and the width of an image. */
  elements: Array<Record<string, string | number>>;
  /** Console errors and failed requests. */
  problems: string[];
}

/** `ready` is an expression that holds once the page has done its late work. */
export async function observe(url: string, ready = 'true'): Promise<Seen> {
  const { page, problems } = await visit(url);
  await page.waitForFunction(ready, undefined, { timeout: 20_000, polling: 20 }).catch((cause) => {
    throw new Error(`${ready} never held at ${url}. Problems: ${problems.join('; ') || 'none'}`, { cause });
  });
  const seen = await page.evaluate(snapshot);
  return { ...seen, problems: [...new Set(problems.map((text) => text.replace(/http:\/\/[\d.:]+/g, '')))].sort() };
}

/** Runs in the page. */
async function snapshot() {
  const STYLES = ['display', 'color', 'backgroundColor', 'margin', 'padding', 'fontWeight', 'whiteSpace'];
  // The URLs of an image may differ, so it is told by its size.
  const widthOf = async (src: string) => {
    const image = Object.assign(new Image(), { src });
    await image.decode().catch(() => {});
    return image.naturalWidth;
  };
  const shown = [...document.querySelectorAll('body, body *:not(script, link, style, vite-error-overlay)')];
  const elements = shown.map(async (element) => {
    const style = getComputedStyle(element);
    const image = (element as HTMLImageElement).currentSrc || /url\("(.*?)"\)/.exec(style.backgroundImage)?.[1];
    return {
      tag: element.localName,
      ...Object.fromEntries(STYLES.map((name) => [name, style[name]])),
      ...(image && { image: await widthOf(image.replaceAll('\\"', '"')) }),
    };
  });
  return {
    title: document.title,
    // biome-ignore lint/performance/useDomNodeTextContent: the text as it shows is the point
    text: document.body.innerText,
    log: (window as { log?: unknown[] }).log ?? [],
    elements: await Promise.all(elements),
  };
}
