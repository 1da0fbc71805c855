import path from 'node:path';

export function toPosix(name: string): string {
  return name.includes('\\') ? name.replaceAll('\\', '/') : name;
}

/** The file that an asset's name or a request stands for. Bundlers drop a name's query when they write it. */
export function withoutQuery(name: string): string {
  return name.includes('?') ? name.slice(0, name.indexOf('?')) : name;
}

/** A file name as part of a URL. What follows a `?` is a query that the bundler's file name pattern asked for. */
export function encodeFileName(name: string): string {
  if (/^[\w./-]*$/.test(name)) return name;
  const file = withoutQuery(name);
  return toPosix(file).split('/').map(encodeURIComponent).join('/') + name.slice(file.length);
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

export function isStylesheet(request: string): boolean {
  return /\.(?:css|s[ac]ss|less|styl(?:us)?|pcss|postcss)(?:\?|$)/i.test(request);
}

/** Stands for URLs that are not known yet. Being remote, whatever starts with it is left alone. */
export const UNKNOWN_URL = '//htmlweave.invalid/';
