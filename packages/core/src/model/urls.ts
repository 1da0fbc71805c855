import path from 'node:path';

export function toPosix(name: string): string {
  return name.includes('\\') ? name.replaceAll('\\', '/') : name;
}

/** The file that an asset's name or a request stands for. Bundlers drop a name's query when they write it. */
export function withoutQuery(name: string): string {
  return name.includes('?') ? name.slice(0, name.indexOf('?')) : name;
}

/**
 * A file name as part of a URL. What follows a `?` is a query that the bundler's file name pattern asked for. Unless
 * `fully` is set, a sign that a browser leaves in an import's URL stays: to it, `%40` and `@` are different files.
 */
export function encodeFileName(name: string, fully = false): string {
  if (/^[\w./-]*$/.test(name)) return name;
  const file = withoutQuery(name);
  return toPosix(file).replace(fully ? /[^/]+/g : /[^/@+=$;[\]]+/g, encodeURIComponent) + name.slice(file.length);
}

/** Splits a URL into the path that it means and its query and fragment. */
export function splitUrl(url: string): [path: string, suffix: string] {
  const cut = url.search(/[?#]/);
  const written = cut === -1 ? url : url.slice(0, cut);
  try {
    return [decodeURIComponent(written), url.slice(written.length)];
  } catch {
    // A bare `%` stands for itself.
    return [written, url.slice(written.length)];
  }
}

/** Whether a URL leads to a file of this site: it has a path, and neither a scheme nor a host. */
export function isLocalUrl(url: string): boolean {
  return !/^(?:[a-z][a-z\d+.-]*:|\/\/|[?#]|$)/i.test(url);
}

export function withTrailingSlash(url: string): string {
  return url === '' || url.endsWith('/') ? url : `${url}/`;
}

/** The relative URL from a page to the output folder. */
export function pathToRoot(pageName: string, outputPath: string): string {
  if (!pageName.includes('/')) return '';
  if (!pageName.includes('..')) return '../'.repeat(pageName.split('/').length - 1);
  return withTrailingSlash(toPosix(path.relative(path.resolve(outputPath, path.dirname(pageName)), outputPath)));
}

/** A name in the folder that a page's relative URLs start from, if its `<base>` has this `href`. */
export function locationUnder(href: unknown, pageName: string): string {
  if (typeof href !== 'string' || !isLocalUrl(href) || /[{<%$@~]/.test(href)) return pageName;
  const folder = href
    .replace(/[?#].*/s, '')
    .replace(/(?<=^|\/)\.{1,2}$/, '$&/')
    .replace(/[^/]*$/, '');
  if (!folder.startsWith('/')) return path.posix.join(path.posix.dirname(pageName), folder, 'index.html');
  // Where the site is deployed is not known. A base such as /app/ is taken for its root, unless it is the page's folder.
  return folder === '/' || folder.endsWith(`/${path.posix.dirname(pageName)}/`) ? pageName : 'index.html';
}

export function isStylesheet(request: string): boolean {
  return /\.(?:css|s[ac]ss|less|styl(?:us)?|pcss|postcss)(?:\?|$)/i.test(request);
}

/** Stands for URLs that are not known yet. Being remote, whatever starts with it is left alone. */
export const UNKNOWN_URL = '//htmlweave.invalid/';
