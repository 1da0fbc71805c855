/** One browser for each worker. Its tabs pass from test to test, since a new one costs as much as ten visits. */
import type { Browser, CDPSession, Page } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { findBrowser } from './find-browser.ts';

interface Tab {
  page: Page;
  session: CDPSession;
  reusable: boolean;
}

/** What these do to a tab outlasts its document. A test that changes `page.context()` must close its tab itself. */
const LASTING = [
  'addInitScript',
  'addLocatorHandler',
  'emulateMedia',
  'exposeBinding',
  'exposeFunction',
  'route',
  'routeWebSocket',
  'setDefaultNavigationTimeout',
  'setDefaultTimeout',
  'setExtraHTTPHeaders',
  'setViewportSize',
] as const;

let browser: Promise<Browser> | undefined;
const idle: Tab[] = [];

/** A blank tab with no listeners, cache or stored data, until the test ends. */
export async function takeTab(): Promise<Page> {
  const tab = idle.pop() ?? (await newTab());
  onTestFinished(async ({ task }) => {
    if (tab.reusable && task.result?.state !== 'fail' && (await wipe(tab))) idle.push(tab);
    else await tab.page.close();
  });
  return tab.page;
}

async function launch(): Promise<Browser> {
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: findBrowser(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      // Without these, each visit starts a process.
      '--disable-site-isolation-trials',
      '--renderer-process-limit=1',
    ],
  });
}

async function newTab(): Promise<Tab> {
  browser ??= launch();
  const page = await (await browser).newPage();
  const tab = { page, session: await page.context().newCDPSession(page), reusable: true };
  for (const name of LASTING) {
    const method = page[name].bind(page);
    page[name] = (...given) => {
      tab.reusable = false;
      return method(...given);
    };
  }
  return tab;
}

/** Says whether it worked: a test may leave its tab closed, or in the middle of a reload. */
async function wipe({ page, session }: Tab): Promise<boolean> {
  const { origin } = new URL(page.url());
  page.removeAllListeners();
  try {
    await page.goto('about:blank');
    // A later test's server may get the same port.
    await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' });
    await session.send('Network.clearBrowserCache');
    return true;
  } catch {
    return false;
  }
}
