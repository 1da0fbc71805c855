import type { ServerResponse } from 'node:http';
import path from 'node:path';
import type { Content, Instance } from '@htmlweave/core/adapter';
import { lookup } from 'mrmime';
import { type Connect, send, type ViteDevServer } from 'vite';
import { encodePath, isHtml } from '../host.ts';
import type { LastPreHook } from '../html/last-pre-hook.ts';
import { isFile } from '../is-file.ts';
import { DevSite } from './dev-site.ts';
import { isTemplate, type Listing } from './listing.ts';
import { candidatesFor, requestedName } from './routes.ts';
import { setScanEntries } from './scan-entries.ts';

/** Answers the request and resolves to true, or leaves it to the next middleware. */
type Handler = (request: Connect.IncomingMessage, response: ServerResponse) => Promise<boolean>;

/** A URL at which Vite finds no file. */
const NOWHERE = '@htmlweave/none';

/** Returns the function that Vite calls once its proxy and its middlewares for files are in place. */
export async function servePages(
  server: ViteDevServer,
  instances: Instance[],
  lastPreHook: LastPreHook,
): Promise<() => void> {
  const { config } = server;
  const site = new DevSite(server, instances, lastPreHook);
  setScanEntries(server, await site.listing);

  const reply = (...[request, response, content, type]: [...Parameters<Handler>, Content, string]): true => {
    const body = typeof content === 'string' ? content : Buffer.from(content);
    send(request, response, body, type, { headers: config.server.headers });
    return true;
  };

  const sendAsset = (...[request, response, listing]: [...Parameters<Handler>, Listing]): boolean => {
    const name = requestedName(request, request.originalUrl ?? '', config.base);
    const asset = name && site.asset(listing, name);
    if (!asset) return false;
    if (asset !== 'denied') return reply(request, response, asset.content, lookup(name) ?? 'application/octet-stream');
    response.writeHead(403, { 'content-type': 'text/plain' }).end('This file is outside server.fs.allow.');
    return true;
  };

  /**
   * Runs before Vite looks on disk, where it would find a template and miss an emitted file. It answers nothing itself,
   * since Vite 6 checks the Host header only later.
   */
  const early: Handler = async (request) => {
    const listing = await site.listing;
    const name = requestedName(request, request.url ?? '', config.base);
    const isImport = /[?&](?:import|raw|url|html-proxy)\b/.test(request.url ?? '');
    if (name === undefined || isImport) return false;
    if (isTemplate(name, listing) || site.hasAsset(listing, name)) request.url = config.base + NOWHERE;
    return false;
  };

  const late: Handler = async (request, response) => {
    if (sendAsset(request, response, await site.listing)) return true;
    const candidates = candidatesFor(request, config);
    if (candidates.length === 0) return false;
    const listing = await site.list();
    const isUsers = (name: string): boolean =>
      name.endsWith('.html') && !isTemplate(name, listing) && isFile(path.join(config.root, name));
    const name = candidates.find((candidate) => listing.pages.has(candidate) || isUsers(candidate));

    // A plugin emits its files while a page renders, and a request for one may come first.
    const asked = requestedName(request, request.originalUrl ?? '', config.base) ?? '';
    if (asked !== name && /\.(?!html$)\w+$/.test(asked)) {
      const near = name !== undefined && listing.pages.has(name) ? name : listing.pages.keys().next().value;
      if (near !== undefined && !site.hasRendered(near)) await site.render(listing, near);
      if (sendAsset(request, response, listing)) return true;
    }

    if (name === undefined || !listing.pages.has(name)) {
      // The page that was meant may be missing from the list because of the fault.
      if (listing.errors.length > 0 && request.headers.accept?.includes('text/html')) throw joined(listing.errors);
      if (name !== undefined) request.url = `/${encodePath(name)}`;
      else if (isTemplate(request.url?.slice(1) ?? '', listing)) request.url = `/${NOWHERE}`;
      return false;
    }
    // A page with a fault is not on the list, and the one that encloses it must not answer in its place.
    const better = candidates.slice(0, candidates.indexOf(name));
    const faults = listing.errors.filter(({ message }) => better.some((other) => message.includes(`] ${other}: `)));
    if (faults.length > 0) throw joined(faults);
    for (const { message } of listing.errors) config.logger.warnOnce(message);
    const { html, errors } = await site.render(listing, name, request.originalUrl);
    if (errors.length > 0 || html === undefined) throw joined(errors);
    return reply(request, response, html, isHtml(name) ? 'text/html; charset=utf-8' : (lookup(name) ?? 'text/plain'));
  };

  server.middlewares.use(middleware(early));
  return () => void server.middlewares.use(middleware(late));
}

function middleware(handle: Handler): Connect.NextHandleFunction {
  return function htmlweave(request, response, next) {
    handle(request, response).then((answered) => answered || next(), next);
  };
}

/** One error for Vite's overlay. Our own frames say nothing to a user; those of their plugin or template may. */
function joined(errors: Error[]): Error {
  const cause = errors[0]?.cause;
  const stack = cause instanceof Error ? cause.stack : '';
  return Object.assign(new Error(errors.map(({ message }) => message).join('\n\n')), { stack });
}
