import { readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { onTestFinished, type TestContext } from 'vitest';
import { findBrowser } from './find-browser.ts';
import { takeTab } from './tabs.ts';

/** Skips the test where there is no browser. The suite's set-up says so, and in CI fails instead. */
export function needBrowser(context: TestContext): void {
  if (!findBrowser()) context.skip('no Chromium or Chrome was found');
}

export interface Visit {
  page: Page;
  /** Failed requests, uncaught errors and console errors, as they come. */
  problems: string[];
}

/** Opens a URL on loopback in a tab that is the test's own until it ends. Requests to any other host are refused. */
export async function visit(url: string): Promise<Visit> {
  const page = await takeTab();
  const problems: string[] = [];
  // Browsers ask for /favicon.ico whether or not a page does.
  const note = (where: string, what: string) =>
    void (where.endsWith('/favicon.ico') || problems.push(`${what} ${where}`));
  page.on('pageerror', (error) => note('', error.message));
  page.on('console', (message) => message.type() === 'error' && note(message.location().url, message.text()));
  page.on('requestfailed', (request) => {
    const reason = request.failure()?.errorText ?? 'failed';
    // A reload cancels whatever is still loading. A file that is missing or refused shows by its status or an error.
    if (reason !== 'net::ERR_ABORTED') note(request.url(), reason);
  });
  page.on('response', (response) => response.status() >= 400 && note(response.url(), String(response.status())));
  if (url !== page.url()) await page.goto(url);
  return { page, problems };
}

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Serves a folder on loopback until the test ends. Returns its URL. */
export async function serve(folder: string, base = '/'): Promise<string> {
  const server = createServer((request, response) => {
    const pathname = decodeURIComponent(new URL(request.url ?? '/', 'http://localhost').pathname);
    const file = path.join(folder, pathname.slice(base.length), pathname.endsWith('/') ? 'index.html' : '');
    if (!pathname.startsWith(base) || !statSync(file, { throwIfNoEntry: false })?.isFile())
      response.writeHead(404).end();
    else
      response
        .writeHead(200, { 'content-type': TYPES[path.extname(file)] ?? 'application/octet-stream' })
        .end(readFileSync(file));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`;
}

/** Opens a page of a built folder. */
export async function open(folder: string, name = 'index.html', base = '/'): Promise<Visit> {
  return visit((await serve(folder, base)) + name);
}
