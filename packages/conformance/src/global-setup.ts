import { findBrowser } from './find-browser.ts';

export default function setup() {
  if (findBrowser()) return undefined;
  const message = 'No Chromium or Chrome was found on PATH or at CHROME_PATH';
  if (process.env.CI) throw new Error(`${message}, and CI must run the browser tests.`);
  return () => console.warn(`\n${message}, so the browser tests were skipped.\n`);
}
