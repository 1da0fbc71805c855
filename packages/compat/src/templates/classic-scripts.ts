/** Templates written for html-webpack-plugin 3 know only classic scripts, and an ES module does not run as one. */

import type { PageFiles } from '@htmlweave/core';
import { Markup } from '@htmlweave/core';
import type { PageUrls } from '@htmlweave/core/internal/compat';
import { rebaseScript } from '@htmlweave/core/internal/compat';

/** Gives the tags that load or inline the page's own scripts the type that those need. */
export async function mendScripts(html: string, files: PageFiles, page: PageUrls): Promise<string> {
  const { scriptLoading } = page.options;
  const isModule = scriptLoading === 'module' || scriptLoading === 'systemjs-module';
  const markup = new Markup(html);
  const urls = new Set(files.js);
  let urlsByCode: Map<string | undefined, string> | undefined;
  const codeAt = (url: string): string | undefined => {
    const content = page.readAsset(page.assetAt(url) ?? '');
    return content && Buffer.from(content).toString().trim();
  };

  for (const script of markup.find('script')) {
    const { src, type = '' } = script.attributes;
    if (!/^(?:text\/javascript)?$/i.test(type)) continue;
    // The tag of a chunk that has only CSS.
    if (src === '') script.replaceWith('');
    else if (!isModule) continue;
    else if (src !== undefined) {
      if (urls.has(src) || urls.has(src.replaceAll('&amp;', '&'))) script.setAttribute('type', scriptLoading);
    } else {
      urlsByCode ??= new Map(files.js.map((url) => [codeAt(url), url]));
      const url = urlsByCode.get(script.text.trim());
      if (url === undefined) continue;
      script.setAttribute('type', scriptLoading);
      if (scriptLoading === 'module') script.setText(await rebaseScript(script.text, url));
      else {
        // SystemJS runs only the modules that it fetches.
        script.setAttribute('src', url);
        script.setText('');
      }
    }
  }
  return markup.toString();
}
