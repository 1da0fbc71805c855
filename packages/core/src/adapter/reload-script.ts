import { Markup } from '../html/markup.ts';

/** A served page, with the dev server's `script` element in it, if it is a page that can reload. */
export function withReloadScript(html: string, name: string, script: string): string {
  // What stands in for a failed page must recover too.
  if (html === 'ERROR') return html + script;
  // A fragment or a feed is not for a browser to open, and a page with a hash in its name is gone once it changes.
  if (
    !/^\s*(?:<\?xml[^>]*>\s*)?(?:<!--.*?-->\s*)?<(?:!doctype html|html|head)\b/is.test(html) ||
    /^[^?]*\[\w*hash\b/.test(name)
  )
    return html;
  const markup = new Markup(html);
  // In front of any Content-Security-Policy tag, which does not know of it.
  markup.insert('head-start', script);
  return markup.toString();
}
