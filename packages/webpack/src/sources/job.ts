/** What the plugin and its loader tell each other. */

/** A module's text, or the request of a module to run, whose default export is a list of URLs. */
export type Job = { code: string; file?: string } | { request: string };

export const ASSETS_ENTRY = 'htmlweave-assets';
export const ASSETS_LIST = 'htmlweave-assets.json';
/** Where the bundler is told that the site and the output folder are, so that their URLs can be told from others. */
export const SITE_URL = 'https://htmlweave.invalid/';
export const OUTPUT_URL = 'https://htmlweave.invalid/htmlweave-output/';
