/** Which page answers a request. The dev server and `vite preview` share this. */
import path from 'node:path';
import { withoutQuery } from '@htmlweave/core/adapter';
import type { Connect, ResolvedConfig } from 'vite';

/** The decoded path of a URL that has lost its base, with no leading slash. It cannot lead above the root. */
export function nameAt(url: string): string | undefined {
  try {
    const name = path.posix.normalize(`/${decodeURIComponent(url.replace(/[?#].*/s, ''))}`).slice(1);
    return /[\\\0]/.test(name) ? undefined : name;
  } catch {
    return undefined;
  }
}

/** The name that a GET or HEAD request asks for, given a URL that still has its base. */
export function requestedName({ method }: Connect.IncomingMessage, url: string, base: string): string | undefined {
  if (method !== 'GET' && method !== 'HEAD') return undefined;
  const withSlash = url.replace(/[?#].*|$/s, '/');
  return withSlash.startsWith(base) ? nameAt(url.slice(base.length - 1)) : undefined;
}

/** The names of the pages that could answer, best first. Call it after Vite's fallback has had its turn. */
export function candidatesFor(request: Connect.IncomingMessage, { appType, base }: ResolvedConfig): string[] {
  const { url = '/', originalUrl = url, headers, method } = request;
  if (method !== 'GET' && method !== 'HEAD') return [];
  // A server that mounts Vite under the base has taken it off the URL, or never had it.
  const original = requestedName(request, originalUrl, base) ?? nameAt(originalUrl);
  // Vite turns all that is not on disk into /index.html. Any other change of the URL is meant.
  const rewritten = url === '/index.html' ? undefined : nameAt(url);
  const names = [...new Set([rewritten, original])].filter((name) => name !== undefined);
  const acceptsHtml = !headers.accept || /text\/html|\*\/\*/.test(headers.accept);
  if (!acceptsHtml || headers['sec-fetch-dest'] === 'script' || original === 'favicon.ico') return names;

  const candidates = names.flatMap((name) =>
    name === '' || name.endsWith('/') ? `${name}index.html` : [name, `${name}.html`, `${name}/index.html`],
  );
  if (appType !== 'spa') return candidates;
  const folders = (original ?? '').split('/');
  while (folders.pop() !== undefined) {
    const folder = folders.join('/');
    candidates.push(...(folder ? [`${folder}/index.html`, `${folder}.html`] : ['index.html']));
  }
  return candidates;
}

/** Where the dev server has a page: at its `filename`, less any hash, query or way out of the output folder. */
export function servedName(filename: string): string {
  const unhashed = withoutQuery(filename)
    .replace(/(?<=^|\/)\[\w*hash(?::\d+)?\](?=\.\w+$)/, 'index')
    .replace(/[._-]\[\w*hash(?::\d+)?\]|\[\w*hash(?::\d+)?\][._-]?/g, '');
  return path.posix.normalize(`/${unhashed}`).slice(1);
}
