/** Where a browser takes the URLs of a page to lead. */
import path from 'node:path';
import { hasServerCode } from '../../html/escape.ts';
import type { FinishedPage } from '../../model/config.ts';
import { encodeFileName, splitUrl, withoutQuery } from '../../model/urls.ts';

/** Stands for the host of the pages, which a build does not know. It is never asked for anything. */
const ORIGIN = 'http://site.invalid';

/** Where a page is served, and where the output folder is. */
export interface Address {
  page: URL;
  /** The output folder's path on the page's host. */
  root: string;
  /** The output folder's URL on the host of a public path that has one. */
  remoteRoot: string | undefined;
}

export function addressOf({ outputName, publicPath }: FinishedPage): Address {
  const isRemote = /^(?:https?:)?\/\//i.test(publicPath) && URL.canParse(publicPath, ORIGIN);
  // A page outside the output folder shows by its public path where that folder is.
  const isPlaced = !/^\/\/|:/.test(publicPath) && (publicPath.startsWith('/') || outputName.startsWith('../'));
  const root = isPlaced ? new URL(publicPath, ORIGIN).pathname : '/';
  return {
    page: new URL(path.posix.join(root, encodeFileName(withoutQuery(outputName))), ORIGIN),
    root,
    remoteRoot: isRemote ? new URL(publicPath, ORIGIN).href : undefined,
  };
}

export interface Destination {
  url: URL;
  /** Its path on the host, decoded. */
  path: string;
  /** The same from the output folder; it starts with `../` if it is not in there. */
  route: string;
}

/** Undefined for a URL of another site, and for one that a server has yet to fill in. */
export function destinationOf(written: string, base: URL, { root, remoteRoot }: Address): Destination | undefined {
  if (isPlaceholder(written) || !URL.canParse(written, base.href)) return undefined;
  const url = new URL(written, base);
  const isRemote = remoteRoot !== undefined && url.href.startsWith(remoteRoot);
  if (!isRemote && url.origin !== ORIGIN) return undefined;
  const [decoded] = splitUrl(url.pathname);
  const [folder] = splitUrl(isRemote ? new URL(remoteRoot).pathname : root);
  const route = path.posix.relative(folder, decoded);
  return { url, path: decoded, route: route && decoded.endsWith('/') ? `${route}/` : route };
}

export function isPlaceholder(url: string): boolean {
  if (hasServerCode(url) || /\[\[|^@[A-Z]/.test(url)) return true;
  // `%C3%A9` is an encoded character. `%BASE_URL%` cannot be decoded, and so comes back as it is.
  return /%[A-Z_]\w*%/.test(splitUrl(url)[0]);
}
